package org.winrate.forecast;

/**
 * How much a record leaves unsettled about one chance. The true chance lies between the two ends with a probability of
 * about 95%.
 *
 * @param low the lower end
 * @param high the upper end
 * @param asSeen the chance if the record showed the truth exactly
 * @param samplingError how far either end may be off, at about 95% confidence, because only a sample of a log's weightings
 *     was tried. It is 0 for a forecast from counts, whose ends are as precise as its chance.
 */
public record ChanceRange(double low, double high, double asSeen, double samplingError) {
    /** The probability that a range leaves out on each side. */
    static final double TAIL = 0.025;

    static ChanceRange between(double oneEnd, double otherEnd, double asSeen) {
        return new ChanceRange(Math.min(oneEnd, otherEnd), Math.max(oneEnd, otherEnd), asSeen, /* samplingError= */ 0);
    }
}
