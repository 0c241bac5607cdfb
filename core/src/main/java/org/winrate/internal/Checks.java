package org.winrate.internal;

import org.winrate.LimitException;
import org.winrate.Probability;

/** Argument checks, and the limits that they hold. */
public final class Checks {
    public static final long MAX_TRIALS = 1L << 62;
    public static final long MAX_TARGET = 1_000_000_000;

    private Checks() {}

    /** Requires a count from {@code least} up to the limit on a run's length. */
    public static long count(String what, long value, long least) {
        if (value < least) {
            throw new IllegalArgumentException(what + " must be at least " + least + ", not " + value);
        }
        if (value > MAX_TRIALS) {
            throw new LimitException(what + " is past the limit of 2^62 (" + MAX_TRIALS + ") on a run's length");
        }
        return value;
    }

    /** Requires a number of trials. */
    public static long trials(long value) {
        return count("the number of trials", value, 0);
    }

    /** Requires a target that the open-ended closed forms can take. */
    public static long openTarget(long target) {
        if (target > MAX_TARGET) {
            throw new LimitException("the target " + target + " is past the limit of 1e9 (" + MAX_TARGET + ")");
        }
        return count("the target", target, 1);
    }

    public static double notNaN(String what, double value) {
        if (Double.isNaN(value)) {
            throw new IllegalArgumentException(what + " must be a number, not NaN");
        }
        return value;
    }

    /** Requires a probability other than 0 and 1. */
    public static Probability interior(String what, Probability value) {
        if (value.isZero() || value.isOne()) {
            throw new IllegalArgumentException(what + " must be strictly between 0 and 1, not " + value);
        }
        return value;
    }
}
