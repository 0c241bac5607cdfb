package org.winrate.outcome;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.winrate.Close.assertAbsolute;
import static org.winrate.Close.assertRelative;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.winrate.LimitException;
import org.winrate.Probability;
import org.winrate.Progress;
import org.winrate.WinRateDistribution;
import org.winrate.passage.FirstPassage;
import org.winrate.rule.Exit;
import org.winrate.rule.StoppingRule;

class OutcomesTest {
    /** The same stops as a plain target, in a form that only a pass can answer. */
    private static StoppingRule disguised(long target, long cap) {
        return StoppingRule.target(target).or(StoppingRule.target(target + 1)).cappedAt(cap);
    }

    @ParameterizedTest
    @CsvSource({
        "0.5,1,60000",
        "0.5,106,2922",
        "0.55,10,100000",
        "0.49,40,20001",
        "0.501,300,50000",
        "0.3,30,500",
        "0.999,5000,5020"
    })
    void theClosedFormAndThePassAgree(double p, long target, long cap) {
        Outcomes closed = Outcomes.of(StoppingRule.target(target).cappedAt(cap), p);
        Outcomes pass = Outcomes.of(disguised(target, cap), p);
        assertThat(closed.method()).isEqualTo(Outcomes.Method.CLOSED_FORM);
        assertThat(pass.method()).isEqualTo(Outcomes.Method.FORWARD_PASS);
        assertRelative(pass.probability(Exit.UPPER), closed.probability(Exit.UPPER), 1e-11);
        assertRelative(pass.probability(Exit.CAP), closed.probability(Exit.CAP), 1e-11);
        assertAbsolute(
                pass.winRate().bias(),
                closed.winRate().bias(),
                1e-12 * closed.winRate().standardDeviation());
        assertRelative(pass.winRate().variance(), closed.winRate().variance(), 1e-11);
        assertRelative(
                pass.winRateGiven(Exit.UPPER).orElseThrow().mean(),
                closed.winRateGiven(Exit.UPPER).orElseThrow().mean(),
                1e-11);
        assertRelative(pass.trials().mean(), closed.trials().mean(), 1e-11);
        assertRelative(pass.trials().standardDeviation(), closed.trials().standardDeviation(), 1e-11);
        assertThat(pass.trials().quantile(0.3)).isEqualTo(closed.trials().quantile(0.3));
        assertThat(pass.winRate().quantile(0.3)).isEqualTo(closed.winRate().quantile(0.3));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 10, 1000})
    void aHugeCapApproachesTheOpenTarget(long target) {
        long cap = 1L << 62;
        Outcomes capped = Outcomes.of(StoppingRule.target(target).cappedAt(cap), 0.5);
        assertRelative(
                capped.winRate().bias(), FirstPassage.of(0.5, target).winRate().bias(), 1e-11);
        assertRelative(
                capped.winRate().variance(),
                FirstPassage.of(0.5, target).winRate().variance(),
                1e-11);
        // The survival is d * sqrt(2 / (pi n)) for n far past d^2, and its integral is the mean.
        assertRelative(
                capped.trials().mean(), 2.0 * target * Math.sqrt(2 / Math.PI * cap) - (double) target * target, 1e-11);
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/rules.csv", numLinesToSkip = 1)
    void meetsTheReferenceTable(
            double p, long target, long stopLoss, long cap, double upper, double mean, double variance) {
        StoppingRule rule = StoppingRule.target(target).cappedAt(cap);
        Outcomes law = Outcomes.of(stopLoss == 0 ? rule : rule.or(StoppingRule.stopLoss(stopLoss)), p);
        assertRelative(law.probability(Exit.UPPER), upper, 1e-12);
        assertRelative(law.winRate().mean(), mean, 1e-12);
        assertRelative(law.winRate().variance(), variance, 1e-12);
    }

    @Test
    void aHugeFixedSampleIsBinomial() {
        WinRateDistribution rate = Outcomes.of(StoppingRule.maxTrials(1_000_000_000_000_000L), 0.25)
                .winRate();
        assertThat(rate.bias()).isZero();
        assertRelative(rate.variance(), 0.25 * 0.75 / 1e15, 1e-12);
    }

    @ParameterizedTest
    @CsvSource({"55,10,5", "30,100,100", "49,150,120"})
    void aCorridorWithNoCapIsGamblersRuin(int percent, int target, int stopLoss) {
        Outcomes law = Outcomes.of(
                StoppingRule.target(target).or(StoppingRule.stopLoss(stopLoss)), Probability.of(percent, 100));
        BigFraction odds = BigFraction.of(100 - percent, percent);
        double upper = odds.pow(stopLoss)
                .subtract(1)
                .divide(odds.pow(target + stopLoss).subtract(1))
                .doubleValue();
        assertRelative(law.probability(Exit.UPPER), upper, 1e-12);
        assertRelative(
                law.trials().mean(), (upper * (target + stopLoss) - stopLoss) / ((2 * percent - 100) / 100.0), 1e-12);
        assertThat(law.winRateGiven(Exit.UPPER)).isPresent();
    }

    @Test
    void theErrorBoundCoversWhatWasDropped() {
        Outcomes law = Outcomes.of(
                StoppingRule.target(30).or(StoppingRule.stopLoss(30)).startingAt(2), 0.5);
        long last = law.stream()
                .mapToLong(outcome -> outcome.score().trials())
                .max()
                .orElseThrow();
        Outcomes finer = law.refined(Progress.NONE);
        assertThat(finer.errorBound()).isLessThan(1e-280);
        assertThat(law.errorBound()).isLessThan(1e-20);
        assertThat(finer.trials().survivalProbability(last + 2)).isPositive().isLessThanOrEqualTo(law.errorBound());
    }

    @Test
    void refusesARuleThatMayNeverEnd() {
        Probability five = Probability.of(5, 100);
        for (StoppingRule rule : List.of(
                StoppingRule.stopLoss(3).startingAt(9),
                StoppingRule.peek(five, Probability.HALF),
                StoppingRule.target(3).every(2))) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> Outcomes.of(rule, 0.5))
                    .withMessageContaining("cap");
        }
        assertThatIllegalArgumentException().isThrownBy(() -> Outcomes.of(StoppingRule.maxWins(3), 0));
        assertRelative(Outcomes.of(StoppingRule.stopLoss(3), 0.25).trials().mean(), 6, 1e-13);
        assertRelative(
                Outcomes.of(StoppingRule.peek(five, Probability.HALF), 1)
                        .trials()
                        .mean(),
                4,
                0);
    }

    @Test
    void refusesWorkPastTheLimitBeforeStartingIt() {
        StoppingRule wide =
                StoppingRule.target(100_000).or(StoppingRule.stopLoss(100_000)).every(2);
        List<Double> reported = new ArrayList<>();
        assertThatThrownBy(() -> Outcomes.of(wide, Probability.HALF, reported::add))
                .isInstanceOf(LimitException.class);
        assertThat(reported).isEmpty();
    }

    @Test
    void reportsProgressAndStopsWhenInterrupted() {
        StoppingRule rule =
                StoppingRule.target(600).or(StoppingRule.stopLoss(400)).cappedAt(100_000);
        List<Double> reported = new ArrayList<>();
        assertThatThrownBy(() -> Outcomes.of(rule, Probability.HALF, fraction -> {
                    reported.add(fraction);
                    if (fraction > 0.5) {
                        Thread.currentThread().interrupt();
                    }
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(reported).isSorted().hasSizeGreaterThan(5).allMatch(fraction -> fraction < 0.6);
    }
}
