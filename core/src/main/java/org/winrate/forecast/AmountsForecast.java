package org.winrate.forecast;

import java.util.List;
import java.util.Optional;
import org.winrate.ArgumentException;
import org.winrate.Probability;
import org.winrate.forecast.RunSampler.Sample;
import org.winrate.internal.structure.BalanceLimit;
import org.winrate.internal.structure.BalanceLimit.Kind;
import org.winrate.rule.Exit;
import org.winrate.rule.StoppingRule;

/**
 * Forecasts a run by drawing from a log. It plays three samples: runs that each have their own weighting of the log, for
 * the chances; runs with equal weights, for the log as it was seen; and groups of runs that share a weighting, for the range.
 */
record AmountsForecast(ForecastPlan plan, TradeLog log) {
    /** Enough to place an end of a usual range within a standard error of about one percentage point. */
    private static final int WEIGHTINGS = 40 * RunSampler.BLOCKS;

    private static final int RUNS_PER_WEIGHTING = 80;

    NextRun forecast() {
        plan.phases().forEach(this::check);
        RunSampler sampler = RunSampler.of(plan, log);
        sampler.checkAffordable(UrnDraws.withDoubt(log), 2 * RunSampler.FULL_SAMPLE + WEIGHTINGS * RUNS_PER_WEIGHTING);
        SampledRuns runs = sampler.play(Sample.MAIN, () -> UrnDraws.withDoubt(log), RunSampler.FULL_SAMPLE);
        SampledRuns asSeen = sampler.play(Sample.AS_SEEN, () -> UrnDraws.asSeen(log), RunSampler.FULL_SAMPLE);
        SampledRuns groups =
                sampler.playGroups(Sample.WEIGHTINGS, () -> UrnDraws.withDoubt(log), WEIGHTINGS, RUNS_PER_WEIGHTING);
        NextRun.RecordDoubt doubt = new NextRun.RecordDoubt(
                range(Exit.UPPER, runs, asSeen, groups),
                range(Exit.LOWER, runs, asSeen, groups),
                () -> Optional.of(asSeen));
        return NextRun.ofSample(runs, plan, Optional.of(doubt));
    }

    private static ChanceRange range(Exit exit, SampledRuns runs, SampledRuns asSeen, SampledRuns groups) {
        return new WeightingSpread(groups, RUNS_PER_WEIGHTING, exit).range(runs.share(exit), asSeen.share(exit));
    }

    private void check(StoppingRule rule) {
        List<BalanceLimit> limits = rule.structure().balanceLimits();
        if (log.dayLengths.length == 0 && limits.stream().anyMatch(BalanceLimit::followsCalendarDays)) {
            throw new ArgumentException("this rule follows days, so the log needs days, or a number of trials in each");
        }
        if (!endsSurely(rule, limits)) {
            throw new ArgumentException("a run with " + rule + " may go on for ever; give the rule a cap");
        }
    }

    /** A weighting can drift either way, so a limit on one side of the balance is not enough. */
    private boolean endsSurely(StoppingRule rule, List<BalanceLimit> limits) {
        boolean hasWins = log.hasWins();
        boolean boundedAbove = !hasWins;
        boolean boundedBelow = false;
        for (BalanceLimit limit : limits) {
            if (limit.kind() == Kind.DRAWDOWN && limit.lock().isEmpty()) {
                return true;
            }
            if (limit.kind() == Kind.DAILY_LOSS
                    && (!limit.followsCalendarDays() || log.deepestDailyLoss().compareTo(limit.size()) >= 0)) {
                return true;
            }
            boundedAbove |= limit.kind() == Kind.TARGET;
            boundedBelow |= limit.kind() == Kind.STOP_LOSS
                    || limit.kind() == Kind.DRAWDOWN
                    || (hasWins && limit.floor().isPresent());
        }
        // What is left goes by wins and losses. A streak of wins, say, is sure to come unless the log has no win.
        return (boundedAbove && boundedBelow)
                || (hasWins ? RateForecast.endsPromptlyNearBothExtremes(rule) : rule.endsPromptly(Probability.of(0)));
    }
}
