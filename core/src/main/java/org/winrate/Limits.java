package org.winrate;

/** The limits that hold across the library. One that concerns a single class is given there. */
public final class Limits {
    /** The longest run, 2⁶² trials. */
    public static final long MAX_TRIALS = 1L << 62;

    /** The largest open-ended target. */
    public static final long MAX_TARGET = 1_000_000_000;

    /** The largest target of an exact formula, or of an estimate of a constant. */
    public static final int MAX_FORMULA_TARGET = 10_000;

    /** A probability under this may have lost its digits, or be given as 0. */
    public static final double SMALLEST_PROBABILITY = 1e-280;

    private Limits() {}
}
