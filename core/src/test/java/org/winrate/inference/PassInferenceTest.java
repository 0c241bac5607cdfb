package org.winrate.inference;

import static org.winrate.Close.assertRelative;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.winrate.rule.Look;
import org.winrate.rule.Score;
import org.winrate.rule.StoppingRule;

class PassInferenceTest {
    private static void assertSame(Estimate found, Estimate expected) {
        assertRelative(found.unbiased().orElseThrow(), expected.unbiased().orElseThrow(), 1e-10);
        assertRelative(
                found.medianUnbiased().orElseThrow(), expected.medianUnbiased().orElseThrow(), 1e-10);
        assertRelative(found.low(), expected.low(), 1e-10);
        assertRelative(found.high(), expected.high(), 1e-10);
        assertRelative(found.pGreater().orElseThrow(), expected.pGreater().orElseThrow(), 1e-10);
        assertRelative(found.pLess().orElseThrow(), expected.pLess().orElseThrow(), 1e-10);
    }

    @ParameterizedTest
    @CsvSource({
        "106,2922,1353,1247",
        "106,2922,1400,1522",
        "1,20000,10000,10000",
        "3,20000,9000,11000",
        "2,40000,10002,10000",
        "2000,9000,3500,1500",
        "400,100400,50400,50000"
    })
    void agreesWithTheClosedFormFarIntoTheTails(long target, long cap, long wins, long losses) {
        StoppingRule closed = StoppingRule.target(target).cappedAt(cap);
        Score score = Score.of(wins, losses);
        assertSame(
                Inference.after(closed.or(StoppingRule.target(target + 1))).estimate(score),
                Inference.after(closed).estimate(score));
    }

    @Test
    void aNarrowCorridorDoesNotUnderflow() {
        // A million trials between -3 and 3 have a chance of about 1e-62469. So late an exit says only that neither
        // side was favoured early on, so each tail is that side's whole chance in gambler's ruin.
        Estimate estimate = Inference.after(StoppingRule.target(3).or(StoppingRule.stopLoss(3)))
                .estimate(Score.of(500_003, 500_000));
        assertRelative(estimate.unbiased().orElseThrow(), 0.5, 1e-12);
        assertRelative(estimate.low(), 1 / (1 + Math.cbrt(39)), 1e-12);
        assertRelative(estimate.high(), 1 - estimate.low(), 1e-12);
    }

    @Test
    void aScoreThatOnlyFreakPathsReachIsStillExact() {
        // Going on needs 2,900 wins in the first 3,000 trials, though the run ends with half of them won.
        StoppingRule rule =
                StoppingRule.looks(List.of(Look.at(3000).withLower(2899).withUpper(2901), Look.at(6000)));
        Estimate estimate = Inference.after(rule).estimate(Score.of(3000, 3000));
        assertRelative(estimate.unbiased().orElseThrow(), 2900 / 3000.0, 1e-12);
        // The second stage is so poor that the outcome ranks just above the lower exits of the first.
        assertRelative(
                estimate.low(),
                Inference.after(StoppingRule.maxTrials(3000))
                        .estimate(Score.of(2900, 100))
                        .low(),
                1e-10);
    }

    @Test
    void manyRunsGiveWhatEachGivesAlone() {
        Inference inference = Inference.after(StoppingRule.maxWins(1000).or(StoppingRule.maxLosses(1000)));
        List<Score> scores = List.of(Score.of(1000, 3), Score.of(1000, 950), Score.of(200, 1000), Score.of(1000, 950));
        List<Estimate> together = inference.estimateAll(scores);
        for (int i = 0; i < scores.size(); i++) {
            assertSame(together.get(i), inference.estimate(scores.get(i)));
        }
        assertRelative(together.get(0).unbiased().orElseThrow(), 999 / 1002.0, 1e-12);
    }
}
