package org.winrate.records.trial;

import org.jspecify.annotations.Nullable;
import org.winrate.records.cell.Amount;
import org.winrate.records.cell.Vocabulary;
import org.winrate.records.common.Options;
import org.winrate.records.common.Remarks;
import org.winrate.records.common.Symbol;
import org.winrate.records.common.Text;
import org.winrate.records.common.Unreadable;
import org.winrate.records.format.Row;

/** Outcomes in words or codes, such as W and L. */
final class ByLabel implements Scoring {
    private final ReadColumn column;
    private final Vocabulary vocabulary;

    ByLabel(ReadColumn column, Options options) {
        this.column = column;
        this.vocabulary = new Vocabulary(options, column::dropping);
    }

    @Override
    public int column() {
        return column.index();
    }

    @Override
    public @Nullable Amount amount(Row row) {
        String cell = row.cell(column());
        boolean isWord = cell.isEmpty()
                || (Character.isLetter(cell.charAt(0)) && (!Text.hasDigit(cell) || vocabulary.knows(cell)));
        return isWord ? null : row.amount(column());
    }

    @Override
    public boolean isValid(Row row, @Nullable Amount amount) {
        return vocabulary.knows(row.cell(column()));
    }

    @Override
    public Symbol symbol(Row row, @Nullable Amount amount) {
        return vocabulary.read(row.cell(column()), row::place);
    }

    @Override
    public void finish(Trials trials) {
        trials.meanings = vocabulary.meanings();
        trials.remarks.add(Remarks.note("Read column " + column.quoted() + ": " + vocabulary.describe() + "."));
    }

    @Override
    public Unreadable nothingRead(String leftOut) {
        return column.nothingRead(leftOut);
    }
}
