package org.winrate.design;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.winrate.Probability;

/** Tests worked out from their definitions, a trial at a time, with nothing left out and nothing of the library's. */
final class ByDefinition {
    private ByDefinition() {}

    static Goal goal(int p0, int p1, int alpha, int power) {
        return Goal.of(Probability.of(p0, 100), Probability.of(p1, 100))
                .withAlpha(Probability.of(alpha, 100))
                .withPower(Probability.of(power, 100));
    }

    static double[] after(double[] wins, int trials, double p) {
        double[] row = Arrays.copyOf(wins, wins.length + trials);
        for (int trial = 0; trial < trials; trial++) {
            for (int w = row.length - 1; w >= 0; w--) {
                row[w] = row[w] * (1 - p) + (w > 0 ? row[w - 1] * p : 0);
            }
        }
        return row;
    }

    static double[] binomial(int trials, double p) {
        return after(new double[] {1}, trials, p);
    }

    /** Returns the chance from one number of wins up to, but without, another. */
    static double sum(double[] wins, int from, int to) {
        return Arrays.stream(wins)
                .limit(Math.max(0, to))
                .skip(Math.max(0, from))
                .sum();
    }

    static double[] between(double[] wins, int lower, int upper) {
        return IntStream.range(0, wins.length)
                .mapToDouble(w -> w > lower && w < upper ? wins[w] : 0)
                .toArray();
    }

    static boolean meets(Goal goal, double alpha, double power) {
        return alpha <= goal.alpha().doubleValue() + 1e-13
                && power >= goal.power().doubleValue() - 1e-13;
    }
}
