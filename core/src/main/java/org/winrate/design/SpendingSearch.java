package org.winrate.design;

import java.util.Arrays;
import java.util.List;
import java.util.function.LongPredicate;
import org.winrate.Progress;
import org.winrate.internal.numeric.IntegerBisection;
import org.winrate.rule.Look;

/**
 * Finds the smallest length N at which an {@link ErrorSpending} test has the power.
 *
 * <p>The power rises with N in a saw-tooth, because bounds are whole numbers, so bisection alone could miss the smallest N.
 * No tooth is as high as the effect of moving every bound by two wins. So the search bisects for the first N that would have
 * the power if its bounds were that much lower, and then tries each N from there.
 *
 * <p>That can be thousands of lengths. Each is screened on a coarse {@link WinGrid}, and only one that passes is computed in
 * full.
 */
final class SpendingSearch {
    private static final int TOOTH_WINS = 2;

    /** The screen drops chances under this share of the smaller error rate. */
    private static final double SCREEN_CUTOFF = 1e-10;

    /** A length passes the screen if its beta is over the limit by less than this share. */
    private static final double SCREEN_TOLERANCE = 1e-6;

    private final NumericGoal goal;
    private final int looks;
    private final ErrorSpending.Shape shape;
    private final boolean futility;
    private final int fewestTrials;
    private final double smallerError;
    private final WinGrid screenGrid;
    private final SpendingBounds screen;

    SpendingSearch(NumericGoal goal, int looks, ErrorSpending.Shape shape, boolean futility) {
        this.goal = goal;
        this.looks = looks;
        this.shape = shape;
        this.futility = futility;
        this.fewestTrials = Math.max(looks, goal.fewestTrials());
        this.smallerError = Math.min(goal.alpha, goal.beta);
        // The law falls more steeply at a bound that is further out, so a smaller error needs a finer grid.
        double variance = Math.min(goal.p0.p() * goal.p0.q(), goal.p1.p() * goal.p1.q());
        double spacing = Math.sqrt(variance * fewestTrials / looks) / (3 + deviations(smallerError));
        this.screenGrid = new WinGrid(Math.max(1, (int) spacing));
        this.screen = new SpendingBounds(goal, shape, futility, screenGrid, share -> SCREEN_CUTOFF * smallerError);
    }

    /** Returns roughly how many standard deviations from its mean a normal law falls to this share of its peak. */
    private static double deviations(double share) {
        return Math.sqrt(-2 * Math.log(share));
    }

    /** Returns roughly how long the search takes, in the unit of {@link SearchLimits}. */
    double estimatedWork() {
        double reach = deviations(SCREEN_CUTOFF * smallerError);
        double stretchNodes = 2 * reach * Math.sqrt(goal.variance() * fewestTrials / looks) / screenGrid.spacing() + 5;
        double runningNodes = 0.4 * stretchNodes * Math.sqrt(looks) + 20;
        // A bound takes about 2/(p1 − p0) more trials to make up for one win.
        double attempts = Math.min(fewestTrials / 2.0, 2 * (TOOTH_WINS + 0.5) / (goal.p1.p() - goal.p0.p()));
        return attempts * 2 * looks * (stretchNodes * (runningNodes + 60) + 2000);
    }

    /** Returns a length under which none has the power. */
    long firstPossibleLength() {
        return bisect(trials -> screen.betaIfLowered(screen.at(evenLooks(trials)), TOOTH_WINS) <= goal.beta);
    }

    /** Returns quickly a length that has the power. It may not be the smallest. */
    long anyWorkingLength() {
        return bisect(trials -> screenedBeta(trials) <= goal.beta * (1 - SCREEN_TOLERANCE));
    }

    private long bisect(LongPredicate holds) {
        return fewestTrials
                + (long) IntegerBisection.firstFromZero(
                        Integer.MAX_VALUE, more -> holds.test(fewestTrials + (long) more));
    }

    /** Returns the looks of the shortest test. */
    List<Look> run(Progress progress) {
        long trials = firstPossibleLength();
        SpendingBounds exact = SpendingBounds.exact(goal, shape, futility);
        double firstGap = screenedBeta(trials) - goal.beta;
        double smallestGap = firstGap;
        for (; ; trials++) {
            double gap = screenedBeta(trials) - goal.beta;
            if (gap <= SCREEN_TOLERANCE * goal.beta) {
                SpendingBounds.Table table = exact.at(evenLooks(trials));
                if (table.beta() <= goal.beta * NumericGoal.ROUNDING_SLACK) {
                    return table.looks(goal);
                }
            } else {
                smallestGap = Math.min(smallestGap, gap);
                progress.update(1 - smallestGap / firstGap);
            }
        }
    }

    /** Returns the trials of evenly spaced looks. */
    private long[] evenLooks(long totalTrials) {
        long[] trials = new long[looks];
        Arrays.setAll(trials, look -> ((look + 1) * totalTrials + looks - 1) / looks);
        return trials;
    }

    private double screenedBeta(long totalTrials) {
        return screen.at(evenLooks(totalTrials)).beta();
    }
}
