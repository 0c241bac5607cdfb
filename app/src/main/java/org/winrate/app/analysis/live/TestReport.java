package org.winrate.app.analysis.live;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.winrate.app.charts.EndedRuns;
import org.winrate.app.charts.RunCharts;
import org.winrate.app.problem.Problem;
import org.winrate.app.report.Chart;
import org.winrate.app.report.Figures;
import org.winrate.app.report.OutputRows;
import org.winrate.app.report.Report;
import org.winrate.app.report.TextTable;
import org.winrate.inference.Estimate;
import org.winrate.inference.Inference;
import org.winrate.inference.RunMonitor;
import org.winrate.rule.Score;

/** The answer to a test that has ended: the decision, the honest rate, and the path between the boundaries. */
record TestReport(TestRule rule, TestWords words, LiveTally tally, boolean interrupted, TrialFeed.Extras extras) {
    Report report() {
        RunMonitor run = tally.result();
        Score score = run.score();
        TestDecision decision = TestDecision.of(run.exit(), rule.passingExit());
        Optional<Estimate> estimate = score.trials() == 0
                ? Optional.empty()
                : EndedRuns.unlessPastLimit(run::estimate)
                        .or(() -> Optional.of(Inference.anytime().estimate(score)));

        List<String> answer = new ArrayList<>(List.of(headline(decision, run)));
        List<Problem> problems = new ArrayList<>(extras.problems());
        if (estimate.isPresent()) {
            answer.add(honestRate(estimate.get()));
            if (decision != TestDecision.UNDECIDED) {
                problems.addAll(words.cautions(run.exit().orElseThrow(), estimate.get()));
            }
            problems.add(Problem.note("This assumes independent trials and a constant " + words.rateName() + "."
                    + (decision == TestDecision.PASS
                            ? ""
                            : " Repeating the test until it passes makes a false pass more likely.")));
        }
        OptionalLong maxTrials = rule.maxTrials();
        OutputRows<Score> rows = OutputRows.one(score)
                .field("decision", row -> decision)
                .field("wins", Score::wins)
                .field("losses", Score::losses)
                .field("trials", Score::trials)
                .field("median_unbiased", row -> estimate.map(Estimate::medianUnbiased))
                .field("ci_low", row -> estimate.map(Estimate::low))
                .field("ci_high", row -> estimate.map(Estimate::high))
                .field("max_trials", row -> maxTrials.isPresent() ? (Object) maxTrials.getAsLong() : null)
                .field("method", row -> estimate.map(Estimate::method))
                .field("first_failure", row -> extras.firstFailure().map(Path::toString));
        return new Report(answer, TextTable.facts().build(), rows, problems, () -> List.of(chart(decision, score)))
                .about(words.subject())
                .withStatus(decision.status());
    }

    private Chart chart(TestDecision decision, Score score) {
        return rule instanceof TestRule.Planned
                ? RunCharts.failures(decision.word() + ": " + words.score(score), tally.path())
                : RunCharts.path(tally.path());
    }

    private String headline(TestDecision decision, RunMonitor run) {
        Score score = run.score();
        if (decision != TestDecision.UNDECIDED) {
            return decision.word() + ": " + words.score(score) + ". "
                    + words.reason(run.exit().orElseThrow(), score);
        }
        String cause =
                run.hasStopped() ? "the cap was reached" : interrupted ? "the test was interrupted" : "the input ended";
        return score.trials() == 0
                ? decision.word() + ": " + cause + " before the first outcome."
                : decision.word() + ": " + cause + " before the rule decided. Until then, " + words.score(score) + ".";
    }

    private String honestRate(Estimate estimate) {
        double width = estimate.high() - estimate.low();
        String interval = "could be anywhere from " + Figures.percent(estimate.low(), width) + " to "
                + Figures.percent(estimate.high(), width);
        return estimate.medianUnbiased().isPresent()
                ? "Allowing for the stop, the true " + words.rateName() + " is about "
                        + Figures.percent(estimate.medianUnbiased().getAsDouble(), width) + ", and " + interval
                        + " (95% confidence)."
                : "The true " + words.rateName() + " " + interval + " (95% confidence, however the test was stopped).";
    }
}
