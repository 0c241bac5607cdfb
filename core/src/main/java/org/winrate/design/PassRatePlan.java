package org.winrate.design;

import org.winrate.outcome.Outcomes;
import org.winrate.rule.Exit;
import org.winrate.rule.StoppingRule;

/**
 * A test that meets a {@link PassRateGoal}, with its exact errors and lengths. To run it, give its rule to a {@link
 * org.winrate.inference.RunMonitor}, and add outcomes until that has stopped.
 */
public final class PassRatePlan {
    private final StoppingRule rule;
    private final Outcomes ifGood;
    private final Outcomes ifBad;

    PassRatePlan(StoppingRule rule, Outcomes ifGood, Outcomes ifBad) {
        this.rule = rule;
        this.ifGood = ifGood;
        this.ifBad = ifBad;
    }

    /** Returns the rule. An upper exit is a pass and a lower one a fail, and every run takes one of the two. */
    public StoppingRule rule() {
        return rule;
    }

    /** Returns the length of the longest test. */
    public long maxTrials() {
        return rule.cap().orElseThrow();
    }

    /** Returns the true chance of passing at the bad rate. At any lower rate it is smaller. */
    public double falsePass() {
        return ifBad.probability(Exit.UPPER);
    }

    /** Returns the true chance of failing at the good rate. At any higher rate it is smaller. */
    public double falseFail() {
        return ifGood.probability(Exit.LOWER);
    }

    /** Returns the average length of the test at the good rate. */
    public double expectedTrialsIfGood() {
        return ifGood.trials().mean();
    }

    /** Returns the average length of the test at the bad rate. */
    public double expectedTrialsIfBad() {
        return ifBad.trials().mean();
    }

    @Override
    public String toString() {
        return "PassRatePlan[maxTrials=" + maxTrials() + ", falsePass=" + falsePass() + ", falseFail=" + falseFail()
                + "]";
    }
}
