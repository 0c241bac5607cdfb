package org.winrate.rule;

/**
 * A stopping boundary of your own, for {@link StoppingRule#of(Boundary)}. Both methods must be pure functions of the
 * trial, which is 1 or more. They are called often, and in no particular order.
 */
public interface Boundary {
    /** Returns the fewest wins that give an upper exit at this trial. Anything above {@code trials} means none. */
    long upperWins(long trials);

    /** Returns the most wins that give a lower exit at this trial. Anything negative means none. */
    long lowerWins(long trials);
}
