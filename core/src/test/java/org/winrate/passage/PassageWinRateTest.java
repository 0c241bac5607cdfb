package org.winrate.passage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.winrate.Close.assertRelative;

import java.math.BigDecimal;
import java.util.stream.DoubleStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.LongRange;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.winrate.LimitException;
import org.winrate.Probability;
import org.winrate.WinRateDistribution;

class PassageWinRateTest {
    private static WinRateDistribution rate(double p, long target) {
        return FirstPassage.of(p, target).winRate();
    }

    @Provide
    Arbitrary<Double> winning() {
        return Arbitraries.doubles().between(0.5, 0.999).ofScale(6);
    }

    @ParameterizedTest
    @CsvFileSource(
            resources = {"/moments.csv", "/moments-random.csv"},
            numLinesToSkip = 1)
    void meetsTheReferenceTables(double p, long target, double mean, double bias, double variance) {
        assertRelative(rate(p, target).mean(), mean, 1e-14);
        assertRelative(rate(p, target).bias(), bias, 1e-14);
        assertRelative(rate(p, target).variance(), variance, 1e-14);
    }

    @Test
    void givesThePapersConstants() {
        assertRelative(rate(0.5, 1).mean(), Math.PI / 4, 1e-15);
        assertRelative(rate(0.5, 2).mean(), Math.log(2), 1e-15);
        assertRelative(rate(0.5, 3).mean(), 3 - 3 * Math.PI / 4, 1e-15);
    }

    @Property(seed = "1")
    void meanFallsWithTheTargetTowardsP(
            @ForAll("winning") double p, @ForAll @LongRange(min = 1, max = 999_999_999) long d) {
        assertThat(rate(p, d + 1).bias()).isPositive().isLessThan(rate(p, d).bias());
        assertThat(rate(p, d).bias()).isLessThan(0.5 / d * (1 + 1e-14)); // the bound is tight for the fair coin
    }

    @Property(seed = "2")
    void meanRisesWithPTowardsOne(
            @ForAll("winning") double p, @ForAll @LongRange(min = 1, max = 1_000_000_000) long d) {
        assertThat(rate(p + 1e-6, d).mean()).isGreaterThan(rate(p, d).mean()).isLessThan(1);
        assertThat(rate(1, d).mean()).isEqualTo(1);
    }

    @Property(seed = "3")
    void varianceVanishesAsTheTargetGrowsOrPNearsOne(
            @ForAll("winning") double p, @ForAll @LongRange(min = 1, max = 1_000_000_000) long d) {
        assertThat(rate(p, d).variance()).isPositive().isLessThan((1 - p) / d);
        assertThat(rate(1, d).variance()).isZero();
    }

    @Test
    void varianceIsNotMonotoneInTheTarget() {
        assertThat(rate(0.9, 2).variance())
                .isGreaterThan(rate(0.9, 1).variance())
                .isGreaterThan(rate(0.9, 3).variance());
    }

    @Property(seed = "4")
    void varianceFirstRisesWithPFromATargetOfThree(@ForAll @LongRange(min = 1, max = 1000) long d) {
        assertThat(rate(0.500001, d).variance() > rate(0.5, d).variance()).isEqualTo(d >= 3);
    }

    @Test
    void aLosingPlayerWhoArrivesLooksLikeAWinner() {
        FirstPassage loser = FirstPassage.of(Probability.of(45, 100), 10);
        assertRelative(loser.reachProbability(), BigFraction.of(9, 11).pow(10).doubleValue(), 1e-15);
        assertRelative(loser.neverProbability(), 1 - loser.reachProbability(), 1e-15);
        assertRelative(loser.winRate().mean(), rate(0.55, 10).mean(), 1e-15);
        assertRelative(loser.winRate().bias(), loser.winRate().mean() - 0.45, 1e-15);
    }

    @Test
    void aDecimalNextToOneKeepsItsDigits() {
        // One loss is all that matters: it leaves 2 wins in 3, so the bias is q - q/3.
        Probability p = Probability.of(new BigDecimal("0.99999999999999999999"));
        assertRelative(FirstPassage.of(p, 1).winRate().bias(), 2e-20 / 3, 1e-14);
    }

    @Test
    void quantilesAreTheSmallestWinRatesThatReachTheLevel() {
        // A fair coin with a target of 1 reports 1, 2/3, 3/5, ... with chances 1/2, 1/8, 1/16, ...
        assertThat(DoubleStream.of(0.5, 0.6, 0.66, 2.0 / 3, 1).map(rate(0.5, 1)::cumulativeProbability))
                .containsExactly(0.0, 0.375, 0.375, 0.5, 1.0);
        assertThat(rate(0.5, 1).quantile(0.51)).isEqualTo(1);
        assertThat(rate(0.5, 1).quantile(0.5)).isEqualTo(2.0 / 3);
        assertThat(rate(0.5, 1).quantile(0.375)).isEqualTo(0.6);
        assertThat(rate(0.5, 1).quantile(1e-40)).isEqualTo(0.5);
    }

    @Test
    void refusesBadArguments() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> rate(Double.NaN, 1))
                .withMessageContaining("NaN");
        assertThatIllegalArgumentException().isThrownBy(() -> rate(0.5, 0)).withMessageContaining("at least 1");
        assertThatThrownBy(() -> rate(0.5, 1_000_000_001)).isInstanceOf(LimitException.class);
        assertThatIllegalStateException().isThrownBy(() -> rate(0, 1));
    }
}
