package org.winrate.constants;

import static org.assertj.core.api.Assertions.assertThat;
import static org.winrate.Close.assertRelative;

import java.math.BigDecimal;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.winrate.Probability;
import org.winrate.Progress;
import org.winrate.rule.Score;

class CoinEstimatorTest {
    /** Expected values: the paper's formulas at 60 digits. */
    @ParameterizedTest
    @CsvSource({
        "PI,6,45,20,3.141592653589809329026561765711857976548",
        "PI,12,21,2,3.141592653589782925332234025360041460781",
        "PI,4,3,2,3.047619047619047619047619047619047619048",
        "LN2,1,2,1,0.75",
        "LN2,3,20,6,0.6931471791344139357741978009207025807266"
    })
    void oneRunGivesThePapersEstimate(Constant constant, int k, long target, long losses, BigDecimal expected) {
        assertThat(CoinEstimator.of(constant, k, target)
                        .withDigits(40)
                        .estimate(Map.of(Score.of(target + losses, losses), 1L))
                        .value())
                .isEqualByComparingTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"PI,4,1", "PI,5,7", "PI,6,45", "PI,6,1001", "PI,1000000,301", "LN2,1,4", "LN2,2,44", "LN2,50,1000"})
    void theErrorIsStatisticalHoweverSmall(Constant constant, int k, long target) {
        CoinEstimator estimator = CoinEstimator.of(constant, k, target);
        CoinEstimate estimate = estimator.withSeed(1).toss(20_000);
        BigDecimal standardError = estimator.standardError(20_000);
        assertThat(estimate.error().abs()).isPositive().isLessThan(standardError.multiply(BigDecimal.valueOf(4)));
        assertThat(estimate.largestError())
                .isLessThanOrEqualTo(estimator.sureError().multiply(new BigDecimal("1.00000000000001")));
        BigDecimal shown =
                estimate.value().subtract(constant.value(estimate.value().precision() + 10L));
        assertThat(shown.subtract(estimate.error()).abs()).isLessThan(standardError.movePointLeft(4));
    }

    @Test
    void theTwoRationalCoinsAreExact() {
        assertThat(CoinEstimator.of(Constant.PI, 6, 1).p()).isEqualTo(Probability.of(3, 4));
        assertThat(CoinEstimator.of(Constant.PI, 4, 1).p())
                .isEqualTo(CoinEstimator.of(Constant.LN2, 1, 2).p())
                .isEqualTo(Probability.HALF);
    }

    @Test
    void plansATarget() {
        BigDecimal epsilon = new BigDecimal("1e-9");
        assertThat(CoinEstimator.chebyshevTarget(Constant.PI, 6, epsilon, Probability.of(1, 1_000_000), 1))
                .hasValue(43);
        assertThat(CoinEstimator.sureTarget(Constant.PI, 6, epsilon)).hasValue(33);
        assertThat(CoinEstimator.sureTarget(Constant.PI, 4, new BigDecimal("1e-12")))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"PI,1e-9,6", "LN2,1e-9,26", "PI,1,0", "LN2,1,1", "PI,1e-1000,713", "LN2,1e-1000,3311"})
    void aSeriesStaysWithinItsBound(Constant constant, BigDecimal epsilon, int m) {
        TruncatedSeries series = TruncatedSeries.within(constant, epsilon);
        assertThat(series.lastIndex()).isEqualTo(m);
        assertThat(series.error().abs())
                .isLessThan(series.sureError())
                .isGreaterThan(series.sureError().movePointLeft(1));
    }

    @ParameterizedTest
    @EnumSource(Experiment.class)
    void theClassicalExperimentsHaveTheirStandardError(Experiment experiment) {
        double meanSquare = LongStream.range(0, 800)
                .mapToDouble(seed -> Math.pow(experiment.estimate(2000, seed, Progress.NONE) - Math.PI, 2))
                .average()
                .orElseThrow();
        assertRelative(Math.sqrt(meanSquare), experiment.standardError(2000), 0.1); // four times its sampling error
    }
}
