package org.winrate.design;

import java.math.BigInteger;
import java.util.OptionalLong;
import org.winrate.ArgumentException;
import org.winrate.Probability;
import org.winrate.Progress;
import org.winrate.SmallCapException;
import org.winrate.internal.numeric.Checks;
import org.winrate.internal.numeric.Coin;
import org.winrate.outcome.Outcomes;
import org.winrate.rule.StoppingRule;

/**
 * What a test of something that works only most of the time must achieve, such as a flaky test or an evaluation. A
 * component whose runs succeed at the good rate should pass, and one at the bad rate should fail. Between the two rates,
 * either decision is acceptable.
 *
 * <p>By default a bad component may pass in 5% of tests, and a good one may fail in 1%. The class is immutable.
 */
public final class PassRateGoal {
    private final Probability good;
    private final Probability bad;
    private final Probability falsePass;
    private final Probability falseFail;
    private final OptionalLong maxTrials;

    private PassRateGoal(
            Probability good, Probability bad, Probability falsePass, Probability falseFail, OptionalLong maxTrials) {
        this.good = good;
        this.bad = bad;
        this.falsePass = Checks.interior("the chance of a false pass", falsePass);
        this.falseFail = Checks.interior("the chance of a false fail", falseFail);
        this.maxTrials = maxTrials;
    }

    /** Returns the goal of telling a good rate from a lower, bad one. The good rate may be 1, and the bad one 0. */
    public static PassRateGoal of(Probability good, Probability bad) {
        if (good.compareTo(bad) <= 0) {
            throw new ArgumentException("the good rate must be above the bad rate");
        }
        return new PassRateGoal(good, bad, Probability.of(5, 100), Probability.of(1, 100), OptionalLong.empty());
    }

    /** Returns a copy that allows this chance of passing at the bad rate. */
    public PassRateGoal withFalsePass(Probability chance) {
        return new PassRateGoal(good, bad, chance, falseFail, maxTrials);
    }

    /** Returns a copy that allows this chance of failing at the good rate. */
    public PassRateGoal withFalseFail(Probability chance) {
        return new PassRateGoal(good, bad, falsePass, chance, maxTrials);
    }

    /** Returns a copy whose test may take at most this many trials. A lower cap makes the average test longer. */
    public PassRateGoal withMaxTrials(long trials) {
        return new PassRateGoal(good, bad, falsePass, falseFail, OptionalLong.of(Checks.count("the cap", trials, 1)));
    }

    /** Returns the win rate at which the test should pass. */
    public Probability good() {
        return good;
    }

    /** Returns the win rate at which the test should fail. */
    public Probability bad() {
        return bad;
    }

    /** As {@link #plan(Progress)}, with no listener. */
    public PassRatePlan plan() {
        return plan(Progress.NONE);
    }

    /**
     * Returns the {@linkplain Shortest shortest test} for this goal. If the good rate is 1, a single loss proves that the
     * component is not good. The test then fails at the first loss, and passes after just enough wins in a row.
     *
     * @throws SmallCapException if no test is found within the cap
     * @throws org.winrate.LimitException if the two rates are so close that the test, or the search for it, is too long
     */
    public PassRatePlan plan(Progress progress) {
        if (falsePass.compareTo(falseFail.complement()) >= 0) {
            throw new ArgumentException("the chances of a false pass and a false fail must add up to less than 100%");
        }
        if (good.isOne()) {
            long wins = shortestUnlikelyStreak(bad, falsePass);
            return firstTo(wins, 1, progress);
        }
        if (bad.isZero()) {
            long losses = shortestUnlikelyStreak(good.complement(), falseFail);
            return firstTo(1, losses, progress);
        }
        Goal uncapped = Goal.of(bad, good).withAlpha(falsePass).withPower(falseFail.complement());
        Goal goal = maxTrials.isPresent() ? uncapped.withMaxTrials(maxTrials.getAsLong()) : uncapped;
        Design design = Shortest.of(goal, 1, progress).design();
        return new PassRatePlan(design.rule(), design.atP1(), design.atP0());
    }

    private PassRatePlan firstTo(long wins, long losses, Progress progress) {
        long longest = wins + losses - 1;
        if (longest > maxTrials.orElse(longest)) {
            throw new SmallCapException(longest, longest);
        }
        StoppingRule rule =
                StoppingRule.maxWins(wins).or(StoppingRule.maxLosses(losses)).cappedAt(longest);
        return new PassRatePlan(rule, Outcomes.of(rule, good, progress), Outcomes.of(rule, bad, progress));
    }

    /** Returns the smallest n for which rateⁿ is at most the allowed chance. */
    private static long shortestUnlikelyStreak(Probability rate, Probability allowed) {
        double length = rate.isZero()
                ? 1
                : Math.max(1, Coin.of(allowed).logP() / Coin.of(rate).logP());
        if (length > NumericGoal.MAX_FIXED_TRIALS) {
            throw Checks.pastLimit("the sample that so small a difference needs", NumericGoal.MAX_FIXED_TRIALS);
        }
        int nearest = (int) Math.round(length);
        if (Math.abs(length - nearest) > 1e-12 * length) {
            return (long) Math.ceil(length);
        }
        // Rounding cannot be trusted this near a whole number, as when 10% squared is compared with 1%.
        BigInteger streak = rate.numerator().pow(nearest).multiply(allowed.denominator());
        BigInteger limit = rate.denominator().pow(nearest).multiply(allowed.numerator());
        return streak.compareTo(limit) <= 0 ? nearest : nearest + 1L;
    }

    @Override
    public String toString() {
        return "PassRateGoal[good=" + good.doubleValue() + ", bad=" + bad.doubleValue() + ", falsePass="
                + falsePass.doubleValue() + ", falseFail=" + falseFail.doubleValue()
                + (maxTrials.isPresent() ? ", maxTrials=" + maxTrials.getAsLong() : "") + "]";
    }
}
