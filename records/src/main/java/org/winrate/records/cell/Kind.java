package org.winrate.records.cell;

import org.winrate.records.common.Text;

/** What a cell looks like. */
public enum Kind {
    EMPTY,
    /** A label in words, such as W or yes. */
    WORD,
    NUMBER,
    DATE,
    TEXT;

    public static Kind of(String cell, Vocabulary vocabulary) {
        if (cell.isEmpty()) {
            return EMPTY;
        }
        if (Amount.parse(cell) != null) {
            return NUMBER;
        }
        if (vocabulary.knows(cell)) {
            return WORD;
        }
        return Text.hasDigit(cell) && new Moment().read(cell, /* expected= */ false) != Moment.Form.NONE ? DATE : TEXT;
    }
}
