package org.winrate.internal.pass;

import java.util.List;
import org.apache.commons.numbers.core.DD;
import org.winrate.internal.numeric.Coin;
import org.winrate.internal.numeric.SingleBarrierWalk;
import org.winrate.internal.numeric.SplitProbability;
import org.winrate.rule.Exit;
import org.winrate.rule.Score;

/**
 * The outcomes of a plain stop-loss with a cap. Exchanging wins and losses turns it into a target, so its chances are those of
 * {@link TargetFormulas} for the flipped coin, and its ranking is theirs in reverse. With a stop-loss of 2 and a cap of 4, the
 * outcomes are the lower exits 0–2 and 1–3, and then 2–2, 3–1 and 4–0 at the cap.
 */
record StopLossFormulas(long stopLoss, long cap) implements StopFormulas {
    @Override
    public List<StopLine> lines() {
        if (stopLoss > cap) {
            return List.of(StopLine.atCap(cap, cap, 0));
        }
        long lowerExits = (cap - stopLoss) / 2 + 1;
        return List.of(
                new StopLine(Exit.LOWER, Score.of(0, stopLoss), 1, 1, lowerExits),
                StopLine.atCap(cap, cap, lowerExits));
    }

    @Override
    public double probability(Score score, Exit exit, Coin coin) {
        return asTarget().probability(mirrored(score), mirrored(exit), coin.flipped());
    }

    @Override
    public double logProbability(DD wins, DD losses, Exit exit, Coin coin) {
        return asTarget().logProbability(/* wins= */ losses, /* losses= */ wins, mirrored(exit), coin.flipped());
    }

    @Override
    public SplitProbability splitAbove(Score score, Exit exit, Coin coin) {
        return asTarget()
                .splitBelow(mirrored(score), mirrored(exit), coin.flipped())
                .swapped();
    }

    @Override
    public SplitProbability splitBelow(Score score, Exit exit, Coin coin) {
        return asTarget()
                .splitAbove(mirrored(score), mirrored(exit), coin.flipped())
                .swapped();
    }

    /** One minus the target's share would lose the digits of a small answer, so this has its own formulas. */
    @Override
    public double openingShare(Score score, Exit exit) {
        long wins = score.wins();
        DD losses = DD.of(score.losses());
        if (exit == Exit.LOWER) {
            return (stopLoss + 1.0) * wins / (stopLoss * (score.trials() - 1.0));
        }
        // After an opening win, the rest of the path has one win fewer and a barrier that is one further away.
        return (double) wins
                / score.trials()
                * SingleBarrierWalk.clearShare(stopLoss + 1, losses, DD.of(wins - 1))
                / SingleBarrierWalk.clearShare(stopLoss, losses, DD.of(wins));
    }

    private TargetFormulas asTarget() {
        return new TargetFormulas(stopLoss, cap);
    }

    private static Score mirrored(Score score) {
        return Score.of(/* wins= */ score.losses(), /* losses= */ score.wins());
    }

    private static Exit mirrored(Exit exit) {
        return exit == Exit.LOWER ? Exit.UPPER : exit;
    }
}
