package org.winrate.inference;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.winrate.ArgumentException;
import org.winrate.Probability;
import org.winrate.Progress;
import org.winrate.internal.numeric.Checks;
import org.winrate.internal.numeric.Coin;
import org.winrate.internal.numeric.Meter;
import org.winrate.internal.pass.Pass;
import org.winrate.internal.pass.Shapes;
import org.winrate.rule.Score;
import org.winrate.rule.StoppingRule;

/** Estimates the true win rate from a final score. The defaults are 95% confidence and a null of ½. */
public final class Inference {
    private static final Probability DEFAULT_CONFIDENCE = Probability.of(95, 100);

    private final @Nullable StoppingRule rule;
    private final Probability confidence;
    private final Probability nullRate;

    private final Progress progress;

    private Inference(@Nullable StoppingRule rule, Probability confidence, Probability nullRate, Progress progress) {
        this.progress = progress;
        this.rule = rule;
        this.confidence = Checks.interior("the confidence", confidence);
        this.nullRate = Checks.interior("the null win rate", nullRate);
    }

    /** For a run played under this rule. A score at which the rule has not fired gets an anytime-valid answer. */
    public static Inference after(StoppingRule rule) {
        return new Inference(rule, DEFAULT_CONFIDENCE, Probability.HALF, Progress.NONE);
    }

    /** For a run that was stopped for any reason, or for none that is known. The price is a wider interval. */
    public static Inference anytime() {
        return new Inference(null, DEFAULT_CONFIDENCE, Probability.HALF, Progress.NONE);
    }

    /** Returns a copy whose intervals have this confidence, strictly between 0 and 1. */
    public Inference withConfidence(Probability level) {
        return new Inference(rule, level, nullRate, progress);
    }

    /** As {@link #withConfidence(Probability)}. */
    public Inference withConfidence(double level) {
        return withConfidence(Probability.of(level));
    }

    /** Returns a copy whose p-values test this win rate, strictly between 0 and 1. */
    public Inference withNull(Probability winRate) {
        return new Inference(rule, confidence, winRate, progress);
    }

    /** As {@link #withNull(Probability)}. */
    public Inference withNull(double winRate) {
        return withNull(Probability.of(winRate));
    }

    /** Returns a copy that reports the progress of its passes. */
    public Inference withProgress(Progress listener) {
        return new Inference(rule, confidence, nullRate, listener);
    }

    /**
     * Returns what the score says about the true win rate.
     *
     * @throws IllegalArgumentException if the score has no trials, or no run under the rule can have it
     * @throws org.winrate.LimitException if a pass would take more than about a minute
     */
    public Estimate estimate(Score score) {
        return estimateAll(List.of(score)).get(0);
    }

    /** Returns the estimate for each of many runs under the same rule. They share the work of one pass. */
    public List<Estimate> estimateAll(List<Score> scores) {
        Function<Score, Optional<Ranking>> rankings = rankings(new LinkedHashSet<>(scores));
        Map<Score, Estimate> known = new HashMap<>();
        Function<Score, Estimate> estimator =
                score -> rankings.apply(score).map(this::exact).orElseGet(() -> anytime(score));
        return scores.stream()
                .map(score -> known.computeIfAbsent(score, estimator))
                .toList();
    }

    /** Averages many runs under the same rule, given how many of them stopped at each score. */
    public Summary summarize(Map<Score, Long> counts) {
        Function<Score, Optional<Ranking>> rankings = rankings(counts.keySet());
        Map<Score, Long> ended = new LinkedHashMap<>();
        long unfinished = 0;
        for (Map.Entry<Score, Long> runs : counts.entrySet()) {
            Checks.count("the number of runs", runs.getValue(), 0);
            if (rankings.apply(runs.getKey()).isPresent()) {
                ended.put(runs.getKey(), runs.getValue());
            } else {
                unfinished = Math.addExact(unfinished, runs.getValue());
            }
        }
        return new Summary(ended, score -> rankings.apply(score).orElseThrow().unbiased(), unfinished);
    }

    /** Checks the scores, and returns what ranks each of those that the rule has ended. */
    private Function<Score, Optional<Ranking>> rankings(Set<Score> scores) {
        if (scores.stream().anyMatch(score -> score.trials() == 0)) {
            throw new ArgumentException("an estimate needs at least one win or loss");
        }
        StoppingRule given = rule;
        if (given == null) {
            return score -> Optional.empty();
        }
        OptionalLong lead = Shapes.barrier(given);
        List<Score> ended =
                scores.stream().filter(score -> given.exitAt(score).isPresent()).toList();
        if (lead.isPresent() || ended.isEmpty()) {
            scores.forEach(score -> Paths.checkReachable(given, score));
            return score -> given.exitAt(score).map(exit -> new TargetRanking(lead.getAsLong(), score, exit));
        }
        Pass pass = PassRanking.passFor(given, ended);
        // The limit comes first, since following the paths to a score past it is slow too.
        pass.workload().checked();
        scores.forEach(score -> Paths.checkReachable(given, score));
        PathTable table = new PathTable(pass, progress);
        return score -> given.exitAt(score).map(exit -> new PassRanking(given, score, exit, table, progress));
    }

    private Estimate anytime(Score score) {
        return ConfidenceSequence.estimate(score, risk(), Coin.of(nullRate));
    }

    private Estimate exact(Ranking ranking) {
        Meter.checkCancelled();
        double unbiased = ranking.unbiased();
        double median = (ranking.solve(Side.AT_LEAST, 0.5) + ranking.solve(Side.AT_MOST, 0.5)) / 2;
        double low = ranking.solve(Side.AT_LEAST, risk() / 2);
        double high = ranking.solve(Side.AT_MOST, risk() / 2);
        double greater = Math.min(1, ranking.tail(Side.AT_LEAST, Coin.of(nullRate)));
        double less = Math.min(1, ranking.tail(Side.AT_MOST, Coin.of(nullRate)));
        return new Estimate(
                ranking.score(),
                low,
                high,
                Math.min(1, 2 * Math.min(greater, less)),
                new Estimate.Stopped(ranking.exit(), unbiased, median, greater, less));
    }

    private double risk() {
        return Coin.of(confidence).q();
    }
}
