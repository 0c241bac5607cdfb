package org.winrate.design;

import org.winrate.LimitException;
import org.winrate.Probability;
import org.winrate.internal.Checks;
import org.winrate.internal.Coin;
import org.winrate.internal.Search;
import org.winrate.passage.FirstPassage;

/** Chooses an open-ended target for the bias that it leaves. */
public final class TargetDesign {
    private TargetDesign() {}

    /** As {@link #smallestTarget(Probability, double)}. */
    public static long smallestTarget(double p, double maxBias) {
        return smallestTarget(Probability.of(p), maxBias);
    }

    /**
     * Returns the smallest target whose bias at win probability {@code p} is at most {@code maxBias}.
     *
     * @throws IllegalArgumentException if no target up to 10⁹ will do
     */
    public static long smallestTarget(Probability p, double maxBias) {
        if (!(maxBias > 0)) {
            throw new IllegalArgumentException("the largest bias must be above 0, not " + maxBias);
        }
        if (p.isZero() || -Coin.of(p).edge() >= maxBias) {
            throw new IllegalArgumentException(
                    "no target will do: below 50%, the runs that reach any target report more"
                            + " than 1 - p, so the bias is always above 1 - 2p");
        }
        long target = Search.first(
                1, Checks.MAX_TARGET + 1, d -> FirstPassage.of(p, d).winRate().bias() <= maxBias);
        if (target > Checks.MAX_TARGET) {
            throw new LimitException("so small a bias needs a target past the limit of 1e9");
        }
        return target;
    }
}
