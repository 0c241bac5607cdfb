package org.winrate.rule;

import java.util.Set;
import org.winrate.Probability;

/**
 * A reason to stop that depends on the order of the trials. It keeps a few numbers, which start at 0, in its own
 * stretch of a {@link Memory}. {@code toString} names it.
 *
 * <p>Runs with equal numbers are followed as one, so it should keep as little as it can.
 */
interface Automaton {
    int size();

    void step(long[] memory, int at, boolean won, long trial);

    boolean fires(long[] memory, int at);

    Exit exit();

    /** As {@link Condition#holds}. */
    Set<Condition.Hold> holds(Probability p);

    /** As {@link StoppingRule#isMonotone}. */
    default boolean isMonotone() {
        return true;
    }

    default Set<Probability> turningPoints() {
        return Set.of();
    }
}
