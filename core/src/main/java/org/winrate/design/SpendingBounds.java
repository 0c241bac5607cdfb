package org.winrate.design;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.winrate.Limits;
import org.winrate.internal.numeric.Coin;
import org.winrate.internal.numeric.WinCountMasses;
import org.winrate.internal.numeric.WorkMeter;
import org.winrate.rule.Look;

/**
 * Works out the bounds of an {@link ErrorSpending} test whose looks are known.
 *
 * <p>It carries the law of the wins from one look to the next, at p0 and at p1. At each look it takes the most generous bounds
 * that keep the errors so far within their allowances. An allowance goes by the look's share of all the trials, so the looks
 * need not be evenly spaced.
 */
final class SpendingBounds {
    private static final int KEPT_STRETCHES = 4;

    /** The bounds at each look, and the test's chance of failing at p1. */
    record Table(List<Row> rows, double beta) {
        boolean canSucceed() {
            return rows.stream().anyMatch(row -> row.upper <= row.trials);
        }

        List<Look> looks(NumericGoal goal) {
            return rows.stream()
                    .map(row -> goal.look(row.trials, row.lower, row.upper))
                    .toList();
        }
    }

    record Row(long trials, long lower, long upper) {}

    /** The laws of the wins between two looks, without the chances under the cutoff. */
    private record Stretch(double cutoff, WinGrid.Nodes atP0, WinGrid.Nodes atP1) {}

    private final NumericGoal goal;
    private final ErrorSpending.Shape shape;
    private final boolean futility;
    private final WinGrid grid;
    private final DoubleUnaryOperator cutoffAt;

    /** The latest stretches by their lengths. A search needs them again for its next table. */
    private final Map<Long, Stretch> stretches = new HashMap<>();

    /** The function gives the cutoff after each share of the trials. */
    SpendingBounds(
            NumericGoal goal, ErrorSpending.Shape shape, boolean futility, WinGrid grid, DoubleUnaryOperator cutoffAt) {
        this.goal = goal;
        this.shape = shape;
        this.futility = futility;
        this.grid = grid;
        this.cutoffAt = cutoffAt;
    }

    /** Returns one that follows every number of wins, and drops no chance that could move a bound. */
    static SpendingBounds exact(NumericGoal goal, ErrorSpending.Shape shape, boolean futility) {
        double smallerError = Math.min(goal.alpha, goal.beta);
        return new SpendingBounds(
                goal,
                shape,
                futility,
                WinGrid.EXACT,
                share -> Math.max(1e-300, 1e-17 * shape.allowed(smallerError, share)));
    }

    /** Returns the table for looks after these numbers of trials, which must increase. */
    Table at(long[] looks) {
        long totalTrials = looks[looks.length - 1];
        List<Row> rows = new ArrayList<>();
        WinGrid.Running runningAtP0 = grid.start();
        WinGrid.Running runningAtP1 = grid.start();
        double alphaSpent = 0;
        double betaSpent = 0;
        long previousTrials = 0;
        for (long trials : looks) {
            WorkMeter.checkCancelled();
            double share = (double) trials / totalTrials;
            double cutoff = cutoffAt.applyAsDouble(share);
            Stretch stretch = stretch(trials - previousTrials, cutoff);
            WinGrid.Arrived atP0 = runningAtP0.then(stretch.atP0);
            WinGrid.Arrived atP1 = runningAtP1.then(stretch.atP1);
            double alpha = shape.allowed(goal.alpha, share) * NumericGoal.ROUNDING_SLACK;
            double beta = futility ? shape.allowed(goal.beta, share) * NumericGoal.ROUNDING_SLACK : 0;
            long upper = alpha < Limits.SMALLEST_PROBABILITY ? trials + 1 : atP0.lowestUpper(alpha - alphaSpent);
            long lower;
            if (trials == totalTrials) {
                lower = upper - 1;
            } else {
                lower = beta < Limits.SMALLEST_PROBABILITY ? -1 : atP1.highestLower(beta - betaSpent, upper);
            }
            alphaSpent += atP0.atLeast(upper);
            betaSpent += atP1.atMost(lower);
            // The lower bound is not applied at p0. This is what makes it non-binding.
            runningAtP0 = atP0.between(-1, upper, cutoff);
            runningAtP1 = atP1.between(lower, upper, cutoff);
            rows.add(new Row(trials, lower, upper));
            previousTrials = trials;
        }
        return new Table(rows, betaSpent);
    }

    /** Returns the chance of failing at p1 if every bound of the table were lower by so many wins. */
    double betaIfLowered(Table table, int wins) {
        double cutoff = cutoffAt.applyAsDouble(1);
        WinGrid.Running running = grid.start();
        double beta = 0;
        long previousTrials = 0;
        for (Row look : table.rows) {
            WinGrid.Arrived arrived = running.then(stretch(look.trials - previousTrials, cutoff).atP1);
            beta += arrived.atMost(look.lower - wins);
            running = arrived.between(look.lower - wins, look.upper - wins, cutoff);
            previousTrials = look.trials;
        }
        return beta;
    }

    private Stretch stretch(long trials, double cutoff) {
        Stretch stretch = stretches.get(trials);
        if (stretch == null || stretch.cutoff != cutoff) {
            if (stretches.size() == KEPT_STRETCHES) {
                stretches.clear();
            }
            stretch = new Stretch(cutoff, sample(trials, goal.p0, cutoff), sample(trials, goal.p1, cutoff));
            stretches.put(trials, stretch);
        }
        return stretch;
    }

    private WinGrid.Nodes sample(long trials, Coin coin, double cutoff) {
        return grid.sample(WinCountMasses.binomial(trials, coin, cutoff));
    }
}
