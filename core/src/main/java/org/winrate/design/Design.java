package org.winrate.design;

import org.winrate.Progress;
import org.winrate.outcome.Outcomes;
import org.winrate.rule.Exit;
import org.winrate.rule.Look;
import org.winrate.rule.StoppingRule;

/** A test of a {@link Goal}, with what it really achieves. The figures are those of {@link Outcomes} for its rule. */
public final class Design {
    private final Goal goal;
    private final StoppingRule rule;
    private final Outcomes atP0;
    private final Outcomes atP1;

    Design(Goal goal, StoppingRule rule, Progress progress) {
        this.goal = goal;
        this.rule = rule;
        this.atP0 = Outcomes.of(rule, goal.p0(), progress);
        this.atP1 = Outcomes.of(rule, goal.p1(), progress);
    }

    /** Returns a look, with no bound on a side where no score can meet it. */
    static Look look(long trials, long lower, long upper) {
        Look look = lower < 0 ? Look.at(trials) : Look.at(trials).withLower(lower);
        return upper > trials ? look : look.withUpper(upper);
    }

    /** Returns what was asked of it. */
    public Goal goal() {
        return goal;
    }

    /** Returns the rule. An upper exit is a success. */
    public StoppingRule rule() {
        return rule;
    }

    /** Returns the length of the longest run. */
    public long maxTrials() {
        return rule.cap().orElseThrow();
    }

    /** Returns the true chance of success at p0. */
    public double alpha() {
        return atP0.probability(Exit.UPPER);
    }

    /** Returns the true chance of success at p1. */
    public double power() {
        return atP1.probability(Exit.UPPER);
    }

    /** Returns the test's law at p0. */
    public Outcomes atP0() {
        return atP0;
    }

    /** Returns the test's law at p1. */
    public Outcomes atP1() {
        return atP1;
    }

    /** Returns the mean of the expected lengths at p0 and at p1. */
    public double expectedTrials() {
        return (atP0.trials().mean() + atP1.trials().mean()) / 2;
    }
}
