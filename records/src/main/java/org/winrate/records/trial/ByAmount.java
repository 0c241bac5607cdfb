package org.winrate.records.trial;

import org.jspecify.annotations.Nullable;
import org.winrate.records.cell.Amount;
import org.winrate.records.cell.Vocabulary;
import org.winrate.records.common.Options;
import org.winrate.records.common.Remarks;
import org.winrate.records.common.Symbol;
import org.winrate.records.common.Unreadable;
import org.winrate.records.format.Row;
import org.winrate.records.layout.Layout;

/** Outcomes as numbers. The caller's labels still count, for cells such as N/A. */
abstract class ByAmount implements Scoring {
    final ReadColumn column;
    final boolean decimalComma;
    private final Vocabulary vocabulary;

    ByAmount(Layout layout, int column, Options options) {
        this.column = new ReadColumn(layout, column);
        this.decimalComma = layout.hasDecimalCommas();
        this.vocabulary = new Vocabulary(options);
    }

    /** Returns a number whose sign is the row's outcome. */
    abstract double margin(Row row, Amount amount);

    /** Returns the words that follow the column's name in the note on what was read. */
    abstract String describe();

    @Override
    public int column() {
        return column.index();
    }

    @Override
    public boolean isValid(Row row, @Nullable Amount amount) {
        return amount != null || isLabelled(row);
    }

    private boolean isLabelled(Row row) {
        return vocabulary.hasCustom() && vocabulary.isCustom(row.cell(column()));
    }

    @Override
    public Symbol symbol(Row row, @Nullable Amount amount) {
        if (isLabelled(row)) {
            return vocabulary.read(row.cell(column()), row::place);
        }
        if (amount == null) {
            throw column.notANumber(row);
        }
        double margin = margin(row, amount);
        return margin > 0 ? Symbol.WIN : margin < 0 ? Symbol.LOSS : Symbol.TIE;
    }

    @Override
    public void finish(Trials trials) {
        trials.meanings = vocabulary.meanings();
        String labels = vocabulary.describe();
        trials.remarks.add(Remarks.note(
                "Read column " + column.quoted() + describe() + (labels.isEmpty() ? "" : "; " + labels) + "."));
    }

    @Override
    public Unreadable nothingRead(String leftOut) {
        return column.nothingRead(leftOut);
    }
}
