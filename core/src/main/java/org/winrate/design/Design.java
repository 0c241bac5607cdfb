package org.winrate.design;

import org.winrate.Probability;
import org.winrate.Progress;
import org.winrate.inference.Inference;
import org.winrate.outcome.Outcomes;
import org.winrate.rule.StoppingRule;

/**
 * A stopping rule that meets a {@link Goal}, with its exact error rates and lengths. Only a test whose looks were {@linkplain
 * ErrorSpending#at fixed beforehand} can fall short of the goal's power.
 */
public final class Design {
    private final Goal goal;
    private final StoppingRule rule;
    private final Outcomes atP0;
    private final Outcomes atP1;

    Design(Goal goal, StoppingRule rule, Progress progress) {
        this.goal = goal;
        this.rule = rule;
        this.atP0 = law(goal.p0(), progress);
        this.atP1 = law(goal.p1(), progress);
    }

    /**
     * The bounds of a last look leave no run to end at the cap. A full computation would repeat its pass more finely in
     * search of such runs, and a quick one does not.
     */
    private Outcomes law(Probability p, Progress progress) {
        return Outcomes.ifQuick(rule, p).orElseGet(() -> Outcomes.of(rule, p, progress));
    }

    /** Returns the goal that this design was made for. */
    public Goal goal() {
        return goal;
    }

    /** Returns the rule. It succeeds by the goal's {@linkplain Goal#successExit exit}. */
    public StoppingRule rule() {
        return rule;
    }

    /**
     * Returns the inference for a run of this design. It allows for the design's rule, and its p-values test the goal's
     * p0. The confidence is the usual 95%, whatever the goal's alpha.
     */
    public Inference inference() {
        return Inference.after(rule).withNull(goal.p0());
    }

    /** Returns the length of the longest run. */
    public long maxTrials() {
        return rule.cap().orElseThrow();
    }

    /** Returns the true chance of success at p0. */
    public double alpha() {
        return atP0.probability(goal.successExit());
    }

    /** Returns the true chance of success at p1. */
    public double power() {
        return atP1.probability(goal.successExit());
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

    @Override
    public String toString() {
        return "Design[maxTrials=" + maxTrials() + ", alpha=" + alpha() + ", power=" + power() + ", expectedTrials="
                + expectedTrials() + "]";
    }
}
