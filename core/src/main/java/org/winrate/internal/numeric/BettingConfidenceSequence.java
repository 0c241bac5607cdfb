package org.winrate.internal.numeric;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;

/**
 * A lower confidence limit for the mean of independent values, which holds however often one looks and whenever one
 * stops. All that it assumes of the values is a lower bound.
 *
 * <p>To test a candidate mean m, imagine a bettor who starts with a wealth of 1 and stakes a share c of it on each
 * value x. With a lower bound b, the bet multiplies the wealth by 1 + c(x − m)/(m − b). If the true mean is m or less,
 * the game is at best fair, so by Ville's inequality the chance that the wealth ever reaches 1/risk is at most that
 * risk. The limit is the m at which the wealth is exactly 1/risk. Every smaller m gives more wealth, and is rejected.
 *
 * <p>For example, let b = 0, m = 0.5 and c = 0.9. A value of 1 multiplies the wealth by 1.9, and a value of 0 by 0.1.
 * Five 1s in a row bring it to 24.8, which rejects m at a risk of 5%.
 *
 * <p>The best stake depends on the unknown law, so the wealth is split among 20 bettors whose stakes halve from 0.9
 * down. The first seven suit up to a million values, and get an eighth each. Each later one gets half as much as the
 * one before. The stakes never change, so the wealth depends only on how often each value occurs.
 *
 * <p>For an upper limit, negate the values, give the negated upper bound, and negate the result.
 *
 * <p>Source: Waudby-Smith and Ramdas (2024), "Estimating means of bounded random variables by betting", <i>Journal of
 * the Royal Statistical Society B</i> 86.
 */
public final class BettingConfidenceSequence {
    /** The number of bettors. They are numbered from 0, the boldest first. */
    public static final int BETTORS = 20;

    private static final double BOLDEST_STAKE = 0.9;
    private static final int FULL_WEIGHT_BETTORS = 7;

    /** The search for the limit gives up at e^−600 of the way from the lower bound to the observed mean. */
    private static final double LOG_SEARCH_REACH = 600;

    private final double lowerBound;

    /** How far each value is above the lower bound. */
    private final double[] heights;

    private final double[] counts;

    private BettingConfidenceSequence(double lowerBound, double[] heights, double[] counts) {
        this.lowerBound = lowerBound;
        this.heights = heights;
        this.counts = counts;
    }

    /** Takes a histogram, in which {@code values[i]} occurs {@code counts[i]} times, and a bound that no value is below. */
    public static BettingConfidenceSequence of(double[] values, double[] counts, double lowerBound) {
        if (values.length != counts.length) {
            throw new IllegalArgumentException(values.length + " values have " + counts.length + " counts");
        }
        double[] heights = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            heights[i] = values[i] - lowerBound;
            if (!(heights[i] >= 0 && counts[i] >= 0 && Double.isFinite(heights[i] + counts[i]))) {
                throw new IllegalArgumentException(
                        "cannot bet on " + counts[i] + " of " + values[i] + " with the lower bound " + lowerBound);
            }
        }
        return new BettingConfidenceSequence(lowerBound, heights, counts.clone());
    }

    /** Returns the share of the starting wealth that a bettor holds. The shares add up to just under 1. */
    public static double weight(int bettor) {
        return Math.scalb(1.0 / (FULL_WEIGHT_BETTORS + 1), Math.min(0, FULL_WEIGHT_BETTORS - 1 - bettor));
    }

    /** Returns the logarithm of the factor by which one bettor's wealth has grown, over all the values. */
    public double logGrowth(int bettor, double mean) {
        return logGrowthAtHeight(bettor, mean - lowerBound);
    }

    /** Returns the logarithm of all the bettors' wealth. One over the wealth is a p-value for "at most this mean". */
    public double logWealth(double mean) {
        return logWealthAtHeight(mean - lowerBound);
    }

    /** Returns the limit that is ever above the true mean with a chance of at most {@code risk}. */
    public double lowerLimit(double risk) {
        double total = 0;
        double totalHeight = 0;
        for (int i = 0; i < heights.length; i++) {
            total += counts[i];
            totalHeight += counts[i] * heights[i];
        }
        if (totalHeight == 0) {
            return lowerBound;
        }
        // Solving for the logarithm keeps the digits of a limit that is very close to the bound.
        DoubleUnaryOperator shortfall = logHeight -> -Math.log(risk) - logWealthAtHeight(Math.exp(logHeight));
        double logHeight = RootFinder.STANDARD
                .near(Math.log(totalHeight / total), 0.01, LOG_SEARCH_REACH, shortfall)
                .orElse(Double.NEGATIVE_INFINITY);
        return lowerBound + Math.exp(logHeight);
    }

    /**
     * Returns how many times over the values would have to occur to reject a mean that they do not yet reject. It is
     * empty if no bettor gains on them.
     */
    public OptionalDouble repeatsToReject(double mean, double risk) {
        double[] growths = logGrowths(mean - lowerBound);
        // The log wealth is convex in the number of repeats, so from under the level it crosses it at most once.
        OptionalDouble logRepeats = RootFinder.STANDARD.near(
                0, 1, LOG_SEARCH_REACH, log -> logWealth(growths, Math.exp(log)) + Math.log(risk));
        return logRepeats.isEmpty() ? logRepeats : OptionalDouble.of(Math.exp(logRepeats.getAsDouble()));
    }

    private double logWealthAtHeight(double meanHeight) {
        return logWealth(logGrowths(meanHeight), 1);
    }

    private double[] logGrowths(double meanHeight) {
        double[] growths = new double[BETTORS];
        for (int bettor = 0; bettor < BETTORS; bettor++) {
            growths[bettor] = logGrowthAtHeight(bettor, meanHeight);
        }
        return growths;
    }

    /** The largest growth is factored out of the sum, so that no term overflows. */
    private static double logWealth(double[] logGrowths, double repeats) {
        double largest = Double.NEGATIVE_INFINITY;
        for (double logGrowth : logGrowths) {
            largest = Math.max(largest, repeats * logGrowth);
        }
        if (Double.isInfinite(largest)) {
            return largest;
        }
        double scaledWealth = 0;
        for (int bettor = 0; bettor < BETTORS; bettor++) {
            scaledWealth += weight(bettor) * Math.exp(repeats * logGrowths[bettor] - largest);
        }
        return largest + Math.log(scaledWealth);
    }

    private double logGrowthAtHeight(int bettor, double meanHeight) {
        if (meanHeight < 0) {
            // No law above the bound has such a mean.
            return Double.POSITIVE_INFINITY;
        }
        double stake = Math.scalb(BOLDEST_STAKE, -bettor);
        double sum = 0;
        for (int i = 0; i < heights.length; i++) {
            if (counts[i] > 0 && heights[i] != meanHeight) {
                sum += counts[i] * Math.log1p(stake * (heights[i] / meanHeight - 1));
            }
        }
        return sum;
    }
}
