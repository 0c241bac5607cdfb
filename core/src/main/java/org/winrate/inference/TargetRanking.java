package org.winrate.inference;

import org.winrate.internal.Barrier;
import org.winrate.internal.Coin;
import org.winrate.rule.Score;

/** An outcome of a plain target, in closed form. */
record TargetRanking(long target, Score score) implements Ranking {
    @Override
    public double unbiased() {
        if (score.losses() == 0) {
            return 1;
        }
        return (target - 1.0) * score.wins() / (target * (score.trials() - 1.0));
    }

    @Override
    public double tail(Side side, Coin coin) {
        Barrier barrier = new Barrier(target, coin);
        return side == Side.AT_LEAST
                ? barrier.hitBy(score.trials()).below()
                : barrier.hitBy(score.trials() - 1).above();
    }

    @Override
    public double solve(Side side, double chance) {
        return Roots.ofTail(score, side, chance, coin -> tail(side, coin)).p();
    }
}
