package org.winrate.internal.pass;

import java.util.SplittableRandom;
import org.winrate.LimitException;
import org.winrate.Progress;
import org.winrate.internal.numeric.Checks;
import org.winrate.internal.numeric.WorkMeter;
import org.winrate.internal.run.RuleFollower;

/**
 * Refuses a {@link MemorySweep} that would take too long, and does so early.
 *
 * <p>The cost cannot be estimated before the sweep starts, because the number of memories is known only by following
 * the rule. So the cost of a trial is extrapolated from the sweep's own first trials. The number of trials is guessed
 * from a few runs that are played at random.
 */
public final class SweepBudget {
    /**
     * Limits in the unit of a {@link Workload}. They stand for some milliseconds, a few seconds, and about a minute.
     */
    public static final double CHEAP = 2e7;

    public static final double AFFORDABLE = 4e9;
    public static final double FULL = Workload.MAX_COST;

    private static final int ROW_COST = 100;
    private static final int NEW_STATE_COST = 250;
    private static final int CELL_COST = 4;
    private static final double EARLY_MARGIN = 0.6;
    private static final int MAX_ROWS = Checks.withinHeap(1_000_000, 1_000);
    private static final int MAX_CELLS = Checks.withinHeap(20_000_000, 50);
    private static final int PILOT_RUNS = 32;
    private static final int MAX_PILOT_TOSSES = 1_000_000;

    private final ForwardPass pass;
    private final double limit;
    private final Progress progress;
    private final long pilotTosses;
    private double horizon;
    private double spent;
    private double nextCheck;
    private double total;
    private double costAtHalf = 1;
    private double growth = 1;

    public SweepBudget(ForwardPass pass, double limit, Progress progress) {
        this.pass = pass;
        this.limit = limit;
        this.progress = progress;
        this.nextCheck = Math.min(limit / 4, 5e7);
        // A run that is longer than this could not be followed within the limit anyway.
        this.pilotTosses = (long) Math.min(MAX_PILOT_TOSSES, limit / (20 * ROW_COST));
        this.total = limit;
    }

    /** Records the work of one trial, and throws if the whole sweep is now expected to pass the limit. */
    void spend(int trial, int rows, int newStates, long cells) {
        double cost = (rows + 4.0) * ROW_COST + (double) newStates * NEW_STATE_COST + (double) cells * CELL_COST;
        spent += cost;
        if (Integer.bitCount(trial) == 1) {
            // In the first trials the cost often grows more quickly than it will later.
            double steepest = spent < FULL / 100 ? 1 : 2;
            growth = Math.max(0, Math.min(steepest, Math.log(cost / costAtHalf) / Math.log(2)));
            costAtHalf = cost;
        }
        if (rows > MAX_ROWS || cells > MAX_CELLS) {
            throw new LimitException("the exact answer is past the limit of " + Checks.spelled(MAX_ROWS)
                    + " states, or " + Checks.spelled(MAX_CELLS) + " scores, at one time");
        }
        if (spent < nextCheck) {
            return;
        }
        // Suppose that the cost of a trial keeps growing like trial^growth, as it did over the last doubling.
        horizon = horizon > 0 ? horizon : horizon(/* lastAffordableTrial= */ trial + limit / cost);
        total = spent + cost * trial * (Math.pow(Math.max(1, horizon / trial), growth + 1) - 1) / (growth + 1);
        // The estimate is rough. A long sweep is asked for a margin in its first seconds, so that it need not be
        // refused later.
        if (total > (limit < FULL ? limit : spent < limit / 20 ? EARLY_MARGIN * limit : limit / EARLY_MARGIN)) {
            throw new LimitException("the exact answer is past the limit on one pass, about a minute's work");
        }
        nextCheck = spent + Math.min(limit / 4, 2e7);
        WorkMeter.checkCancelled();
        progress.update(spent / total);
    }

    /**
     * Estimates the trial at which the sweep will end, supposing that the tail of a run's length is geometric. A run that
     * outlasts the last affordable trial is played no further, because it already puts the sweep past the limit.
     */
    private double horizon(double lastAffordableTrial) {
        if (!pass.endsEarly()) {
            return (double) pass.lastTrial();
        }
        SplittableRandom random = new SplittableRandom(1);
        double sum = 0;
        double squares = 0;
        int runs = 0;
        for (; runs < PILOT_RUNS && sum < pilotTosses; runs++) {
            double length = pilot(random, Math.min((double) pilotTosses, lastAffordableTrial));
            sum += length;
            squares += length * length;
        }
        double mean = sum / runs;
        double sd = runs < 4 ? mean : Math.sqrt(Math.max(0, squares / runs - mean * mean));
        // A length with little spread is closer to normal, and its tail is shorter.
        double depth = -Math.log(pass.cutoff());
        return Math.min(
                (double) pass.lastTrial(), mean + sd * (Math.sqrt(2 * depth) + depth * Math.min(0.8, sd / mean)));
    }

    private double pilot(SplittableRandom random, double maxTrials) {
        RuleFollower run = new RuleFollower(pass.rule());
        while (run.trials() < maxTrials && run.exit().isEmpty()) {
            run.add(random.nextDouble() < pass.coin().p());
        }
        long trials = run.trials();
        // One that is still going is likely to be far longer.
        return trials < maxTrials ? (double) trials : 10.0 * trials;
    }
}
