package org.winrate.rule;

import java.math.BigDecimal;
import org.winrate.ArgumentException;
import org.winrate.Probability;

/**
 * What a trial is worth, as exact decimals.
 *
 * @param win what a win pays; above 0
 * @param loss what a loss costs; above 0
 */
public record Payoff(BigDecimal win, BigDecimal loss) {
    /** One unit either way, so that the profit is wins − losses. */
    public static final Payoff EVEN = new Payoff(BigDecimal.ONE, BigDecimal.ONE);

    /** Refuses an amount that is not above 0. */
    public Payoff {
        if (win.signum() <= 0 || loss.signum() <= 0) {
            throw new ArgumentException("what a win pays and what a loss costs must both be above 0");
        }
    }

    /** Returns the payoff with these amounts. */
    public static Payoff of(BigDecimal win, BigDecimal loss) {
        return new Payoff(win, loss);
    }

    /** Returns the win rate at which trials neither gain nor lose on average. */
    public Probability breakEven() {
        BigDecimal stake = win.add(loss);
        return Probability.of(loss.setScale(stake.scale()).unscaledValue(), stake.unscaledValue());
    }
}
