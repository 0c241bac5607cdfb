package org.winrate.design;

import java.util.OptionalLong;
import org.winrate.internal.numeric.BinomialTails;
import org.winrate.internal.numeric.Checks;
import org.winrate.internal.numeric.Coin;
import org.winrate.internal.numeric.IntegerBisection;
import org.winrate.internal.numeric.WorkMeter;
import org.winrate.rule.Look;

/**
 * A {@link Goal} in doubles, for the searches to compute with. It also finds the fixed samples that meet the goal.
 *
 * <p>Here p1 is always above p0. A goal in which a lower rate is better is mirrored: its losses are the searches' wins, so 30%
 * against 10% becomes 70% against 90%. No search knows the difference, and {@link #look} mirrors what it finds back again.
 */
final class NumericGoal {
    static final int MAX_FIXED_TRIALS = 1_000_000;

    /**
     * Limits on errors are multiplied by this, so that an error which equals its limit is not rejected through
     * rounding.
     */
    static final double ROUNDING_SLACK = 1 + 1e-12;

    private static final double SMALLEST_ERROR = 1e-12;

    private final Goal goal;

    final Coin p0;
    final Coin p1;
    final double alpha;
    final double beta;

    /** Chances under this are dropped, since they are too small to affect either error. */
    final double cutoff;

    /** The result of {@link #fewestTrials()}, or 0 until it is first needed. */
    private int fewestTrials;

    NumericGoal(Goal goal) {
        goal.checkPowerAboveAlpha();
        this.goal = goal;
        this.p0 = Coin.of(goal.goodRate(goal.p0()));
        this.p1 = Coin.of(goal.goodRate(goal.p1()));
        this.alpha = goal.alpha().doubleValue();
        this.beta = goal.power().complement().doubleValue();
        if (Math.min(alpha, beta) < SMALLEST_ERROR) {
            throw Checks.pastLimit("so small an error rate", SMALLEST_ERROR);
        }
        this.cutoff = 1e-17 * Math.min(alpha, beta);
    }

    /** Turns the bounds that a search found into a look of the goal's own test. */
    Look look(long trials, long lower, long upper) {
        return goal.look(trials, lower, upper);
    }

    /** Returns the variance of a trial, at whichever rate it is larger. */
    double variance() {
        return Math.max(p0.p() * p0.q(), p1.p() * p1.q());
    }

    /**
     * Returns a lower bound on the cap of any rule that meets the goal. It is the smallest sample with which the
     * randomized test of Neyman and Pearson meets it, since no test of the same length is more powerful.
     */
    int fewestTrials() {
        if (fewestTrials == 0) {
            double oneFewer = IntegerBisection.firstFromZero(
                    MAX_FIXED_TRIALS, n -> randomizedBeta((long) n + 1) <= beta * ROUNDING_SLACK);
            fewestTrials = withinLimit(oneFewer + 1);
        }
        return fewestTrials;
    }

    /**
     * Returns the beta of the randomized test. At the critical number of wins, that test succeeds with just the chance
     * that uses up the rest of alpha.
     */
    private double randomizedBeta(long trials) {
        BinomialTails winsAtP0 = new BinomialTails(trials, p0, cutoff);
        BinomialTails winsAtP1 = new BinomialTails(trials, p1, cutoff);
        long criticalWins = winsAtP0.upperBound(alpha) - 1;
        double successChance =
                (alpha - winsAtP0.atLeast(criticalWins + 1)) / winsAtP0.masses().at(criticalWins);
        return winsAtP1.atMost(criticalWins - 1)
                + (1 - successChance) * winsAtP1.masses().at(criticalWins);
    }

    /**
     * Returns the fewest wins with which a fixed sample of this size succeeds, or nothing if that size cannot meet the
     * goal.
     */
    OptionalLong fixedSampleBound(long trials) {
        long upper = new BinomialTails(trials, p0, cutoff).upperBound(alpha * ROUNDING_SLACK);
        boolean met = new BinomialTails(trials, p1, cutoff).atMost(upper - 1) <= beta * ROUNDING_SLACK;
        return met ? OptionalLong.of(upper) : OptionalLong.empty();
    }

    /** Returns the smallest fixed sample that meets the goal and has at least this many trials. */
    int firstFixedSizeFrom(int trials) {
        int size = trials;
        while (fixedSampleBound(size).isEmpty()) {
            WorkMeter.checkCancelled();
            size = withinLimit(size + 1);
        }
        return size;
    }

    private static int withinLimit(double trials) {
        if (trials > MAX_FIXED_TRIALS) {
            throw Checks.pastLimit("the sample that so small a difference needs", MAX_FIXED_TRIALS);
        }
        return (int) trials;
    }
}
