package org.winrate.inference;

import java.util.function.ToDoubleFunction;
import org.apache.commons.numbers.core.DD;
import org.winrate.internal.numeric.Binomial;
import org.winrate.internal.numeric.Coin;
import org.winrate.rule.Score;

/** Robbins' confidence sequence: the p at which (n + 1) · C(n, wins) · p^wins · q^losses is above the risk. */
final class ConfidenceSequence {
    private ConfidenceSequence() {}

    static Estimate estimate(Score score, double risk, Coin nullRate) {
        ToDoubleFunction<Coin> margin = coin -> logPlausibility(score, coin) - Math.log(risk);
        double low = score.wins() == 0 ? 0 : Roots.find(score, margin).p();
        double high = score.losses() == 0
                ? 1
                : Roots.find(score, coin -> -margin.applyAsDouble(coin)).p();
        return new Estimate(score, low, high, Math.min(1, Math.exp(logPlausibility(score, nullRate))), null);
    }

    private static double logPlausibility(Score score, Coin coin) {
        return Math.log1p((double) score.trials())
                + Binomial.logProbability(DD.of(score.wins()), DD.of(score.losses()), coin);
    }
}
