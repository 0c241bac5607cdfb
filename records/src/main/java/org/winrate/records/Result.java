package org.winrate.records;

/** What happened in one trial. */
public enum Result {
    /** A win. */
    WIN,
    /** A loss. */
    LOSS,
    /** Neither: a draw, a push or a trade that broke even. */
    TIE
}
