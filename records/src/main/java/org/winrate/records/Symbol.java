package org.winrate.records;

/** What a label says before the whole record has been seen. */
enum Symbol {
    WIN,
    LOSS,
    TIE,
    /** Tails beside H, true beside F, and a tie beside W or L. */
    LETTER_T,
    /** A tie beside −1, and otherwise a loss. */
    ZERO;

    static Symbol of(Result result) {
        return valueOf(result.name());
    }
}
