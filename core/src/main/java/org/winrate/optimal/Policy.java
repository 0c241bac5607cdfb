package org.winrate.optimal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;

/** When to stop at which level. Where stopping and going on are worth the same, it stops. */
public final class Policy {
    /**
     * Trials at which to stop. A level can be visited only at every second one of them.
     *
     * @param first the earliest
     * @param last the latest
     */
    public record Range(long first, long last) {}

    private final double value;
    private final boolean revisits;

    /** For each level within reach, the numbers of losses with which to stop there. */
    private final Map<Long, BitSet> stops;

    Policy(double value, boolean revisits, Map<Long, BitSet> stops) {
        this.value = value;
        this.revisits = revisits;
        this.stops = stops;
    }

    /** Returns the expected earnings, within 1e-11 relative; a value under {@link org.winrate.Limits#SMALLEST_PROBABILITY} may be 0. */
    public double value() {
        return value;
    }

    /**
     * Returns whether to stop and be paid in a state. It is false wherever nothing can be earned.
     *
     * @param level wins − losses
     * @param firstVisit whether the run has never been this far ahead before
     */
    public boolean stops(long trials, long level, boolean firstVisit) {
        BitSet losses = stops.getOrDefault(level, new BitSet());
        boolean pays = (firstVisit || revisits) && trials >= level && (trials - level) % 2 == 0;
        return pays && (trials - level) / 2 < losses.length() && losses.get((int) ((trials - level) / 2));
    }

    /** Returns the ranges of trials at which to stop at a level, in order. */
    public List<Range> stopRanges(long level) {
        BitSet losses = stops.getOrDefault(level, new BitSet());
        List<Range> ranges = new ArrayList<>();
        for (int first = losses.nextSetBit(0); first >= 0; first = losses.nextSetBit(losses.nextClearBit(first))) {
            ranges.add(new Range(level + 2L * first, level + 2L * (losses.nextClearBit(first) - 1)));
        }
        return List.copyOf(ranges);
    }
}
