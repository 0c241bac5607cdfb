package org.winrate.optimal;

import java.util.List;
import java.util.OptionalDouble;
import org.winrate.internal.numeric.Checks;

/**
 * Robbins' problem: see n uniform numbers one by one, and stop on one so as to minimise its expected rank among all n.
 * The best rule depends on the whole history, and the problem is open in general.
 */
public final class Robbins {
    private static final int MAX_SIZE = 1000;
    private static final int MAX_SOLVED = 5;

    private final int size;
    private final Memoryless memoryless;

    private Robbins(int size) {
        this.size = size;
        this.memoryless = new Memoryless(size);
    }

    /** Returns the problem with 1 to 1,000 observations. */
    public static Robbins of(long observations) {
        Checks.atMost("the number of observations", observations, MAX_SIZE);
        return new Robbins((int) Checks.count("the number of observations", observations, 1));
    }

    /** Computes the least expected rank: within 1e-7 for n ≤ 4, within 5e-5 for n = 5, and nothing for more. */
    public OptionalDouble value() {
        return size > MAX_SOLVED ? OptionalDouble.empty() : OptionalDouble.of(new FullHistory(size).value());
    }

    /** Computes the value up to which the best rule takes the first observation, where {@link #value()} is known. */
    public OptionalDouble firstThreshold() {
        return size > MAX_SOLVED ? OptionalDouble.empty() : OptionalDouble.of(new FullHistory(size).firstThreshold());
    }

    /** Returns the expected rank under {@link #memorylessThresholds()}, within 1e-10. It is an upper bound on the value. */
    public double memorylessValue() {
        return memoryless.value();
    }

    /** Returns the best rule that forgets the past: take the first observation that is at most its threshold. */
    public List<Double> memorylessThresholds() {
        return memoryless.thresholds();
    }
}
