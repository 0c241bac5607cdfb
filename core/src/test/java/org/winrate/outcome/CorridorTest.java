package org.winrate.outcome;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.winrate.Close.assertAbsolute;
import static org.winrate.Close.assertRelative;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.winrate.LimitException;
import org.winrate.Probability;
import org.winrate.Progress;
import org.winrate.TrialsDistribution;
import org.winrate.WinRateDistribution;
import org.winrate.rule.Exit;
import org.winrate.rule.StoppingRule;

class CorridorTest {
    /** A cap that no run gets to leaves the law as it is, and makes it take the pass. */
    private static final long FAR = 1L << 50;

    private static Probability rate(String decimal) {
        BigDecimal p = new BigDecimal(decimal);
        return Probability.of(p.unscaledValue(), BigInteger.TEN.pow(p.scale()));
    }

    private static StoppingRule corridor(long target, long stopLoss) {
        return StoppingRule.target(target).or(StoppingRule.stopLoss(stopLoss));
    }

    @ParameterizedTest
    @CsvSource({
        "0.5, 9, 9",
        "0.5, 1, 30",
        "0.5, 40, 1",
        "0.51, 25, 12",
        "0.3, 5, 60",
        "0.55, 150, 2",
        "0.9, 100, 100",
        "0.999999, 2, 20",
        "0.001, 30, 1"
    })
    void theClosedFormAgreesWithThePass(String p, long target, long stopLoss) {
        Outcomes closed = Outcomes.of(corridor(target, stopLoss), rate(p));
        Outcomes pass =
                Outcomes.of(corridor(target, stopLoss).cappedAt(FAR), rate(p)).refined(Progress.NONE);
        assertThat(List.of(closed.method(), pass.method()))
                .containsExactly(Outcomes.Method.CLOSED_FORM, Outcomes.Method.FORWARD_PASS);
        assertSame(closed.winRate(), closed.trials(), pass.winRate(), pass.trials());
        for (Exit exit : List.of(Exit.UPPER, Exit.LOWER)) {
            assertRelative(closed.probability(exit), pass.probability(exit), 1e-12);
            assertSame(
                    closed.winRateGiven(exit).orElseThrow(),
                    closed.trialsGiven(exit).orElseThrow(),
                    pass.winRateGiven(exit).orElseThrow(),
                    pass.trialsGiven(exit).orElseThrow());
        }
        assertThat(closed.stream().limit(20).map(Outcome::score))
                .isEqualTo(pass.stream().limit(20).map(Outcome::score).toList());
    }

    static void assertSame(
            WinRateDistribution rate,
            TrialsDistribution trials,
            WinRateDistribution otherRate,
            TrialsDistribution otherTrials) {
        assertRelative(rate.mean(), otherRate.mean(), 1e-12);
        assertAbsolute(rate.bias(), otherRate.bias(), 1e-12 * otherRate.rootMeanSquareError());
        assertRelative(rate.variance(), otherRate.variance(), 1e-11);
        assertRelative(trials.mean(), otherTrials.mean(), 1e-12);
        assertRelative(trials.standardDeviation(), otherTrials.standardDeviation(), 1e-11);
        for (double level : new double[] {1e-9, 0.01, 0.3, 0.77, 0.999, 1 - 1e-12}) {
            double at = otherRate.quantile(level);
            long length = (long) otherTrials.quantile(level);
            assertRelative(rate.quantile(level), at, 1e-15);
            assertThat(trials.quantile(level)).isEqualTo((double) length);
            assertRelative(rate.cumulativeProbability(at), otherRate.cumulativeProbability(at), 1e-11);
            assertRelative(trials.probability(length), otherTrials.probability(length), 1e-11);
            assertRelative(trials.cumulativeProbability(length), otherTrials.cumulativeProbability(length), 1e-11);
            assertRelative(trials.survivalProbability(length), otherTrials.survivalProbability(length), 1e-11);
        }
    }

    /** The values are from 70-digit quadrature and differences of the generating function, in mpmath. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            0.5, 5000, 2000, 0.28571428571428571, -0.00017416835557288998, 1.8428910558816187e-7, 10000000.0, 9831920.4634699929
            0.500001, 1000000, 1000000, 0.98201379003800264, 4.6560579049704032e-7, 1.1582622990254931e-12, 482013790038.00264, 320687918849.18013
            0.5, 1, 1000000000, 0.999999999, 0.28539816339744831, 0.048047067918589509, 1000000000.0, 18257418583505.537
            0.5, 1000000000, 7, 6.9999999510000003e-9, -0.068879522884528485, 0.0082386122592109691, 7000000000.0, 48304589153964.796
            0.5000000001, 1000000000, 300000000, 0.27887865270798068, -1.2687908932480667e-9, 7.2510206855361003e-18, 3.1271124260187442e+17, 3.3437885257081484e+17
            0.55, 1000000000, 1000000000, 1.0, 4.94999999901e-10, 2.4750000480149999e-11, 10000000000.0, 994987.4371065143
            0.55, 1000000000, 1, 0.18181818181818182, -0.2969351297150123, 0.055968080169353435, 1818181810.0, 3856946063.9644129
            0.49999, 100000, 1000000000, 0.01831563887896584, 4.5736350208720717e-7, 1.3074565980971938e-11, 49084126477857.313, 6712959407883.0619
            0.999999999999, 3, 40, 1.0, 3.9999999999982857e-13, 1.1999999999989469e-13, 3.000000000006, 3.4641016151464148e-6
            0.5000001, 1000000000, 2, 7.99999680000096e-7, -0.19314720330098773, 0.037127586186055118, 3989998408.0004768, 4460910915924.577
            """)
    void anyWidthKeepsItsDigits(
            String p,
            long target,
            long stopLoss,
            double upper,
            double bias,
            double variance,
            double trials,
            double sd) {
        Outcomes law = Outcomes.of(corridor(target, stopLoss), rate(p));
        assertRelative(law.probability(Exit.UPPER), upper, 1e-13);
        assertRelative(law.winRate().bias(), bias, 1e-11);
        assertRelative(law.winRate().variance(), variance, 1e-11);
        assertRelative(law.trials().mean(), trials, 1e-13);
        assertRelative(law.trials().standardDeviation(), sd, 1e-12);
    }

    /** So wide a fair corridor is Brownian motion, whose first mode alone is left after long enough. */
    @ParameterizedTest
    @CsvSource({"1000000000, 1000000000", "1, 1000000000", "999999999, 3"})
    void theLengthsLawHoldsAtTheLimit(long target, long stopLoss) {
        TrialsDistribution trials = Outcomes.of(corridor(target, stopLoss), 0.5).trials();
        double width = (double) (target + stopLoss);
        double first = 4 / Math.PI * Math.sin(Math.PI * Math.min(target, stopLoss) / width);
        DoubleUnaryOperator survival = n -> first * Math.exp(-Math.PI * Math.PI * n / (2 * width * width));
        long late = (long) (1.1 * width * width);
        assertRelative(trials.survivalProbability(late), survival.applyAsDouble((double) late), 1e-11);
        assertRelative(
                survival.applyAsDouble(trials.quantile(
                        Probability.of(1, 1_000_000_000_000_000L).complement())),
                1e-15,
                1e-10);
    }

    @Test
    void aWiderOneIsRefusedAndACertainCoinAnswered() {
        assertThatThrownBy(() -> Outcomes.of(corridor(2_000_000_000, 5_000), 0.5))
                .isInstanceOf(LimitException.class);
        assertThat(Outcomes.of(corridor(900, 700), 0).trials().mean()).isEqualTo(700);
        assertThat(Outcomes.of(corridor(900, 700), 1).probability(Exit.UPPER)).isEqualTo(1);
    }
}
