package org.winrate.design;

import org.apache.commons.numbers.fraction.BigFraction;
import org.winrate.ArgumentException;
import org.winrate.Probability;
import org.winrate.outcome.Outcomes;
import org.winrate.rule.Exit;
import org.winrate.rule.StoppingRule;

/** A sequential A/B test, with what it really achieves. Lengths count the conversions of both arms together. */
public final class AbPlan {
    private final long target;
    private final long maxTrials;
    private final Outcomes withLift;
    private final Outcomes withoutLift;

    AbPlan(long target, long maxTrials, Probability p) {
        this.target = target;
        this.maxTrials = maxTrials;
        this.withLift = Outcomes.of(rule(), p);
        this.withoutLift = Outcomes.of(rule(), Probability.HALF);
    }

    /** Returns the lead at which the treatment is declared better. */
    public long target() {
        return target;
    }

    /** Returns the length at which the test gives up. */
    public long maxTrials() {
        return maxTrials;
    }

    /** Returns the target and the cap as a rule. */
    public StoppingRule rule() {
        return StoppingRule.target(target).cappedAt(maxTrials);
    }

    /** Returns the test's law at any true lift above −1. An upper exit declares the treatment better. */
    public Outcomes at(double lift) {
        if (!(lift > -1 && Double.isFinite(lift))) {
            throw new ArgumentException("a lift must be above -1, not " + lift);
        }
        return Outcomes.of(rule(), winProbability(lift));
    }

    static Probability winProbability(double lift) {
        BigFraction odds = BigFraction.from(lift).add(1);
        return Probability.of(odds.getNumerator(), odds.getNumerator().add(odds.getDenominator()));
    }

    /** Returns the true chance of declaring a winner when there is no lift. */
    public double alpha() {
        return withoutLift.probability(Exit.UPPER);
    }

    /** Returns the true chance of declaring a winner at the planned lift. */
    public double power() {
        return withLift.probability(Exit.UPPER);
    }

    /** Returns the expected length at the planned lift. */
    public double expectedTrials() {
        return withLift.trials().mean();
    }

    /** Returns the expected length when there is no lift. */
    public double expectedTrialsWithoutLift() {
        return withoutLift.trials().mean();
    }
}
