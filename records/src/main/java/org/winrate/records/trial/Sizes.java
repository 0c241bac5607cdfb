package org.winrate.records.trial;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.winrate.records.cell.Amount;

/** The sizes of a record's first few thousand wins and losses, from which to tell the typical ones. */
public final class Sizes {
    private static final int KEPT = 4096;

    private final List<Amount> wins = new ArrayList<>();
    private final List<Amount> losses = new ArrayList<>();

    /** Whether a cell has shown that a comma marks decimals, which settles what 1.250 is. */
    private boolean decimalComma;

    void add(Amount amount, String cell) {
        List<Amount> side = amount.sign() > 0 ? wins : losses;
        if (amount.sign() != 0 && side.size() < KEPT) {
            side.add(amount);
            decimalComma |= amount.withPoint() == amount.withComma()
                    && amount.withPoint() % 1 != 0
                    && cell.lastIndexOf(',') > cell.lastIndexOf('.');
        }
    }

    public Optional<BigDecimal> typicalWin() {
        return median(wins);
    }

    public Optional<BigDecimal> typicalLoss() {
        return median(losses);
    }

    private Optional<BigDecimal> median(List<Amount> side) {
        double[] sizes = side.stream()
                .mapToDouble(amount -> Math.abs(decimalComma ? amount.withComma() : amount.withPoint()))
                .filter(size -> size > 0 && Double.isFinite(size))
                .sorted()
                .toArray();
        return sizes.length == 0
                ? Optional.empty()
                : Optional.of(new BigDecimal(
                                sizes[(sizes.length - 1) / 2] / 2 + sizes[sizes.length / 2] / 2, new MathContext(8))
                        .stripTrailingZeros());
    }
}
