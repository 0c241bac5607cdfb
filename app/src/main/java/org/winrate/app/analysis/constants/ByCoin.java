package org.winrate.app.analysis.constants;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.winrate.Probability;
import org.winrate.Progress;
import org.winrate.app.analysis.Analysis;
import org.winrate.app.analysis.Caveats;
import org.winrate.app.charts.CoinCharts;
import org.winrate.app.input.Flag;
import org.winrate.app.input.Inputs;
import org.winrate.app.input.RecordFlags;
import org.winrate.app.input.Refusal;
import org.winrate.app.input.Typed;
import org.winrate.app.report.Chart;
import org.winrate.app.report.Figures;
import org.winrate.app.report.Report;
import org.winrate.app.report.Rows;
import org.winrate.app.report.Table;
import org.winrate.constants.CoinEstimate;
import org.winrate.constants.CoinEstimator;
import org.winrate.constants.Constant;
import org.winrate.passage.FirstPassage;

/** π or ln 2 from runs of a coin, simulated or real. */
record ByCoin(Constant constant, int k, CoinEstimator estimator, Optional<Plan> plan, Inputs inputs)
        implements Analysis {
    /** The two targets that meet {@code --epsilon}; empty where one is out of all reach. */
    record Plan(Optional<Long> chebyshev, Optional<Long> sure) {
        long target() {
            return Math.min(chebyshev.orElse(Long.MAX_VALUE), sure.orElse(Long.MAX_VALUE));
        }
    }

    static ByCoin from(Constant constant, Inputs inputs) {
        inputs.atMostOne(Flag.K, Flag.FAIR);
        inputs.atMostOne(Flag.TARGET, Flag.EPSILON);
        boolean real = inputs.has(Flag.FLIPS);
        if (real) {
            inputs.forbid("does not apply to real tosses from --flips", Flag.RUNS, Flag.SEED);
        } else {
            inputs.forbid("applies only to a file of --flips", RecordFlags.ALL.toArray(new Flag[0]));
        }
        if (!inputs.has(Flag.EPSILON)) {
            inputs.forbid("needs --epsilon", Flag.DELTA);
        }
        int usualK = real || inputs.has(Flag.FAIR) ? constant.fairCoin() : constant == Constant.PI ? 6 : 2;
        int k = Typed.clamped(inputs.or(Flag.K, String.valueOf(usualK)).count(constant.fairCoin()));
        Refusal.blaming(Flag.K, () -> CoinEstimator.of(constant, k, constant.smallestTarget()));
        Optional<Plan> plan = inputs.optional(Flag.EPSILON).map(epsilon -> plan(constant, k, epsilon, inputs));
        int usualTarget = real ? constant.smallestTarget() : 46 - constant.smallestTarget();
        long target = plan.map(Plan::target)
                .orElseGet(() ->
                        inputs.or(Flag.TARGET, String.valueOf(usualTarget)).count(1));
        CoinEstimator estimator = Refusal.blaming(Flag.TARGET, () -> CoinEstimator.of(constant, k, target));
        return new ByCoin(
                constant,
                k,
                EstimateConstant.digits(inputs)
                        .map(digits -> Refusal.blaming(Flag.DIGITS, () -> estimator.withDigits(digits)))
                        .orElse(estimator),
                plan,
                inputs);
    }

    private static Plan plan(Constant constant, int k, Typed typed, Inputs inputs) {
        BigDecimal epsilon = typed.decimal();
        Probability delta = inputs.or(Flag.DELTA, "1e-6").interiorProbability();
        long runs = inputs.or(Flag.RUNS, "1").count(1);
        Plan plan = Refusal.blaming(
                Flag.EPSILON,
                () -> new Plan(
                        CoinEstimator.chebyshevTarget(constant, k, epsilon, delta, runs).stream()
                                .boxed()
                                .findAny(),
                        CoinEstimator.sureTarget(constant, k, epsilon).stream()
                                .boxed()
                                .findAny()));
        if (plan.target() > 10_000) {
            throw typed.refusal("it needs a target past the limit of 10,000; use a larger --k or a larger --epsilon");
        }
        return plan;
    }

    @Override
    public Report report(Progress progress) {
        List<String> notes = new ArrayList<>();
        Optional<Flips> flips = inputs.optional(Flag.FLIPS).map(file -> Flips.read(inputs, estimator.target()));
        CoinEstimate estimate = flips.map(real -> estimator.estimate(real.runs()))
                .orElseGet(() -> estimator
                        .withSeed(inputs.seed())
                        .withProgress(progress)
                        .toss(inputs.or(Flag.RUNS, "1").count(1)));
        flips.ifPresent(real -> notes.addAll(real.notes()));
        notes.addAll(caveats(estimate));
        List<String> answer = new ArrayList<>();
        plan.ifPresent(targets -> answer.add(
                "To be within " + inputs.required(Flag.EPSILON).text() + ", Chebyshev's inequality needs a target of "
                        + targets.chebyshev.map(Figures::count).orElse("over 1e9") + " (failing with chance "
                        + inputs.or(Flag.DELTA, "1e-6").text()
                        + " at most), and a target of "
                        + targets.sure.map(Figures::count).orElse("over 1e9") + " is certain."));
        answer.add("From " + Figures.count(estimate.runs(), "run") + " of a coin with " + Figures.given(estimator.p())
                + " heads, stopping when heads are " + Figures.count(estimator.target()) + " ahead, the estimate of "
                + EstimateConstant.name(constant) + " is");
        answer.add("  " + estimate.value());
        return new Report(
                answer,
                facts(estimate),
                rows(estimate, flips),
                notes,
                () -> List.of(chart(estimate.runs(), flips, progress)));
    }

    /** Real tosses are taken from their start. Simulated ones go on to at least a thousand runs, to show the trend. */
    private Chart chart(long runs, Optional<Flips> flips, Progress progress) {
        return CoinCharts.errors(
                "Tosses", flips.map(real -> (long) real.first().size()).orElse(Math.max(runs, 1000)), count -> {
                    CoinEstimate some = flips.map(real -> estimator.estimate(real.first().stream()
                                    .limit(count)
                                    .collect(Collectors.groupingBy(score -> score, Collectors.counting()))))
                            .orElseGet(() -> estimator
                                    .withSeed(inputs.seed())
                                    .withProgress(progress)
                                    .toss(count));
                    return new CoinCharts.Attempt(
                            some.meanTrials() * count, some.error(), estimator.standardError(count));
                });
    }

    private List<String> caveats(CoinEstimate estimate) {
        List<String> notes = new ArrayList<>();
        int free = EstimateConstant.decimals(estimate.partialSumError());
        if (free >= 1) {
            notes.add("Most of the credit is not the coin's. The formula's fixed partial sum is within "
                    + Figures.significant(estimate.partialSumError().abs(), 2) + " before any toss, which is about "
                    + Figures.count(free, "decimal") + "; the coin supplies only what follows.");
        }
        if (inputs.has(Flag.DIGITS)
                && estimate.value().precision() >= inputs.required(Flag.DIGITS).count(1)
                && estimate.value().ulp().compareTo(estimate.error().abs()) > 0) {
            notes.add(
                    "--digits rounds the estimate by more than its error. The errors shown are from before the rounding.");
        }
        if (estimator.p().equals(Probability.HALF)) {
            notes.add(Caveats.FAIR_COIN);
        }
        Caveats.pastLimit(estimate.runsPastLimit()).ifPresent(notes::add);
        estimate.seed().ifPresent(seed -> notes.add(Caveats.seed(seed)));
        return notes;
    }

    private double expectedTrials() {
        return FirstPassage.of(estimator.p(), estimator.target()).trials().mean();
    }

    private Table facts(CoinEstimate estimate) {
        return Table.facts()
                .add("Error", Figures.significant(estimate.error(), 3))
                .add("Standard error", Figures.significant(estimator.standardError(estimate.runs()), 3))
                .add(
                        "Worst run's error",
                        Figures.significant(estimate.largestError(), 3) + " (none can pass "
                                + Figures.significant(estimator.sureError(), 3) + ")")
                .add(
                        "Variance at equal cost",
                        Figures.significant(estimator.varianceAtEqualCost(), 3)
                                + " (the target times one run's variance)")
                .add(
                        "Tosses a run",
                        Figures.length(estimate.meanTrials()) + " (from " + Figures.count(estimate.shortestRun())
                                + " to " + Figures.count(estimate.longestRun()) + "; expected: "
                                + Figures.length(expectedTrials()) + ")")
                .build();
    }

    private Rows<CoinEstimate> rows(CoinEstimate estimate, Optional<Flips> flips) {
        Rows<CoinEstimate> rows = Rows.one(estimate)
                .field("k", row -> k)
                .field("p", row -> estimator.p().doubleValue())
                .field("target", row -> estimator.target())
                .field("runs", CoinEstimate::runs)
                .field("seed", row -> row.seed().stream().boxed().findAny())
                .field("estimate", CoinEstimate::value)
                .field("error", row -> Rows.number(row.error()))
                .field("standard_error", row -> Rows.number(estimator.standardError(row.runs())))
                .field("sure_error", row -> Rows.number(estimator.sureError()))
                .field("max_abs_error", row -> Rows.number(row.largestError()))
                .field("variance_at_equal_cost", row -> Rows.number(estimator.varianceAtEqualCost()))
                .field("expected_trials", row -> expectedTrials())
                .field("mean_trials", CoinEstimate::meanTrials)
                .field("shortest_run", CoinEstimate::shortestRun)
                .field("longest_run", CoinEstimate::longestRun)
                .field("runs_past_limit", CoinEstimate::runsPastLimit);
        plan.ifPresent(targets ->
                rows.field("chebyshev_target", row -> targets.chebyshev).field("sure_target", row -> targets.sure));
        flips.ifPresent(real -> rows.field("unused_flips", row -> real.unused()));
        return rows.field("method", row -> EstimateConstant.Method.COIN);
    }
}
