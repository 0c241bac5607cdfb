package org.winrate.records;

import java.math.BigDecimal;
import java.util.Optional;
import org.winrate.records.cell.WrittenOdds;

/**
 * The price of a bet: a winning bet of {@code stake} makes a profit of {@code win}.
 *
 * @param win the profit, which does not include the returned stake
 * @param stake what is lost if the bet loses
 */
public record BettingOdds(BigDecimal win, BigDecimal stake) {
    /**
     * Checks the price.
     *
     * @throws IllegalArgumentException unless both parts are positive
     */
    public BettingOdds {
        if (win.signum() <= 0 || stake.signum() <= 0) {
            throw new IllegalArgumentException(
                    "both parts of the odds must be positive, but they are " + win + ":" + stake);
        }
    }

    /**
     * Parses decimal, American or fractional odds exactly. 1.90 or $1.90 is 0.90:1, -110 is 100:110, +150 is 150:100, 5/2 is 5:2
     * and "evens" is 1:1.
     *
     * <p>The result is empty for anything else. That includes a number of 100 or more with no sign, such as 150, which
     * could be either decimal or American.
     */
    public static Optional<BettingOdds> parse(String text) {
        return Optional.ofNullable(WrittenOdds.parse(text))
                .filter(odds -> odds.notation() != WrittenOdds.Notation.DECIMAL_OR_AMERICAN)
                .map(odds -> new BettingOdds(odds.win(), odds.stake()));
    }
}
