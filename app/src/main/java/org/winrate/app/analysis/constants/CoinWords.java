package org.winrate.app.analysis.constants;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.winrate.Limits;
import org.winrate.Probability;
import org.winrate.app.analysis.Caveats;
import org.winrate.app.problem.Problem;
import org.winrate.app.report.Figures;
import org.winrate.app.report.Rows;
import org.winrate.app.report.Table;
import org.winrate.constants.CoinEstimate;

/** Says what the runs of a coin came to. */
record CoinWords(ByCoin asked, CoinEstimate estimate, double expectedTrials, Optional<Flips> flips) {
    List<String> answer() {
        List<String> answer = new ArrayList<>();
        asked.plan()
                .ifPresent(plan -> answer.add("To be within " + Figures.significant(plan.epsilon(), 15)
                        + ", Chebyshev's inequality needs a target of " + target(plan.chebyshev())
                        + " (failing with chance "
                        + Figures.significant(plan.delta().doubleValue(), 15) + " at most), and a target of "
                        + target(plan.sure()) + " is certain."));
        answer.add("From " + Figures.count(estimate.runs(), "run") + " of a coin with "
                + Figures.given(asked.estimator().p())
                + " heads, stopping when heads are "
                + Figures.count(asked.estimator().target()) + " ahead, the estimate of "
                + EstimateConstant.name(asked.constant()) + " is");
        answer.add("  " + estimate.value());
        return answer;
    }

    private static String target(Optional<Long> target) {
        return target.map(Figures::count).orElse("over " + Figures.limit(Limits.MAX_TARGET));
    }

    List<Problem> notes() {
        List<Problem> notes = new ArrayList<>(flips.map(Flips::problems).orElse(List.of()));
        flips.filter(real -> real.ties() > 0)
                .ifPresent(real -> notes.add(Problem.note("Ties are not tosses, and were passed over.")));
        flips.filter(real -> real.unused() > 0)
                .ifPresent(
                        real -> notes.add(
                                Problem.note(
                                        "The last run had not ended after " + Figures.count(real.unused(), "toss")
                                                + ", and is left out. An unfinished run tends to be a long one, so that biases the estimate a little.")));
        int free = EstimateConstant.decimals(estimate.partialSumError());
        if (free >= 1) {
            notes.add(Problem.note("Most of the credit is not the coin's. The formula's fixed partial sum is within "
                    + Figures.significant(estimate.partialSumError().abs(), 2) + " before any toss, which is about "
                    + Figures.count(free, "decimal") + "; the coin supplies only what follows."));
        }
        if (estimate.value().precision() >= asked.digits().orElse(Integer.MAX_VALUE)
                && estimate.value().ulp().compareTo(estimate.error().abs()) > 0) {
            notes.add(Problem.note(
                    EstimateConstant.DIGITS,
                    " rounds the estimate by more than its error. The errors shown are from before the rounding."));
        }
        if (asked.estimator().p().equals(Probability.HALF)) {
            notes.add(Caveats.FAIR_COIN);
        }
        Caveats.pastLimit(estimate.runsPastLimit()).ifPresent(notes::add);
        estimate.seed().ifPresent(seed -> notes.add(Caveats.seed(seed)));
        return notes;
    }

    Table facts() {
        return Table.facts()
                .add("Error", Figures.significant(estimate.error(), 3))
                .add("Standard error", Figures.significant(asked.estimator().standardError(estimate.runs()), 3))
                .add(
                        "Worst run's error",
                        Figures.significant(estimate.largestError(), 3) + " (none can pass "
                                + Figures.significant(asked.estimator().sureError(), 3) + ")")
                .add(
                        "Variance at equal cost",
                        Figures.significant(asked.estimator().varianceAtEqualCost(), 3)
                                + " (the target times one run's variance)")
                .add(
                        "Tosses a run",
                        Figures.length(estimate.meanTrials()) + " (from " + Figures.count(estimate.shortestRun())
                                + " to " + Figures.count(estimate.longestRun()) + "; expected: "
                                + Figures.length(expectedTrials) + ")")
                .build();
    }

    Rows<CoinEstimate> rows() {
        Rows<CoinEstimate> rows = Rows.one(estimate)
                .field("k", row -> asked.k())
                .field("p", row -> asked.estimator().p().doubleValue())
                .field("target", row -> asked.estimator().target())
                .field("runs", CoinEstimate::runs)
                .field("seed", row -> row.seed().stream().boxed().findAny())
                .field("estimate", CoinEstimate::value)
                .field("error", row -> Rows.number(row.error()))
                .field("standard_error", row -> Rows.number(asked.estimator().standardError(row.runs())))
                .field("sure_error", row -> Rows.number(asked.estimator().sureError()))
                .field("max_abs_error", row -> Rows.number(row.largestError()))
                .field(
                        "variance_at_equal_cost",
                        row -> Rows.number(asked.estimator().varianceAtEqualCost()))
                .field("expected_trials", row -> expectedTrials)
                .field("mean_trials", CoinEstimate::meanTrials)
                .field("shortest_run", CoinEstimate::shortestRun)
                .field("longest_run", CoinEstimate::longestRun)
                .field("runs_past_limit", CoinEstimate::runsPastLimit);
        asked.plan()
                .ifPresent(targets -> rows.field("chebyshev_target", row -> targets.chebyshev())
                        .field("sure_target", row -> targets.sure()));
        flips.ifPresent(real -> rows.field("unused_flips", row -> real.unused()));
        return rows.field("method", row -> EstimateConstant.Method.COIN);
    }
}
