package org.winrate.design;

import java.util.function.LongPredicate;
import org.winrate.LimitException;
import org.winrate.Limits;
import org.winrate.Probability;
import org.winrate.inference.Split;
import org.winrate.internal.numeric.Checks;
import org.winrate.internal.numeric.Coin;
import org.winrate.internal.numeric.IntegerBisection;
import org.winrate.internal.numeric.SingleBarrierWalk;
import org.winrate.internal.numeric.SplitProbability;

/**
 * Plans the sequential A/B test of Evan Miller (2015), "Simple Sequential A/B Testing".
 *
 * <p>Visitors are split evenly. A conversion in the treatment is a win, and one in the control is a loss. The treatment
 * is declared better as soon as it leads by a target. If the conversions reach a cap first, the test ends with no
 * winner. For a lift of 10%, for example, the target is 106 and the cap is 2,922.
 *
 * <p>The test is one-sided. With no lift the win probability is ½, and with a relative lift X it is (1 + X)/(2 + X).
 *
 * <p>A negative lift asks for fewer conversions, as when they are cancellations or errors. The test is then the mirror image:
 * the treatment is declared better as soon as it is behind by the target.
 *
 * <p>The defaults are an alpha of 5% and a power of 80%.
 */
public final class AbDesign {
    /**
     * Alpha does not fall steadily as the target grows, because each cap is rounded up to its target's parity.
     * Bisection can therefore miss the smallest target, so this many targets under its result are also tried.
     */
    private static final int TARGETS_TO_RECHECK = 50;

    static final Split EVEN_SPLIT = new Split(Probability.HALF);

    private final Goal goal;

    private AbDesign(Goal goal) {
        this.goal = goal;
    }

    /** Plans for this relative lift in the conversion rate: 0.1 is 10% more conversions, and −0.1 is 10% fewer. */
    public static AbDesign forLift(double lift) {
        return new AbDesign(Goal.ofLift(lift, EVEN_SPLIT));
    }

    /** Returns a copy that allows this chance of declaring a winner when there is no lift. */
    public AbDesign withAlpha(Probability alpha) {
        return new AbDesign(goal.withAlpha(alpha));
    }

    /** As {@link #withAlpha(Probability)}. */
    public AbDesign withAlpha(double alpha) {
        return withAlpha(Probability.of(alpha));
    }

    /** Returns a copy that needs this chance of declaring a winner when the lift is real. */
    public AbDesign withPower(Probability power) {
        return new AbDesign(goal.withPower(power));
    }

    /** As {@link #withPower(Probability)}. */
    public AbDesign withPower(double power) {
        return withPower(Probability.of(power));
    }

    /** Returns the plan with the smallest cap that meets both alpha and the power. */
    public AbPlan plan() {
        goal.checkPowerAboveAlpha();
        // A larger target needs a larger cap to reach the power. So the best plan has the smallest target that meets
        // alpha at its own cap.
        double found =
                IntegerBisection.firstFromZero((double) Limits.MAX_TARGET / 4, d -> meetsAlpha((long) d + 1)) + 1;
        if (found > Limits.MAX_TARGET) {
            throw liftTooSmall();
        }
        long target = (long) found;
        for (long smaller = target - 1; smaller >= Math.max(1, target - TARGETS_TO_RECHECK); smaller--) {
            target = meetsAlpha(smaller) ? smaller : target;
        }
        if (smallestCapWithPower(target) > Limits.MAX_TRIALS) {
            throw liftTooSmall();
        }
        return new AbPlan(target, smallestCapWithPower(target), goal);
    }

    @Override
    public String toString() {
        return "AbDesign[goal=" + goal + "]";
    }

    private boolean meetsAlpha(long target) {
        long cap = Math.min(smallestCapWithPower(target), Limits.MAX_TRIALS);
        return new SingleBarrierWalk(target, Coin.of(0.5)).hitBy(cap).below()
                <= goal.alpha().doubleValue();
    }

    private long smallestCapWithPower(long target) {
        Coin lifted = Coin.of(goal.goodRate(goal.p1()));
        SingleBarrierWalk barrier = new SingleBarrierWalk(target, lifted);
        SplitProbability wanted = SplitProbability.atLevel(goal.power());
        LongPredicate hasPower = cap -> barrier.hitBy(cap).reaches(wanted);
        // A cap of twice the mean length usually has the power. If it does, the bisection can start from a much smaller
        // range.
        long likelyEnough = (long) Math.min(Limits.MAX_TRIALS, 2 * target / lifted.edge());
        return IntegerBisection.first(
                target, hasPower.test(likelyEnough) ? likelyEnough : Limits.MAX_TRIALS + 1, hasPower);
    }

    private static LimitException liftTooSmall() {
        return new LimitException("so small a lift is past the limits of " + Checks.spelled(Limits.MAX_TARGET)
                + " on the target and " + Checks.spelled((double) Limits.MAX_TRIALS) + " on the length");
    }
}
