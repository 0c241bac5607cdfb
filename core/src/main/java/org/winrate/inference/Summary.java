package org.winrate.inference;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.winrate.rule.Score;

/**
 * The averages over many runs of one rule. Averaging the runs' win rates stays biased however many there are. Averaging
 * their unbiased estimates does not, provided that no run is left out.
 */
public final class Summary {
    private final long runs;
    private final long unfinished;
    private final double meanNaive;
    private final double meanUnbiased;
    private final double squares;
    private final double pooled;

    /** Takes how often each final score occurred. */
    Summary(Map<Score, Long> ended, ToDoubleFunction<Score> unbiased, long unfinished) {
        Map<Score, Double> estimates = new HashMap<>();
        ended.keySet().forEach(score -> estimates.put(score, unbiased.applyAsDouble(score)));
        ToDoubleFunction<Score> estimate = score -> Objects.requireNonNull(estimates.get(score));
        this.runs = ended.values().stream().reduce(0L, Math::addExact);
        this.unfinished = unfinished;
        this.meanNaive = sum(ended, score -> (double) score.wins() / score.trials()) / runs;
        double mean = sum(ended, estimate) / runs;
        this.meanUnbiased = mean;
        this.squares = sum(ended, score -> Math.pow(estimate.applyAsDouble(score) - mean, 2));
        this.pooled = sum(ended, Score::wins) / sum(ended, Score::trials);
    }

    private static double sum(Map<Score, Long> counts, ToDoubleFunction<Score> value) {
        return counts.entrySet().stream()
                .mapToDouble(entry -> entry.getValue() * value.applyAsDouble(entry.getKey()))
                .sum();
    }

    /** Returns how many runs the rule ended. The other figures are over these, and empty if there are none. */
    public long runs() {
        return runs;
    }

    /** Returns how many runs stop short of the rule. Leaving them out selects the rest. */
    public long unfinished() {
        return unfinished;
    }

    /** Returns the average of the runs' win rates. */
    public OptionalDouble meanNaive() {
        return given(1, meanNaive);
    }

    /** Returns the average of the runs' unbiased estimates. */
    public OptionalDouble meanUnbiased() {
        return given(1, meanUnbiased);
    }

    /** Returns the standard error of {@link #meanUnbiased()}, from the spread of two runs or more. */
    public OptionalDouble standardError() {
        return given(2, Math.sqrt(squares / (runs - 1.0) / runs));
    }

    /** Returns all the wins over all the trials. Its bias shrinks as runs are added. */
    public OptionalDouble pooled() {
        return given(1, pooled);
    }

    private OptionalDouble given(long leastRuns, double value) {
        return runs >= leastRuns ? OptionalDouble.of(value) : OptionalDouble.empty();
    }
}
