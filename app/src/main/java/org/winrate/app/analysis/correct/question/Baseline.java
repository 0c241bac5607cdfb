package org.winrate.app.analysis.correct.question;

import java.util.Optional;
import org.winrate.Probability;
import org.winrate.app.parameter.BoundaryGoal;
import org.winrate.app.parameter.SprtSettings;
import org.winrate.inference.Split;
import org.winrate.rule.Payoff;

/** The win rate that luck is judged against, and where that rate comes from. */
public record Baseline(Probability rate, Origin origin) {
    /** In order of precedence. */
    public enum Origin {
        GIVEN,
        NO_LIFT,
        /** The p0 of a boundary file. */
        GOAL,
        BREAK_EVEN,
        SPRT,
        /** Nothing in the question implies a rate, so it is a half. */
        DEFAULT
    }

    static Baseline of(
            Optional<Probability> given,
            Optional<Split> split,
            Optional<BoundaryGoal> goal,
            Optional<Payoff> payoff,
            Optional<SprtSettings> sprt) {
        if (given.isPresent()) {
            return new Baseline(given.get(), Origin.GIVEN);
        } else if (split.isPresent()) {
            return new Baseline(split.get().treatment(), Origin.NO_LIFT);
        } else if (goal.isPresent()) {
            return new Baseline(goal.get().p0(), Origin.GOAL);
        } else if (payoff.isPresent()) {
            return new Baseline(payoff.get().breakEven(), Origin.BREAK_EVEN);
        } else if (sprt.isPresent()) {
            return new Baseline(sprt.get().p0(), Origin.SPRT);
        }
        return new Baseline(Probability.HALF, Origin.DEFAULT);
    }
}
