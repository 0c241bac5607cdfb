package org.winrate.inference;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.winrate.rule.Exit;
import org.winrate.rule.Score;

/**
 * What a score says about the true win rate.
 *
 * <p>Exact results rank outcomes stagewise, from low to high: lower exits by increasing trials; runs that reach the cap
 * or never end; upper exits by decreasing trials. At the same trial, more wins rank higher. Figures are within 1e-9
 * relative; p-values under {@link org.winrate.Limits#SMALLEST_PROBABILITY} may lose digits or underflow to 0.
 */
public final class Estimate {
    /** How an estimate was made. */
    public enum Method {
        /** From the exact law of the rule that ended the run. */
        EXACT,
        /** From Robbins' confidence sequence, which holds whenever and why ever the run was stopped. */
        ANYTIME
    }

    /** The figures that exist only for a run that a rule has ended. */
    record Stopped(Exit exit, double unbiased, double medianUnbiased, double pGreater, double pLess) {}

    private final Score score;
    private final double low;
    private final double high;
    private final double pValue;
    private final @Nullable Stopped stopped;

    Estimate(Score score, double low, double high, double pValue, @Nullable Stopped stopped) {
        this.score = score;
        this.low = low;
        this.high = high;
        this.pValue = pValue;
        this.stopped = stopped;
    }

    /** Returns the score that was seen. */
    public Score score() {
        return score;
    }

    /** Returns how the run ended; nothing if no rule was given or it has not fired. */
    public Optional<Exit> exit() {
        return Optional.ofNullable(stopped).map(Stopped::exit);
    }

    /** Returns how this estimate was made. The optional figures are present for {@link Method#EXACT} only. */
    public Method method() {
        return stopped == null ? Method.ANYTIME : Method.EXACT;
    }

    /** Returns wins / trials. */
    public double naive() {
        return (double) score.wins() / score.trials();
    }

    /**
     * Returns the estimate of Girshick, Mosteller and Savage: of the paths that stop at this score, the share that open
     * with a win. It is unbiased where the rule is sure to end and no run is left out. Over the runs that reach an
     * open-ended target at p &lt; ½ it averages 1 − p. For a target of 1 it is only ever 0 or 1.
     */
    public OptionalDouble unbiased() {
        return figure(Stopped::unbiased);
    }

    /** Returns the mean of the two win rates at which one of the tails of this outcome is ½. */
    public OptionalDouble medianUnbiased() {
        return figure(Stopped::medianUnbiased);
    }

    /** Returns the lower end of an interval that covers the true win rate at the confidence level or more. */
    public double low() {
        return low;
    }

    /** Returns the upper end of the interval. */
    public double high() {
        return high;
    }

    /** Returns the two-sided p-value against the null. If exact, it is twice the smaller tail, at most 1. */
    public double pValue() {
        return pValue;
    }

    /** Returns the chance at the null of an outcome that ranks at least as high. */
    public OptionalDouble pGreater() {
        return figure(Stopped::pGreater);
    }

    /** Returns the chance at the null of an outcome that ranks at least as low. */
    public OptionalDouble pLess() {
        return figure(Stopped::pLess);
    }

    private OptionalDouble figure(ToDoubleFunction<Stopped> field) {
        return stopped == null ? OptionalDouble.empty() : OptionalDouble.of(field.applyAsDouble(stopped));
    }

    @Override
    public String toString() {
        return "Estimate[" + score + ", low=" + low + ", high=" + high + ", pValue=" + pValue
                + (stopped == null ? "" : ", " + stopped) + "]";
    }
}
