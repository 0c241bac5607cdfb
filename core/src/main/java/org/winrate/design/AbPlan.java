package org.winrate.design;

import org.winrate.Progress;
import org.winrate.inference.Inference;
import org.winrate.outcome.Outcomes;
import org.winrate.rule.StoppingRule;

/**
 * A sequential A/B test, with its exact error rates and lengths. A length counts the conversions of both arms together.
 */
public final class AbPlan {
    private final long target;
    private final Design design;

    AbPlan(long target, long maxTrials, Goal goal) {
        this.target = target;
        StoppingRule boundary = goal.isLowerBetter() ? StoppingRule.stopLoss(target) : StoppingRule.target(target);
        this.design = new Design(goal, boundary.cappedAt(maxTrials), Progress.NONE);
    }

    /** Returns this plan as a general {@link Design}, whose p0 is ½. */
    public Design design() {
        return design;
    }

    /** Returns the lead at which the treatment is declared better. For a negative lift it is the control's lead. */
    public long target() {
        return target;
    }

    /** Returns the number of conversions at which the test ends with no winner. */
    public long maxTrials() {
        return design.maxTrials();
    }

    /** Returns the target and the cap as a rule. For a negative lift the target is a stop-loss. */
    public StoppingRule rule() {
        return design.rule();
    }

    /** Returns the inference for a run of this test. Its p-values test a win rate of ½, which means no lift. */
    public Inference inference() {
        return design.inference();
    }

    /** Returns the test's law at any true lift above −1. The {@linkplain Goal#successExit exit that succeeds} declares the treatment better. */
    public Outcomes at(double lift) {
        return Outcomes.of(rule(), AbDesign.EVEN_SPLIT.winRate(lift));
    }

    /** Returns the true chance of declaring a winner when there is no lift. */
    public double alpha() {
        return design.alpha();
    }

    /** Returns the true chance of declaring a winner at the planned lift. */
    public double power() {
        return design.power();
    }

    /** Returns the expected length at the planned lift. */
    public double expectedTrials() {
        return design.atP1().trials().mean();
    }

    /** Returns the expected length when there is no lift. */
    public double expectedTrialsWithoutLift() {
        return design.atP0().trials().mean();
    }

    @Override
    public String toString() {
        return "AbPlan[target=" + target + ", maxTrials=" + maxTrials() + ", alpha=" + alpha() + ", power=" + power()
                + "]";
    }
}
