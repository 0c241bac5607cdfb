package org.winrate.passage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.winrate.Close.assertAbsolute;
import static org.winrate.Close.assertRelative;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.winrate.Probability;
import org.winrate.TrialsDistribution;

class PassageTrialsTest {
    @ParameterizedTest
    @CsvFileSource(resources = "/length.csv", numLinesToSkip = 1)
    void meetsTheReferenceTable(double p, long target, long n, double pmf, double cdf, double survival) {
        TrialsDistribution trials = FirstPassage.of(p, target).trials();
        assertRelative(trials.probability(n), pmf, 1e-11);
        assertRelative(trials.cumulativeProbability(n), cdf, 1e-11);
        assertRelative(trials.survivalProbability(n), survival, 1e-11);
    }

    @Property(seed = "1", tries = 100)
    void agreesWithSummingTheLaw(
            @ForAll @IntRange(min = 1, max = 99) int percent, @ForAll @IntRange(min = 1, max = 70) int target) {
        TrialsDistribution trials =
                FirstPassage.of(Probability.of(percent, 100), target).trials();
        double sum = 0;
        for (int n = 0; n < 200; n++) {
            sum += trials.probability(n);
            assertRelative(trials.cumulativeProbability(n), sum, 1e-12);
            assertAbsolute(trials.survivalProbability(n), 1 - sum, 1e-13);
        }
    }

    @Test
    void momentsAndGeneratingFunctionAgreeWithTheLaw() {
        FirstPassage walk = FirstPassage.of(0.75, 45);
        double mean = 0;
        double variance = 0;
        double generated = 0;
        for (int n = 0; n < 1000; n++) {
            double chance = walk.trials().probability(n);
            mean += n * chance;
            variance += (n - 90.0) * (n - 90) * chance;
            generated += Math.pow(-0.9, n) * chance;
        }
        assertRelative(walk.trials().mean(), mean, 1e-13);
        assertRelative(walk.trials().standardDeviation(), Math.sqrt(variance), 1e-13);
        assertRelative(walk.generatingFunction(-0.9), generated, 1e-13);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.3, 0.5, 0.8, 1})
    void theGeneratingFunctionRunsFromZeroToTheChanceOfArriving(double p) {
        FirstPassage walk = FirstPassage.of(p, 7);
        assertThat(walk.generatingFunction(0)).isZero();
        assertRelative(walk.generatingFunction(1), walk.reachProbability(), 1e-15);
    }

    @Property(seed = "2", tries = 200)
    void aQuantileIsTheFirstLengthToReachItsLevel(
            @ForAll @IntRange(min = 50, max = 100) int percent,
            @ForAll @IntRange(min = 1, max = 500) int target,
            @ForAll @IntRange(min = 1, max = 99) int level) {
        TrialsDistribution trials =
                FirstPassage.of(Probability.of(percent, 100), target).trials();
        long n = (long) trials.quantile(Probability.of(level, 100));
        assertThat(trials.cumulativeProbability(n)).isGreaterThanOrEqualTo(level / 100.0);
        assertThat(trials.cumulativeProbability(n - 1)).isLessThan(level / 100.0);
    }

    @Test
    void quantilesGoPastTheRangeOfALong() {
        // The fair coin's survival at a target of 1 tends to sqrt(2 / (pi n)).
        Probability level = Probability.of(1, 1_000_000_000_000L).complement();
        assertRelative(FirstPassage.of(0.5, 1).trials().quantile(level), 2e24 / Math.PI, 1e-11);
    }

    @Test
    void lengthIsInfiniteOnAverageWithoutAnEdge() {
        assertThat(FirstPassage.of(0.5, 1).trials().mean()).isInfinite();
        assertThat(FirstPassage.of(0.5, 1).trials().standardDeviation()).isInfinite();
        assertThat(FirstPassage.of(0.25, 1).trials().quantile(0.34)).isInfinite();
        assertThat(FirstPassage.of(0.25, 1).trials().quantile(0.25)).isEqualTo(1);
        assertThat(FirstPassage.of(0.25, 1).trialsGivenReached().mean()).isEqualTo(2);
    }
}
