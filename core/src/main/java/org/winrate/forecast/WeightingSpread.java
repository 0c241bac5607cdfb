package org.winrate.forecast;

import org.winrate.rule.Exit;

/**
 * Finds the range of a chance over many weightings of a log, from a few dozen runs under each.
 *
 * <p>The share of a weighting's runs that pass is its true chance plus binomial noise, so the shares spread more than the
 * chances do. The variance of that noise is known. The shares are therefore drawn in towards their mean, by the factor
 * that takes exactly that variance away. For example, shares with a standard deviation of 13 points, of which the noise
 * accounts for 5, are drawn in by 12/13. The idea is that of Louis (1984), "Estimating a population of parameter values
 * using Bayes and empirical Bayes methods", <i>Journal of the American Statistical Association</i> 79.
 */
final class WeightingSpread {
    /** The number of weightings in which each number of runs ended by the exit. */
    private final int[] weightingsByCount;

    private final int weightings;
    private final int runsEach;
    private final double mean;
    private final double shrinkage;

    WeightingSpread(SampledRuns runs, int runsEach, Exit exit) {
        this.runsEach = runsEach;
        this.weightings = runs.size() / runsEach;
        this.weightingsByCount = new int[runsEach + 1];
        this.mean = runs.share(exit);
        double squares = 0;
        double noise = 0;
        for (int first = 0; first < runs.size(); first += runsEach) {
            int count = runs.count(exit, first, first + runsEach);
            double share = (double) count / runsEach;
            weightingsByCount[count]++;
            squares += (share - mean) * (share - mean);
            noise += share * (1 - share) / (runsEach - 1);
        }
        this.shrinkage = squares > noise ? Math.sqrt(1 - noise / squares) : 0;
    }

    /** Returns the range. It is widened, if need be, to hold the chance that the forecast gives. */
    ChanceRange range(double chance, double asSeen) {
        return new ChanceRange(
                Math.min(chance, quantile(ChanceRange.TAIL)),
                Math.max(chance, quantile(1 - ChanceRange.TAIL)),
                asSeen,
                Math.max(errorOfQuantile(ChanceRange.TAIL), errorOfQuantile(1 - ChanceRange.TAIL)));
    }

    /**
     * The number of weightings under a true quantile is binomial. So the quantiles two standard errors to either side
     * enclose it, and they lie far apart where the weightings are sparse.
     */
    private double errorOfQuantile(double level) {
        double margin = 2 * Math.sqrt(level * (1 - level) / weightings);
        return Math.max(quantile(level) - quantile(level - margin), quantile(level + margin) - quantile(level));
    }

    /** Treats the weightings with one count as spread evenly from half a run below it to half a run above. */
    private double quantile(double level) {
        double left = level * weightings;
        int count = 0;
        for (; left > weightingsByCount[count]; count++) {
            left -= weightingsByCount[count];
        }
        double share = (count - 0.5 + left / weightingsByCount[count]) / runsEach;
        return Math.max(0, Math.min(1, mean + shrinkage * (share - mean)));
    }
}
