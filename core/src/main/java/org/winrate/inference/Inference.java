package org.winrate.inference;

import org.jspecify.annotations.Nullable;
import org.winrate.Probability;
import org.winrate.internal.Checks;
import org.winrate.internal.Coin;
import org.winrate.rule.Exit;
import org.winrate.rule.Score;
import org.winrate.rule.StoppingRule;

/** Estimates the true win rate from a final score. The defaults are 95% confidence and a null of ½. */
public final class Inference {
    private static final Probability DEFAULT_CONFIDENCE = Probability.of(95, 100);

    private final @Nullable StoppingRule rule;
    private final Probability confidence;
    private final Probability nullRate;

    private Inference(@Nullable StoppingRule rule, Probability confidence, Probability nullRate) {
        this.rule = rule;
        this.confidence = Checks.interior("the confidence", confidence);
        this.nullRate = Checks.interior("the null win rate", nullRate);
    }

    /** For a run played under this rule. A score at which the rule has not fired gets an anytime-valid answer. */
    public static Inference after(StoppingRule rule) {
        return new Inference(rule, DEFAULT_CONFIDENCE, Probability.HALF);
    }

    /** For a run that was stopped for any reason, or for none that is known. The price is a wider interval. */
    public static Inference anytime() {
        return new Inference(null, DEFAULT_CONFIDENCE, Probability.HALF);
    }

    /** Returns a copy whose intervals have this confidence, strictly between 0 and 1. */
    public Inference withConfidence(Probability level) {
        return new Inference(rule, level, nullRate);
    }

    /** As {@link #withConfidence(Probability)}. */
    public Inference withConfidence(double level) {
        return withConfidence(Probability.of(level));
    }

    /** Returns a copy whose p-values test this win rate, strictly between 0 and 1. */
    public Inference withNull(Probability winRate) {
        return new Inference(rule, confidence, winRate);
    }

    /** As {@link #withNull(Probability)}. */
    public Inference withNull(double winRate) {
        return withNull(Probability.of(winRate));
    }

    /**
     * Returns what the score says about the true win rate.
     *
     * @throws IllegalArgumentException if the score has no trials, or no run under the rule can have it
     */
    public Estimate estimate(Score score) {
        if (score.trials() == 0) {
            throw new IllegalArgumentException("an estimate needs at least one win or loss");
        }
        if (rule == null) {
            return ConfidenceSequence.estimate(score, risk(), Coin.of(nullRate));
        }
        long target = Checks.openTarget(rule.plainTarget().orElseThrow());
        if (score.wins() - score.losses() > target) {
            throw new IllegalArgumentException(
                    "a run with " + rule + " stops before it is " + (score.wins() - score.losses()) + " ahead");
        }
        return rule.exitAt(score)
                .map(exit -> exact(score, exit, new TargetRanking(target, score)))
                .orElseGet(() -> ConfidenceSequence.estimate(score, risk(), Coin.of(nullRate)));
    }

    private Estimate exact(Score score, Exit exit, Ranking ranking) {
        double greater = Math.min(1, ranking.tail(Side.AT_LEAST, Coin.of(nullRate)));
        double less = Math.min(1, ranking.tail(Side.AT_MOST, Coin.of(nullRate)));
        double median = (ranking.solve(Side.AT_LEAST, 0.5) + ranking.solve(Side.AT_MOST, 0.5)) / 2;
        return new Estimate(
                score,
                ranking.solve(Side.AT_LEAST, risk() / 2),
                ranking.solve(Side.AT_MOST, risk() / 2),
                Math.min(1, 2 * Math.min(greater, less)),
                new Estimate.Stopped(exit, ranking.unbiased(), median, greater, less));
    }

    private double risk() {
        return Coin.of(confidence).q();
    }
}
