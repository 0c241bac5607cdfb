package org.winrate.records.trial;

import org.jspecify.annotations.Nullable;
import org.winrate.records.cell.Amount;
import org.winrate.records.common.Symbol;
import org.winrate.records.common.Unreadable;
import org.winrate.records.format.Row;

/** One way for a row to say whether its trial was won. */
interface Scoring extends OutcomeCell {
    /** Returns the words that follow "row" if it is no trial of this record's, or null. */
    default @Nullable String noTrial(Row row) {
        return null;
    }

    /** Reads a row, or refuses it. */
    Symbol symbol(Row row, @Nullable Amount amount);

    /** Adds what has been learnt from all the rows, and says how they were read. */
    void finish(Trials trials);

    /** Refuses a table in which no row was a trial, given the sentence that says what they were. */
    Unreadable nothingRead(String leftOut);
}
