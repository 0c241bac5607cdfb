package org.winrate.records.layout;

import java.util.function.Predicate;
import org.winrate.records.cell.ColumnName.Topic;

/** Compares a ledger's kinds of row by their prices and amounts, to tell a kind of trade from a kind of charge. */
record FillFigures(TableLayout layout, int profitColumn, int labelColumn) {
    /** Amounts that are smaller than this share of the closings' amounts are more likely charges than trades. */
    private static final double MIN_RELATIVE_SIZE = 0.25;

    /** Returns whether a label's rows each have a price, and have amounts about as large as those of the closings. */
    boolean resemble(String label, Predicate<String> isClosing) {
        int prices = layout.firstColumn(name -> name.mentions(Topic.PRICE));
        return prices >= 0
                && layout.sampleData().stream()
                        .allMatch(row -> !row.cell(labelColumn).equals(label) || layout.number(row, prices) > 0)
                && meanSize(label::equals) >= MIN_RELATIVE_SIZE * meanSize(isClosing);
    }

    /** Returns the mean size of the amounts other than 0 beside some labels, or NaN if there are none. */
    private double meanSize(Predicate<String> labels) {
        return layout.sampleData().stream()
                .filter(row -> labels.test(row.cell(labelColumn)))
                .mapToDouble(row -> Math.abs(layout.number(row, profitColumn)))
                .filter(size -> size > 0)
                .average()
                .orElse(Double.NaN);
    }
}
