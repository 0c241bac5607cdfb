package org.winrate.simulation;

import java.util.Arrays;

/** A histogram of lengths: exact under 65,536, and by their leading 11 bits from there on. */
final class Lengths {
    private static final int EXACT_BITS = 16;
    private static final int KEPT_BITS = 10;

    private final long[] counts = new long[(1 << EXACT_BITS) + ((Long.SIZE - EXACT_BITS) << KEPT_BITS)];

    void add(long length) {
        if (length < 1 << EXACT_BITS) {
            counts[(int) length]++;
            return;
        }
        int power = 63 - Long.numberOfLeadingZeros(length);
        counts[(1 << EXACT_BITS) + ((power - EXACT_BITS - 1) << KEPT_BITS) + (int) (length >> (power - KEPT_BITS))]++;
    }

    void merge(Lengths other) {
        Arrays.setAll(counts, bin -> counts[bin] + other.counts[bin]);
    }

    long count(int bin) {
        return counts[bin];
    }

    /** Returns the shortest length in a bin. */
    static long start(int bin) {
        int coarse = bin - (1 << EXACT_BITS);
        if (coarse < 0) {
            return bin;
        }
        long leading = (1L << KEPT_BITS) + (coarse & ((1 << KEPT_BITS) - 1));
        return leading << ((coarse >> KEPT_BITS) + EXACT_BITS - KEPT_BITS);
    }
}
