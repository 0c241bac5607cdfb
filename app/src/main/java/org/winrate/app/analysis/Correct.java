package org.winrate.app.analysis;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.winrate.Probability;
import org.winrate.Progress;
import org.winrate.app.input.Flag;
import org.winrate.app.input.Inputs;
import org.winrate.app.input.Refusal;
import org.winrate.app.input.Source;
import org.winrate.app.input.TypedRule;
import org.winrate.app.report.Figures;
import org.winrate.app.report.Report;
import org.winrate.app.report.Rows;
import org.winrate.inference.Inference;
import org.winrate.records.PlainSequence;
import org.winrate.records.Result;
import org.winrate.rule.Score;

/** What is the true win rate behind a record that was stopped? */
public record Correct(Inputs inputs, Optional<TypedRule> rule, Probability confidence, Probability nullRate)
        implements Analysis {

    public static Correct from(Inputs inputs) {
        inputs.atMostOne(Flag.FILE, Flag.WINS);
        inputs.atMostOne(Flag.FILE, Flag.LOSSES);
        if (!inputs.has(Flag.FILE)) {
            inputs.forbid("applies only to a FILE of outcomes", Flag.UNTIL_STOP);
            if (!inputs.has(Flag.WINS) && !inputs.has(Flag.LOSSES)) {
                throw Refusal.saying(Flag.FILE, "give a FILE of outcomes, or --wins and --losses");
            }
        }
        Optional<TypedRule> rule = TypedRule.optional(inputs);
        if (rule.isEmpty()) {
            inputs.forbid("needs the rule that ended the run, such as --target 10", Flag.UNTIL_STOP);
        }
        return new Correct(
                inputs,
                rule,
                inputs.or(Flag.CONFIDENCE, "0.95").interiorProbability(),
                inputs.or(Flag.NULL, "0.5").interiorProbability());
    }

    @Override
    public Report report(Progress progress) {
        List<String> notes = new ArrayList<>();
        Score score = inputs.has(Flag.FILE)
                ? inputs.source(Flag.FILE).read(Flag.FILE, source -> read(source, notes))
                : Refusal.blaming(
                        Flag.WINS,
                        () -> Score.of(
                                inputs.required(Flag.WINS).count(0),
                                inputs.required(Flag.LOSSES).count(0)));
        Inference inference = rule.map(typed -> Inference.after(typed.rule()))
                .orElseGet(Inference::anytime)
                .withConfidence(confidence)
                .withNull(nullRate)
                .withProgress(progress);
        CorrectRow row =
                new CorrectRow(Refusal.blaming(Flag.WINS, () -> inference.estimate(score)), 0, rule.isPresent());
        CorrectWords words = new CorrectWords(rule, confidence, nullRate);
        notes.addAll(words.notes(List.of(row)));
        return new Report(words.answer(row), words.facts(row), CorrectRow.fields(Rows.one(row)), notes);
    }

    private Score read(Source source, List<String> notes) throws IOException {
        long[] counts = new long[3];
        try (InputStream bytes = source.open()) {
            PlainSequence.read(bytes, result -> {
                boolean ended = rule.flatMap(typed -> typed.rule().exitAt(Score.of(counts[0], counts[1])))
                        .isPresent();
                counts[ended ? 2 : result == Result.WIN ? 0 : 1]++;
            });
        }
        Score score = Score.of(counts[0], counts[1]);
        if (counts[2] > 0 && !inputs.has(Flag.UNTIL_STOP)) {
            throw Refusal.saying(
                    Flag.UNTIL_STOP,
                    source.name() + ": the rule ends the run at trial " + score.trials()
                            + ", but the record goes on; add --until-stop to ignore the rest");
        }
        if (counts[2] > 0) {
            notes.add("Left out " + Figures.count(counts[2], "outcome") + " after the end of the run.");
        }
        return score;
    }
}
