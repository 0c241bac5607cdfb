package org.winrate.rule;

import java.util.Optional;
import java.util.OptionalLong;
import org.winrate.internal.Checks;

/** A rule, fixed beforehand, that says from the score when a run ends. */
public final class StoppingRule {
    private final long lead;

    private StoppingRule(long lead) {
        this.lead = lead;
    }

    /** Stops with an upper exit when wins − losses reaches {@code lead}. */
    public static StoppingRule target(long lead) {
        return new StoppingRule(Checks.count("the target", lead, 1));
    }

    /** Returns the fewest wins that give an upper exit at this trial. A result above {@code trials} means none. */
    public long upperWins(long trials) {
        return (trials + lead + 1) >>> 1;
    }

    /** Returns how a run ends on arriving at this score, or nothing if it goes on. */
    public Optional<Exit> exitAt(Score score) {
        return score.wins() >= upperWins(score.trials()) ? Optional.of(Exit.UPPER) : Optional.empty();
    }

    /** Returns the lead at which the run stops, if that is its only boundary. */
    public OptionalLong plainTarget() {
        return OptionalLong.of(lead);
    }

    @Override
    public String toString() {
        return "target " + lead;
    }
}
