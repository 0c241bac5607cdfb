package org.winrate.app.analysis.correct;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.winrate.Progress;
import org.winrate.app.analysis.Caveats;
import org.winrate.app.charts.RunCharts;
import org.winrate.app.command.Analysis;
import org.winrate.app.command.RuleParameters;
import org.winrate.app.command.TypedRule;
import org.winrate.app.problem.Mention;
import org.winrate.app.problem.Problem;
import org.winrate.app.report.Figures;
import org.winrate.app.report.Report;
import org.winrate.app.report.Rows;
import org.winrate.app.report.Table;
import org.winrate.inference.Estimate;
import org.winrate.inference.Inference;
import org.winrate.inference.Summary;
import org.winrate.rule.Score;

/** What do many runs of one rule say together? */
record RunsSummary(RecordRuns.Request file, TypedRule rule) implements Analysis {
    @Override
    public Report report(Progress progress) {
        Map<Score, Long> counts = new LinkedHashMap<>();
        RecordRuns source = RecordRuns.read(file, Optional.of(rule), run -> counts.merge(run.score(), 1L, Long::sum));
        Summary summary = Correct.asking(
                () -> Inference.after(rule.rule()).withProgress(progress).summarize(counts));

        Table.Facts facts = Table.facts()
                .add("Runs that ended", Figures.count(summary.runs()))
                .add("Unfinished", Figures.count(summary.unfinished()));
        summary.meanNaive().ifPresent(mean -> facts.add("Average of their win rates", Figures.percent(mean)));
        summary.meanUnbiased().ifPresent(mean -> facts.add("Average unbiased estimate", Figures.percent(mean)));
        summary.standardError().ifPresent(error -> facts.add("Its standard error", Figures.points(error) + " points"));
        summary.pooled().ifPresent(rate -> facts.add("All their wins over all their trials", Figures.percent(rate)));
        Rows<Summary> rows = Rows.one(summary)
                .field("runs", Summary::runs)
                .field("mean_naive", Summary::meanNaive)
                .field("mean_unbiased", Summary::meanUnbiased)
                .field("standard_error", Summary::standardError)
                .field("pooled", Summary::pooled)
                .field("unfinished", Summary::unfinished)
                .field("method", row -> Estimate.Method.EXACT);

        List<Problem> notes = new ArrayList<>();
        if (summary.unfinished() > 0) {
            notes.add(
                    source.groups().isEmpty()
                            ? Problem.note(
                                    "The last run had not ended, and is left out. That favours short runs a little.")
                            : selected(summary.unfinished(), counts.keySet()));
        }
        notes.addAll(source.notes());
        notes.addAll(CorrectWords.conditions(rule.rule()));
        notes.add(Caveats.ASSUMPTIONS);
        return new Report(
                answer(summary, !source.groups().isEmpty()),
                facts.build(),
                rows,
                notes,
                () -> summary.runs() == 0 ? List.of() : List.of(RunCharts.summary(summary)));
    }

    private List<String> answer(Summary summary, boolean grouped) {
        if (summary.runs() == 0) {
            return List.of(
                    "The rule (stop " + rule.words() + ") ended none of the runs, so there is nothing to average.");
        }
        String spread = summary.standardError().stream()
                .mapToObj(error -> ", give or take " + Figures.points(error) + " points")
                .collect(Collectors.joining());
        return List.of(
                "Over " + Figures.count(summary.runs(), "run") + ", stopping " + rule.words()
                        + ", the win rates average "
                        + Figures.percent(summary.meanNaive().orElseThrow())
                        + ". That average keeps the rule's bias however many runs there are.",
                "The unbiased estimates average "
                        + Figures.percent(summary.meanUnbiased().orElseThrow()) + spread + "."
                        + (grouped && summary.unfinished() > 0
                                ? " But runs were left out, so this is biased too: see below."
                                : ""));
    }

    /** Warns of the groups that were left out, and looks in them for the rule that really ended them. */
    private Problem selected(long unfinished, Set<Score> scores) {
        List<Score> cutShort = scores.stream()
                .filter(score -> rule.rule().exitAt(score).isEmpty())
                .toList();
        long longest = scores.stream().mapToLong(Score::trials).max().orElseThrow();
        List<Score> early =
                cutShort.stream().filter(score -> score.trials() < longest).toList();
        Set<Long> deficits = (early.isEmpty() ? cutShort : early)
                .stream().map(score -> score.losses() - score.wins()).collect(Collectors.toSet());
        Mention cap = RuleParameters.MAX_TRIALS.set(longest);
        long deficit = Collections.max(deficits);
        List<Object> fit = List.of();
        if (early.isEmpty()) {
            fit = List.of(cap);
        }
        if (deficits.size() == 1 && deficit > 0 && rule.rest().payoff().isEmpty()) {
            boolean needsCap = cutShort.stream().anyMatch(score -> score.losses() - score.wins() != deficit);
            fit = List.of(
                    RuleParameters.STOP_LOSS.set(deficit),
                    needsCap ? List.of(" ", cap) : fit.isEmpty() ? "" : List.of(" or ", fit));
        }
        return Problem.warning(
                "this summary is selected. " + Figures.count(unfinished, "group")
                        + " ended before the rule fired, and "
                        + (unfinished == 1 ? "is" : "are")
                        + " left out, so even the unbiased average can be far off. Add the cap"
                        + " (",
                RuleParameters.MAX_TRIALS,
                ") or the stop-loss (",
                RuleParameters.STOP_LOSS,
                ") that really applied",
                fit.isEmpty() ? "." : List.of("; ", fit, " would fit."));
    }
}
