package org.winrate.records.trial;

import java.math.BigDecimal;
import org.winrate.records.cell.Amount;
import org.winrate.records.common.Options;
import org.winrate.records.format.Row;
import org.winrate.records.layout.Layout;

/** Scores, of which those above a threshold are wins. */
final class ByThreshold extends ByAmount {
    private final BigDecimal threshold;
    private final double level;

    ByThreshold(Layout layout, int column, Options options, BigDecimal threshold) {
        super(layout, column, options);
        this.threshold = threshold;
        this.level = threshold.doubleValue();
    }

    @Override
    double margin(Row row, Amount amount) {
        return amount.value(decimalComma) - level;
    }

    @Override
    String describe() {
        return " as scores: above " + threshold + " is a win, below it a loss and " + threshold + " itself a tie";
    }
}
