package org.winrate.internal.numeric;

import org.winrate.Probability;

/** A probability split in two. Each part is accurate on its own, however small; neither is 1 minus a rounded other. */
public record Tails(double below, double above) {
    public Tails swapped() {
        return new Tails(above, below);
    }

    /** Splits 1 at a quantile's level. */
    public static Tails atLevel(Probability level) {
        Coin split = Coin.of(Checks.interior("the level", level));
        return new Tails(split.p(), split.q());
    }

    /** Returns whether the lower part is at least the level's, judging by the side that has more digits. */
    public boolean reaches(Tails level) {
        return level.below <= level.above ? below >= level.below : above <= level.above;
    }
}
