package org.winrate.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.winrate.Close.assertRelative;

import java.util.HashMap;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.winrate.Probability;
import org.winrate.rule.Score;

/** What must hold however a record is stopped. The worst stop is at the first alarm, and its law is summed exactly. */
class UnderAnyStopTest {
    private record State(Transitions seen, boolean lastWon) {
        State then(boolean won) {
            Score one = won ? Score.of(1, 0) : Score.of(0, 1);
            return new State(seen.plus(new Transitions(NONE, lastWon ? one : NONE, lastWon ? NONE : one)), won);
        }
    }

    private static final Score NONE = Score.of(0, 0);

    /** Returns the chance that the alarm ever goes off within so many more trials. */
    private static <S> double everFires(
            Map<S, Double> start, int trials, double p, BiFunction<S, Boolean, S> next, Predicate<S> alarm) {
        Map<S, Double> quiet = start;
        for (int trial = 0; trial < trials; trial++) {
            Map<S, Double> after = new HashMap<>();
            quiet.forEach((state, chance) -> {
                after.merge(next.apply(state, true), chance * p, Double::sum);
                after.merge(next.apply(state, false), chance * (1 - p), Double::sum);
            });
            after.keySet().removeIf(alarm);
            quiet = after;
        }
        return 1 - quiet.values().stream().mapToDouble(chance -> chance).sum();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 0.3, 0.5, 0.8})
    void independentTrialsAreSeldomCalledDependent(double p) {
        Map<State, Double> first = Map.of(
                new State(new Transitions(Score.of(1, 0), NONE, NONE), true),
                p,
                new State(new Transitions(Score.of(0, 1), NONE, NONE), false),
                1 - p);
        assertThat(everFires(first, 90, p, State::then, state -> state.seen.pIndependent() <= 0.05))
                .isBetween(1e-6, 0.05);
    }

    @Test
    void theTestOfIndependenceIsALikelihoodRatio() {
        // WWWWWWLLLLLL. Jeffreys' forecaster gives (k + 1/2) / (n + 1) to what it has seen k times in n.
        double forecast = 0.5 * 0.5 / 6;
        for (int n = 0; n < 5; n++) {
            forecast *= Math.pow((n + 0.5) / (n + 1), 2);
        }
        assertRelative(
                new Transitions(Score.of(1, 0), Score.of(5, 1), Score.of(0, 5)).pIndependent(),
                Math.pow(0.5, 12) / forecast,
                1e-12);
    }

    @ParameterizedTest
    @CsvSource({"0.5,100", "0.05,100", "0.3,1", "0.7,2000"})
    void anIntervalForAPlannedLengthCoversAtEveryLength(double p, long planned) {
        Inference inference = Inference.anytime().withPlannedTrials(planned).withConfidence(0.9);
        Predicate<Score> misses = score -> {
            Estimate estimate = inference.estimate(score);
            return p < estimate.low() || p > estimate.high();
        };
        assertThat(everFires(
                        Map.of(NONE, 1.0),
                        150,
                        p,
                        (score, won) -> score.plus(won ? Score.of(1, 0) : Score.of(0, 1)),
                        misses))
                .isBetween(1e-9, 0.1);
    }

    @Test
    void aPlannedLengthMixesOverABetaLaw() {
        double twice = 2 * Math.log(20);
        double k = 100 / (twice + Math.log(1 + twice)) - 1;
        // Polya's urn gives the mixture's chance of 40 wins and then 20 losses.
        DoubleUnaryOperator ratio = p -> IntStream.range(0, 60)
                .mapToDouble(n -> (n < 40 ? (k * p + n) / p : (k * (1 - p) + n - 40) / (1 - p)) / (k + n))
                .reduce(1, (product, factor) -> product * factor);
        Estimate estimate = Inference.anytime()
                .withPlannedTrials(100)
                .withBaseline(Probability.of(9, 10))
                .estimate(Score.of(40, 20));
        assertRelative(ratio.applyAsDouble(estimate.low()), 20, 1e-10);
        assertRelative(ratio.applyAsDouble(estimate.high()), 20, 1e-10);
        assertRelative(estimate.pValue(), 1 / ratio.applyAsDouble(0.5), 1e-12);
        assertRelative(estimate.pBelowBaseline(), 1 / ratio.applyAsDouble(0.9), 1e-12);
        assertThat(estimate.pAboveBaseline()).isEqualTo(1);
    }
}
