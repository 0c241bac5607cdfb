package org.winrate.design;

import java.util.List;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.InverseErfc;
import org.winrate.ArgumentException;
import org.winrate.Progress;
import org.winrate.SmallCapException;
import org.winrate.internal.numeric.Checks;
import org.winrate.rule.Look;
import org.winrate.rule.StoppingRule;

/**
 * A group-sequential test whose bounds come from an error-spending function, computed on the exact binomial law.
 *
 * <p>With K looks in N trials, look i is at trial ⌈iN/K⌉. A {@link Shape} says how much of alpha may have been spent by
 * each look. Each look gets the lowest upper bound that keeps the total chance of success so far, at p0, within that
 * allowance. N is the smallest length at which the resulting test has the power.
 *
 * <p>The looks can instead be {@linkplain #at given}, and need not be evenly spaced. N is then the last of them, and the power
 * is whatever they give. If a lower rate is better, the upper and the lower bounds exchange their parts.
 *
 * <p>The method is from Lan and DeMets (1983), "Discrete sequential boundaries for clinical trials", <i>Biometrika</i>.
 * The class is immutable.
 */
public final class ErrorSpending {
    private static final int MAX_LOOKS = 100;

    /** A spending function: how much of an error rate may have been spent after a share t of the trials. */
    public enum Shape {
        /** 2 − 2Φ(z/√t), where z is the normal quantile at 1 − error/2. It spends little at the early looks. */
        OBRIEN_FLEMING,
        /** The error times ln(1 + (e − 1)t). It spends much more at the early looks. */
        POCOCK;

        double allowed(double error, double share) {
            if (share == 1) {
                return error;
            }
            return switch (this) {
                case OBRIEN_FLEMING -> Erfc.value(InverseErfc.value(error) / Math.sqrt(share));
                case POCOCK -> error * Math.log1p((Math.E - 1) * share);
            };
        }
    }

    private final int looks;

    /** The trials of the looks, or none if they are evenly spaced in a length that is still to be found. */
    private final List<Long> givenLooks;

    private final Shape shape;
    private final boolean futility;

    private ErrorSpending(int looks, List<Long> givenLooks, Shape shape, boolean futility) {
        this.looks = looks;
        this.givenLooks = givenLooks;
        this.shape = shape;
        this.futility = futility;
    }

    /** Returns a test with from 1 to 100 looks, which can stop early only for success. */
    public static ErrorSpending of(int looks, Shape shape) {
        checkLookCount(looks);
        return new ErrorSpending(looks, List.of(), shape, /* futility= */ false);
    }

    /**
     * Returns a test that looks after each of these numbers of trials, and can stop early only for success. There may be
     * from 1 to 100 of them, in increasing order and up to a million.
     */
    public static ErrorSpending at(List<Long> trials, Shape shape) {
        checkLookCount(trials.size());
        long previous = 0;
        for (long look : trials) {
            if (Checks.count("the trial of a look", look, 1) <= previous) {
                throw new ArgumentException("the looks must increase, but " + look + " follows " + previous);
            }
            previous = look;
        }
        Checks.atMost("the last look", previous, NumericGoal.MAX_FIXED_TRIALS);
        return new ErrorSpending(trials.size(), List.copyOf(trials), shape, /* futility= */ false);
    }

    private static void checkLookCount(int looks) {
        Checks.count("the number of looks", Checks.atMost("the number of looks", looks, MAX_LOOKS), 1);
    }

    /**
     * Returns a copy that can also stop early for futility. Its bounds for failure spend beta at p1, with the same shape.
     * They are non-binding: alpha holds even if they are ignored.
     */
    public ErrorSpending withFutility() {
        return new ErrorSpending(looks, givenLooks, shape, /* futility= */ true);
    }

    /**
     * Returns the design with the smallest N that has the power. If the looks were given, it returns the design with
     * those looks, whose {@linkplain Design#power power} may be under the goal's.
     *
     * @throws ArgumentException if the looks were given, and are too early for any result to succeed
     * @throws SmallCapException if that N is over the goal's cap; or at once, if it may be and the search would be long
     * @throws org.winrate.LimitException before any progress is reported, if the search would take more than about a minute
     */
    public Design design(Goal goal, Progress progress) {
        List<Look> table = givenLooks.isEmpty() ? shortestTable(goal, progress) : tableAtGivenLooks(goal, progress);
        long trials = table.get(looks - 1).trials();
        if (trials > goal.maxTrials().orElse(trials)) {
            throw new SmallCapException(trials, trials);
        }
        return new Design(goal, StoppingRule.looks(table), progress);
    }

    private List<Look> tableAtGivenLooks(Goal goal, Progress progress) {
        NumericGoal numericGoal = new NumericGoal(goal);
        progress.update(0);
        SpendingBounds.Table table = SpendingBounds.exact(numericGoal, shape, futility)
                .at(givenLooks.stream().mapToLong(Long::longValue).toArray());
        if (!table.canSucceed()) {
            throw new ArgumentException("by trial " + givenLooks.get(looks - 1)
                    + " even the best result is more likely than alpha at p0, so the test could never succeed");
        }
        return table.looks(numericGoal);
    }

    private List<Look> shortestTable(Goal goal, Progress progress) {
        NumericGoal numericGoal = new NumericGoal(goal);
        SpendingSearch search = new SpendingSearch(numericGoal, looks, shape, futility);
        SearchLimits.accept(
                search.estimatedWork(),
                looks + " looks in over " + Checks.spelled(numericGoal.fewestTrials()) + " trials are",
                progress);
        if (goal.maxTrials().isPresent() && search.estimatedWork() > SearchLimits.MAX_WORK_BEFORE_REFUSING) {
            long enough = search.anyWorkingLength();
            if (goal.maxTrials().getAsLong() < enough) {
                throw new SmallCapException(enough, search.firstPossibleLength());
            }
        }
        return search.run(progress);
    }

    @Override
    public String toString() {
        return "ErrorSpending[looks=" + (givenLooks.isEmpty() ? looks : givenLooks) + ", shape=" + shape + ", futility="
                + futility + "]";
    }
}
