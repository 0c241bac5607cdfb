package org.winrate.passage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.winrate.Close.assertAbsolute;
import static org.winrate.Close.assertRelative;

import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.winrate.TrialsDistribution;
import org.winrate.WinRateDistribution;
import org.winrate.internal.numeric.GaussLegendre;
import org.winrate.rule.StoppingRule;
import org.winrate.simulation.Simulation;

class DriftPassageTest {
    @ParameterizedTest
    @CsvSource({"0.2,1,5", "0,2,3", "-0.3,1.5,2"})
    void brownianMomentsAgreeWithQuadrature(double drift, double sigma, double level) {
        IntToDoubleFunction moment = power -> IntStream.range(-8, 90)
                .mapToDouble(panel -> GaussLegendre.integrate(
                        logTime -> {
                            double time = Math.exp(logTime);
                            return Math.pow(level / time, power)
                                    * level
                                    / (sigma * Math.sqrt(2 * Math.PI * time))
                                    * Math.exp(-Math.pow(level - drift * time, 2) / (2 * sigma * sigma * time));
                        },
                        panel,
                        1))
                .sum();
        DriftPassage passage = DriftPassage.brownian(drift, sigma, level);
        double arrival = moment.applyAsDouble(0);
        assertRelative(passage.reachProbability(), arrival, 1e-12);
        assertRelative(passage.bias(), moment.applyAsDouble(1) / arrival - drift, 1e-12);
        assertRelative(passage.variance(), moment.applyAsDouble(2) / arrival - passage.mean() * passage.mean(), 1e-12);
    }

    @Test
    void aWalkWithSmallStepsIsBrownian() {
        // Steps of h every h^2 units of time; level / time is then (2W - 1) / h.
        double h = 1e-5;
        WinRateDistribution walk = FirstPassage.of((1 + 0.2 * h) / 2, 500_000).winRate();
        DriftPassage limit = DriftPassage.brownian(0.2, 1, 5);
        assertRelative(2 * walk.bias() / h, limit.bias(), 1e-8);
        assertRelative(4 * walk.variance() / (h * h), limit.variance(), 1e-8);
    }

    @Test
    void poissonMomentsAgreeWithTheWalkOnAGammaClockAndWithSimulation() {
        DriftPassage passage = DriftPassage.poisson(3, 2, 8);
        TrialsDistribution jumps = FirstPassage.of(0.6, 8).trials();
        double mean = IntStream.range(8, 3000)
                .mapToDouble(n -> jumps.probability(n) * 8 * 5 / (n - 1))
                .sum();
        double square = IntStream.range(8, 3000)
                .mapToDouble(n -> jumps.probability(n) * 64 * 25 / ((n - 1.0) * (n - 2)))
                .sum();
        assertRelative(passage.mean(), mean, 1e-13);
        assertRelative(passage.variance(), square - mean * mean, 1e-13);
        SplittableRandom random = new SplittableRandom(1);
        double simulated = Simulation.of(StoppingRule.target(8), 0.6).withSeed(1).finalScores(100_000).stream()
                .mapToDouble(score -> 8
                        / random.doubles(score.trials())
                                .map(u -> -Math.log1p(-u) / 5)
                                .sum())
                .average()
                .orElseThrow();
        assertAbsolute(simulated, mean, 4 * Math.sqrt(passage.variance() / 100_000));
    }

    @Test
    void lowLevelsHaveInfiniteMoments() {
        assertThat(DriftPassage.poisson(3, 0, 1).mean()).isInfinite();
        assertThat(DriftPassage.poisson(3, 2, 2).variance()).isInfinite();
        assertRelative(DriftPassage.poisson(2, 3, 4).reachProbability(), 16.0 / 81, 1e-15);
        assertRelative(DriftPassage.poisson(2, 3, 4).bias(), 2.4 + 1, 1e-15);
    }
}
