package org.winrate.app.analysis.correct;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.winrate.LimitException;
import org.winrate.Probability;
import org.winrate.Progress;
import org.winrate.app.analysis.Analysis;
import org.winrate.app.analysis.RunSplitter.Run;
import org.winrate.app.charts.RunCharts;
import org.winrate.app.charts.Trail;
import org.winrate.app.input.Flag;
import org.winrate.app.input.Inputs;
import org.winrate.app.input.RecordFlags;
import org.winrate.app.input.Refusal;
import org.winrate.app.input.Sweep;
import org.winrate.app.input.TypedRule;
import org.winrate.app.report.Chart;
import org.winrate.app.report.Figures;
import org.winrate.app.report.Report;
import org.winrate.app.report.Rows;
import org.winrate.inference.Estimate;
import org.winrate.inference.Inference;
import org.winrate.rule.Score;

/** What is the true win rate behind a record that was stopped? */
public record Correct(Inputs inputs, Optional<TypedRule> rule, Probability confidence, Probability nullRate)
        implements Analysis {

    public static Analysis from(Inputs inputs) {
        inputs.atMostOne(Flag.FILE, Flag.WINS);
        inputs.atMostOne(Flag.FILE, Flag.LOSSES);
        inputs.atMostOne(Flag.REPEAT, Flag.UNTIL_STOP);
        if (!inputs.has(Flag.FILE)) {
            if (!inputs.has(Flag.WINS) && !inputs.has(Flag.LOSSES)) {
                throw Refusal.saying(Flag.FILE, "give a FILE of outcomes, or --wins and --losses");
            }
            inputs.forbid("applies only to a FILE of outcomes", RecordFlags.ALL.toArray(new Flag[0]));
            inputs.forbid("applies only to a FILE of outcomes", Flag.UNTIL_STOP, Flag.REPEAT, Flag.GROUP_BY);
        }
        if (!inputs.has(Flag.REPEAT) && !inputs.has(Flag.GROUP_BY)) {
            inputs.forbid("needs many runs; add --repeat or --group-by COLUMN", Flag.SUMMARY);
        }
        Optional<TypedRule> rule = TypedRule.optional(inputs);
        if (rule.isEmpty()) {
            inputs.forbid(
                    "needs the rule that ended the run, such as --target 10",
                    Flag.UNTIL_STOP,
                    Flag.REPEAT,
                    Flag.SUMMARY);
        }
        Correct correct = new Correct(
                inputs,
                rule,
                inputs.or(Flag.CONFIDENCE, "0.95").interiorProbability(),
                inputs.or(Flag.NULL, "0.5").interiorProbability());
        return inputs.has(Flag.SUMMARY) ? new RunsSummary(inputs, rule.orElseThrow()) : correct;
    }

    @Override
    public Report report(Progress progress) {
        List<Run> runs = new ArrayList<>();
        RecordRuns source =
                inputs.has(Flag.FILE) ? RecordRuns.read(inputs, rule, run -> add(run, runs)) : counted(runs);
        Inference inference = rule.map(typed -> Inference.after(typed.rule()))
                .orElseGet(Inference::anytime)
                .withConfidence(confidence)
                .withNull(nullRate)
                .withProgress(progress);
        List<Estimate> estimates =
                asking(() -> inference.estimateAll(runs.stream().map(Run::score).toList()));
        List<CorrectRow> rows = IntStream.range(0, runs.size())
                .mapToObj(i -> new CorrectRow(
                        source.name(runs.get(i)), estimates.get(i), runs.get(i).ties(), rule.isPresent()))
                .toList();

        CorrectWords words = new CorrectWords(rule, confidence, nullRate);
        List<String> notes = Stream.concat(source.notes().stream(), words.notes(rows).stream())
                .toList();
        if (inputs.has(Flag.REPEAT) || inputs.has(Flag.GROUP_BY)) {
            return new Report(
                    words.answer(rows),
                    words.table(rows),
                    CorrectRow.fields(Rows.of(rows).field("group", CorrectRow::name)),
                    notes,
                    () -> List.of(RunCharts.runs(estimates, Figures.given(confidence) + " interval")));
        }
        return new Report(
                words.answer(rows.get(0)),
                words.facts(rows.get(0)),
                CorrectRow.fields(Rows.of(rows)),
                notes,
                () -> charts(estimates.get(0), source.trail()));
    }

    private List<Chart> charts(Estimate estimate, Trail trail) {
        Chart compared = RunCharts.estimate(estimate, Figures.given(confidence) + " interval", nullRate.doubleValue());
        return inputs.has(Flag.FILE)
                ? List.of(RunCharts.path(trail.to(estimate.score()), rule.map(TypedRule::rule)), compared)
                : List.of(compared);
    }

    /** Calls the library, which refuses a score that the rule cannot give, and work past its limit. */
    static <T> T asking(Supplier<T> call) {
        try {
            return call.get();
        } catch (LimitException e) {
            throw Refusal.saying(
                    Flag.TARGET, e.getMessage() + "; leave out the rule for an interval that holds under any rule");
        } catch (IllegalArgumentException e) {
            throw Refusal.saying(Flag.WINS, String.valueOf(e.getMessage()));
        }
    }

    private static void add(Run run, List<Run> runs) {
        if (runs.size() == Sweep.MAX_ROWS) {
            throw Refusal.of(Flag.REPEAT, "the runs are past the limit of 1,000,000 rows; add --summary");
        }
        runs.add(run);
    }

    private RecordRuns counted(List<Run> runs) {
        long wins = inputs.required(Flag.WINS).count(0);
        long losses = inputs.required(Flag.LOSSES).count(0);
        runs.add(new Run(0, 1, Refusal.blaming(Flag.WINS, () -> Score.of(wins, losses)), 0));
        return new RecordRuns(List.of(), /* repeat= */ false, new Trail(), List.of());
    }
}
