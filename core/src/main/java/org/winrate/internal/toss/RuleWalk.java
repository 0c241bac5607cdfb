package org.winrate.internal.toss;

import java.util.Optional;
import org.winrate.internal.Checks;
import org.winrate.internal.Meter;
import org.winrate.rule.Exit;
import org.winrate.rule.Score;
import org.winrate.rule.StoppingRule;

/** Plays any rule, leaping each time towards the earliest trial at which the run could end. */
record RuleWalk(StoppingRule rule) implements Walk {
    @Override
    public void play(Tosses tosses, Tally tally) {
        long wins = 0;
        long trials = 0;
        for (int steps = 1; trials < Checks.MAX_TRIALS; steps++) {
            long safe = Math.min(rule.earliestStop(Score.of(wins, trials - wins)), Checks.MAX_TRIALS) - trials;
            long leap = Tosses.leapWithin(safe);
            wins += tosses.wins(leap);
            trials += leap;
            Optional<Exit> exit = leap == safe ? rule.exitAt(Score.of(wins, trials - wins)) : Optional.empty();
            if (exit.isPresent()) {
                tally.add(wins, trials, exit.get(), /* pastLimit= */ false);
                return;
            }
            if (steps % 4096 == 0) {
                Meter.checkCancelled();
            }
        }
        tally.add(wins, trials, Exit.CAP, /* pastLimit= */ true);
    }
}
