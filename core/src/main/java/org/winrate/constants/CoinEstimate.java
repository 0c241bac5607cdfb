package org.winrate.constants;

import java.math.BigDecimal;
import java.util.OptionalLong;

/** An estimate of π or ln 2 from some runs. Errors are against the true constant, before rounding, to 15 digits. */
public final class CoinEstimate {
    private final BigDecimal value;
    private final BigDecimal error;
    private final BigDecimal largestError;
    private final BigDecimal partialSumError;
    private final LossShares runs;
    private final double meanTrials;
    private final OptionalLong seed;

    CoinEstimate(
            BigDecimal value,
            BigDecimal error,
            BigDecimal largestError,
            BigDecimal partialSumError,
            LossShares runs,
            OptionalLong seed) {
        this.value = value;
        this.error = error;
        this.largestError = largestError;
        this.partialSumError = partialSumError;
        this.runs = runs;
        this.meanTrials = runs.meanTrials();
        this.seed = seed;
    }

    /** Returns the average of the runs' estimates. */
    public BigDecimal value() {
        return value;
    }

    /** Returns the estimate minus the constant. */
    public BigDecimal error() {
        return error;
    }

    /** Returns the largest absolute error of a single run. */
    public BigDecimal largestError() {
        return largestError;
    }

    /** Returns the error of the fixed partial sum alone, before any toss. */
    public BigDecimal partialSumError() {
        return partialSumError;
    }

    /** Returns the number of runs. */
    public long runs() {
        return runs.runs;
    }

    /** Returns the average number of tosses in a run. */
    public double meanTrials() {
        return meanTrials;
    }

    /** Returns the length of the shortest run. */
    public long shortestRun() {
        return runs.shortest;
    }

    /** Returns the length of the longest run. */
    public long longestRun() {
        return runs.longest;
    }

    /** Returns how many runs were longer than 2⁶² tosses, and count at that length. */
    public long runsPastLimit() {
        return runs.pastLimit;
    }

    /** Returns the seed; nothing for real runs. */
    public OptionalLong seed() {
        return seed;
    }
}
