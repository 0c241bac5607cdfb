package org.winrate.design;

import java.util.OptionalLong;
import org.winrate.ArgumentException;
import org.winrate.Probability;
import org.winrate.inference.Split;
import org.winrate.internal.numeric.Checks;
import org.winrate.rule.Exit;
import org.winrate.rule.Look;

/**
 * What a one-sided test must achieve. At the win rate p0, its chance of success must be at most alpha. At another win
 * rate p1, that chance must be at least the power.
 *
 * <p>If p1 is above p0, a test succeeds by taking an upper exit. If p1 is under p0, a lower rate is the better one, as for
 * side effects or flaky tests, and a test succeeds by taking a lower exit.
 *
 * <p>The defaults are an alpha of 5% and a power of 80%. The class is immutable.
 */
public final class Goal {
    private final Probability p0;
    private final Probability p1;
    private final Probability alpha;
    private final Probability power;
    private final OptionalLong maxTrials;

    private Goal(Probability p0, Probability p1, Probability alpha, Probability power, OptionalLong maxTrials) {
        this.p0 = Checks.interior("p0", p0);
        this.p1 = Checks.interior("p1", p1);
        this.alpha = Checks.interior("alpha", alpha);
        this.power = Checks.interior("the power", power);
        this.maxTrials = maxTrials;
    }

    /** Returns the goal of telling p0 from p1, which may be higher or lower. */
    public static Goal of(Probability p0, Probability p1) {
        if (p1.equals(p0)) {
            throw new ArgumentException("p1 must differ from p0");
        }
        return new Goal(p0, p1, Probability.of(5, 100), Probability.of(80, 100), OptionalLong.empty());
    }

    /**
     * Returns the goal of an A/B test that must detect this relative lift. A lift of 0.1 means 10% more conversions,
     * and one of −0.1 means 10% fewer.
     */
    public static Goal ofLift(double lift, Split split) {
        if (lift == 0) {
            throw new ArgumentException("the lift must be above or below 0");
        }
        return of(split.treatment(), split.winRate(lift));
    }

    /** Returns a copy that allows this chance of success at p0. */
    public Goal withAlpha(Probability alpha) {
        return new Goal(p0, p1, alpha, power, maxTrials);
    }

    /** Returns a copy that needs this chance of success at p1. */
    public Goal withPower(Probability power) {
        return new Goal(p0, p1, alpha, power, maxTrials);
    }

    /** Returns a copy whose test may take at most this many trials. */
    public Goal withMaxTrials(long trials) {
        return new Goal(p0, p1, alpha, power, OptionalLong.of(Checks.count("the cap", trials, 1)));
    }

    /** Returns the win rate at which the test should fail. */
    public Probability p0() {
        return p0;
    }

    /** Returns the win rate at which the test should succeed. */
    public Probability p1() {
        return p1;
    }

    /** Returns whether p1 is under p0. */
    public boolean isLowerBetter() {
        return p1.compareTo(p0) < 0;
    }

    /** Returns the exit by which a test of this goal succeeds. */
    public Exit successExit() {
        return isLowerBetter() ? Exit.LOWER : Exit.UPPER;
    }

    /** Returns the chance of success that is allowed at p0. */
    public Probability alpha() {
        return alpha;
    }

    /** Returns the chance of success that is needed at p1. */
    public Probability power() {
        return power;
    }

    /** Returns the cap, if one was set. */
    public OptionalLong maxTrials() {
        return maxTrials;
    }

    /**
     * Returns the smallest fixed sample with which an exact binomial test meets this goal. The goal's cap is ignored.
     * Because wins are whole numbers, some slightly larger samples may fail to meet the goal.
     *
     * @throws org.winrate.LimitException if the sample is over a million
     */
    public long fixedTrials() {
        NumericGoal numericGoal = new NumericGoal(this);
        return numericGoal.firstFixedSizeFrom(numericGoal.fewestTrials());
    }

    @Override
    public String toString() {
        return "Goal[p0=" + p0.doubleValue() + ", p1=" + p1.doubleValue() + ", alpha=" + alpha.doubleValue()
                + ", power=" + power.doubleValue()
                + (maxTrials.isPresent() ? ", maxTrials=" + maxTrials.getAsLong() : "") + "]";
    }

    /**
     * Returns the look at which this goal's test fails with so few good outcomes, and succeeds with so many. A good outcome
     * is a win if a higher rate is better, and otherwise a loss. The searches count only good outcomes (see {@link
     * NumericGoal}), and this turns their bounds back into wins. A bound that no score can meet is left out.
     */
    Look look(long trials, long failsAtMost, long succeedsAtLeast) {
        long lower = isLowerBetter() ? trials - succeedsAtLeast : failsAtMost;
        long upper = isLowerBetter() ? Math.max(0, trials - failsAtMost) : succeedsAtLeast;
        Look look = lower < 0 ? Look.at(trials) : Look.at(trials).withLower(lower);
        return upper > trials ? look : look.withUpper(upper);
    }

    /** Returns the chance of a good outcome at this win rate. */
    Probability goodRate(Probability winRate) {
        return isLowerBetter() ? winRate.complement() : winRate;
    }

    /**
     * Checks that the power is above alpha. The {@code with…} methods cannot check this, because a caller sets the two
     * one at a time, and the pair may be invalid in between.
     */
    void checkPowerAboveAlpha() {
        if (power.compareTo(alpha) <= 0) {
            throw new ArgumentException("the power must be above alpha");
        }
    }
}
