package org.winrate.inference;

import java.util.OptionalLong;
import org.winrate.ArgumentException;
import org.winrate.internal.numeric.Checks;
import org.winrate.internal.numeric.Meter;
import org.winrate.rule.Score;
import org.winrate.rule.StoppingRule;

/** The win counts, trial by trial, of the runs that are still going and have not passed a score's wins or losses. */
final class Paths {
    private static final long MAX_LOOKS = 1_000_000_000;

    private final StoppingRule rule;
    private final Score score;
    private long trial;
    private long fewestWins;
    private long mostWins;

    Paths(StoppingRule rule, Score score) {
        this.rule = rule;
        this.score = score;
    }

    /** Refuses a score that no run under the rule can have. */
    static void checkReachable(StoppingRule rule, Score score) {
        long cap = rule.cap().orElse(Long.MAX_VALUE);
        if (score.trials() > cap) {
            throw unreachable(rule, score, "that is " + score.trials() + " trials, and it stops at " + cap);
        }
        OptionalLong target = rule.plainTarget();
        if (target.isPresent()) {
            long lead = score.wins() - score.losses();
            if (lead > target.getAsLong()) {
                throw unreachable(
                        rule, score, "it stops at " + target.getAsLong() + " ahead, and that is " + lead + " ahead");
            }
            return;
        }
        long first = rule.nextLook(1);
        if (first < score.trials() && (score.trials() - first) / (rule.nextLook(first + 1) - first) > MAX_LOOKS) {
            throw Checks.pastLimit("the number of looks before this score", MAX_LOOKS);
        }
        Paths paths = new Paths(rule, score);
        for (long look = first; look < score.trials(); look = rule.nextLook(look + 1)) {
            Meter.checkCancelled();
            if (!paths.advanceTo(look)) {
                throw unreachable(rule, score, "in whatever order they come, it stops by trial " + look);
            }
        }
    }

    private static ArgumentException unreachable(StoppingRule rule, Score score, String reason) {
        return new ArgumentException("a run with " + rule + " cannot reach " + score.wins() + " wins and "
                + score.losses() + " losses: " + reason + ". Check the counts and the rule");
    }

    /** Moves on to a trial, with no look before it, and returns whether any run is left. */
    boolean advanceTo(long next) {
        mostWins = Math.min(Math.min(mostWins + (next - trial), score.wins()), rule.upperWins(next) - 1);
        fewestWins = Math.max(Math.max(fewestWins, next - score.losses()), rule.lowerWins(next) + 1);
        trial = next;
        return fewestWins <= mostWins;
    }

    long fewestWins() {
        return fewestWins;
    }

    long mostWins() {
        return mostWins;
    }
}
