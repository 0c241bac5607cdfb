package org.winrate;

/**
 * The law of a run's length. A run that never ends counts as longer than any number of trials.
 *
 * <p>Arguments run from 0 to 2⁶². Probabilities below 1e-300 lose digits and finally underflow to 0. Only the library
 * implements this interface.
 */
public interface TrialsDistribution {
    /** Returns the chance that the run ends at exactly this trial. */
    double probability(long trials);

    /** Returns the chance that the run has ended by this trial. */
    double cumulativeProbability(long trials);

    /** Returns the chance that the run goes on past this trial. It keeps its digits when it is tiny. */
    double survivalProbability(long trials);

    /** Returns the expected length, which may be infinite. */
    double mean();

    /** Returns the standard deviation of the length, which is infinite where the mean is. */
    double standardDeviation();

    /**
     * Returns the smallest length whose cumulative probability reaches a level strictly between 0 and 1. The result is
     * a whole number. It is a double because heavy tails pass the range of a long, and because it is infinite where too
     * few runs end to reach the level.
     */
    double quantile(Probability level);

    /** As {@link #quantile(Probability)}. */
    default double quantile(double level) {
        return quantile(Probability.of(level));
    }
}
