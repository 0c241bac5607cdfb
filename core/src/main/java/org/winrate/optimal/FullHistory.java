package org.winrate.optimal;

import java.util.function.DoubleUnaryOperator;

/**
 * Robbins' problem by backward induction over whole histories, one nested integral for each observation.
 *
 * <p>A larger observation is worse to stop on and better to have passed, so each history has one threshold. The cost of
 * stopping integrates in closed form up to it, and the cost of going on is integrated beyond it.
 */
final class FullHistory {
    private static final int LEAST_DEPTH = 2;
    private static final int MOST_DEPTH = 20;

    private final int size;
    private final double tolerance;
    private final double[] seen;

    FullHistory(int size) {
        this.size = size;
        this.tolerance = size <= 4 ? 1e-11 : 1e-7;
        this.seen = new double[size];
    }

    double value() {
        return valueAfter(0);
    }

    double firstThreshold() {
        return size == 1 ? 1 : threshold(0);
    }

    /** Returns the expected rank once the first {@code count} of the numbers seen have been passed. */
    private double valueAfter(int count) {
        if (count == size - 1) {
            double rank = 1;
            for (int i = 0; i < count; i++) {
                rank += 1 - seen[i];
            }
            return rank;
        }
        double threshold = threshold(count);
        double stopping = threshold + (size - count - 1) * threshold * threshold / 2;
        for (int i = 0; i < count; i++) {
            stopping += Math.max(0, threshold - seen[i]);
        }
        DoubleUnaryOperator passing = x -> passing(count, x);
        double middle = passing.applyAsDouble((threshold + 1) / 2);
        // With one observation left the cost is linear, and the midpoint is exact.
        return stopping
                + (count == size - 2
                        ? (1 - threshold) * middle
                        : simpson(
                                passing,
                                threshold,
                                1,
                                new double[] {passing.applyAsDouble(threshold), middle, passing.applyAsDouble(1)},
                                0));
    }

    private double passing(int count, double x) {
        seen[count] = x;
        return valueAfter(count + 1);
    }

    private double threshold(int count) {
        double low = 0;
        double high = 1;
        while (high - low > tolerance) {
            double x = (low + high) / 2;
            double rank = 1 + (size - count - 1) * x;
            for (int i = 0; i < count; i++) {
                rank += seen[i] < x ? 1 : 0;
            }
            if (rank <= passing(count, x)) {
                low = x;
            } else {
                high = x;
            }
        }
        return (low + high) / 2;
    }

    /** Adaptive, since the integrand has kinks wherever a later threshold meets an earlier observation. */
    private double simpson(DoubleUnaryOperator function, double from, double to, double[] at, int depth) {
        double middle = (from + to) / 2;
        double left = function.applyAsDouble((from + middle) / 2);
        double right = function.applyAsDouble((middle + to) / 2);
        double coarse = (to - from) * (at[0] + 4 * at[1] + at[2]) / 6;
        double fine = (to - from) * (at[0] + 4 * left + 2 * at[1] + 4 * right + at[2]) / 12;
        if (depth >= MOST_DEPTH || (depth >= LEAST_DEPTH && Math.abs(fine - coarse) <= tolerance)) {
            return fine;
        }
        return simpson(function, from, middle, new double[] {at[0], left, at[1]}, depth + 1)
                + simpson(function, middle, to, new double[] {at[1], right, at[2]}, depth + 1);
    }
}
