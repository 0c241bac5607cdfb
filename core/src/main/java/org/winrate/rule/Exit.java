package org.winrate.rule;

/** How a run ended. Where two apply at the same trial, the one declared first counts. */
public enum Exit {
    /** Enough wins: the target, or an upper boundary. */
    UPPER,
    /** Too few wins: the stop-loss, or a lower boundary. */
    LOWER,
    /** The last allowed trial. */
    CAP
}
