package org.winrate.rule;

import java.util.Optional;
import java.util.Set;
import org.winrate.Probability;

/** One reason to stop, with what the engines need to know beyond its boundary. {@code toString} names it. */
interface Condition extends Boundary {
    /** How a boundary lies against the expected path, p · trials, in the long run. */
    enum Hold {
        /** The path leaves through it at a steady speed. */
        CROSSED,
        /** It runs straight above the path. With a floor it makes a corridor, which every run soon leaves. */
        CEILING,
        /** It runs straight under the path. */
        FLOOR
    }

    /** Returns the exits that it has a boundary for. */
    Set<Exit> exits();

    /** Returns what is known to hold of it at this win probability. */
    Set<Hold> holds(Probability p);

    /** Returns the win probabilities at which {@link #holds} changes. */
    default Set<Probability> turningPoints() {
        return Set.of();
    }

    /** Returns a trial before which a run that is at this score cannot make it fire. It may have passed already. */
    default long earliestStop(long wins, long losses) {
        return nextLook(wins + losses + 1);
    }

    /** As {@link #earliestStop}, for a run that has nothing but wins from here on, or nothing but losses. */
    default long earliestStopOnStreak(long wins, long losses, boolean winning) {
        return earliestStop(wins, losses);
    }

    /** Returns the first trial from this one on at which it might fire. */
    default long nextLook(long trials) {
        return trials;
    }

    /** Returns its boundaries as leads, if they are nothing else. */
    default Optional<Leads> leads() {
        return Optional.empty();
    }

    /** Returns the win probability with no drift towards it, if it is one straight boundary. */
    default Optional<Probability> breakEven() {
        return Optional.empty();
    }
}
