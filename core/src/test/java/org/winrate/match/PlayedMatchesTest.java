package org.winrate.match;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the approximate answers to the real test, played with fixed seeds and looked at after every few pairs. */
class PlayedMatchesTest {
    private static final int RUNS = 1_500;
    private static final int BATCH = 4;

    private final SplittableRandom random = new SplittableRandom(7);

    /** Two engines whose games are independent, so that a pair's law follows from a game's. */
    private record Engines(double win, double loss) {
        double elo() {
            return 400 * Math.log10((1 + win - loss) / (1 - win + loss));
        }

        double normalized() {
            return 800 / Math.log(10) * (win - loss) / Math.sqrt(win + loss - (win - loss) * (win - loss));
        }

        void play(long[] pairs, int count, SplittableRandom random) {
            for (int i = 0; i < count; i++) {
                pairs[game(random.nextDouble()) + game(random.nextDouble())]++;
            }
        }

        private int game(double uniform) {
            return uniform < loss ? 0 : uniform < 1 - win ? 1 : 2;
        }
    }

    private MatchScore finish(MatchTest test, Engines engines, long[] pairs) {
        double llr;
        do {
            engines.play(pairs, BATCH, random);
            llr = test.llr(MatchScore.ofPairs(pairs));
        } while (llr > test.bounds().lower() && llr < test.bounds().upper());
        return MatchScore.ofPairs(pairs);
    }

    private List<MatchScore> runs(MatchTest test, Engines engines) {
        return Stream.generate(() -> finish(test, engines, new long[5]))
                .limit(RUNS)
                .toList();
    }

    private static <T> double share(List<T> all, Predicate<T> holds) {
        return (double) all.stream().filter(holds).count() / all.size();
    }

    @ParameterizedTest
    @CsvSource({"0.25, 0.25, 25", "0.2625, 0.2375, 25", "0.06, 0.04, 25", "0.4, 0.15, 20", "0.6, 0.03, 10"})
    void theCorrectedIntervalCoversAndIsLittleWider(double win, double loss, double elo1) {
        Engines engines = new Engines(win, loss);
        MatchTest test = MatchTest.of(0, elo1);
        List<MatchScore> scores = runs(test, engines);
        List<EloEstimate> estimates =
                scores.stream().map(score -> EloEstimate.of(score, test, 0.95)).toList();

        assertThat(share(estimates, found -> found.low() <= engines.elo() && engines.elo() <= found.high()))
                .isBetween(0.93, 0.975);
        assertThat(share(estimates, found -> found.elo() > engines.elo())).isBetween(0.44, 0.56);
        assertThat(estimates.stream()
                        .mapToDouble(found -> found.high() - found.low())
                        .sum())
                .isLessThan(1.15
                        * scores.stream()
                                .mapToDouble(score -> 2 * score.eloError(0.95))
                                .sum());
    }

    @Test
    void anAnytimeIntervalSurvivesEveryLook() {
        for (Engines engines : List.of(new Engines(0.25, 0.25), new Engines(0.02, 0.002))) {
            int missed = 0;
            for (int run = 0; run < 300; run++) {
                long[] pairs = new long[5];
                missed += IntStream.rangeClosed(1, 40).anyMatch(look -> {
                            engines.play(pairs, look * look / 8 + 1, random);
                            EloEstimate estimate = EloEstimate.anytime(MatchScore.ofPairs(pairs), 0.8);
                            return estimate.low() > engines.elo() || estimate.high() < engines.elo();
                        })
                        ? 1
                        : 0;
            }
            assertThat(missed).isBetween(1, 60);
        }
    }

    /** A real test overshoots its bounds, which makes it about a tenth longer at this size. */
    @ParameterizedTest
    @CsvSource({"NORMALIZED, 1", "LOGISTIC, 0.6325"})
    void aPlanForetellsTheRealTest(EloModel model, double unit) {
        Engines engines = new Engines(0.212, 0.188);
        MatchTest test = MatchTest.of(0, 20 * unit).withModel(model).withBounds(new MatchTest.Bounds(-1.5, 2.94));
        Prospect plan = test.at(engines.normalized() * unit, 0.6);
        List<MatchScore> scores = runs(test, engines);
        List<MatchScore> passes =
                scores.stream().filter(score -> test.llr(score) > 0).toList();

        assertThat((double) passes.size() / RUNS).isCloseTo(plan.passProbability(), within(0.05));
        assertThat(scores.stream().mapToLong(MatchScore::games).average().orElseThrow() / plan.expectedGames())
                .isBetween(0.97, 1.15);
        assertThat(share(scores, score -> score.games() <= plan.medianGames())).isBetween(0.42, 0.52);
        assertThat(share(scores, score -> score.games() <= plan.games95())).isBetween(0.92, 0.965);
        assertThat(passes.stream()
                        .mapToDouble(score -> score.normalizedElo().orElseThrow() * unit)
                        .average()
                        .orElseThrow())
                .isCloseTo(plan.eloGivenPass(), withinPercentage(5));
    }

    @Test
    void aForecastForetellsTheRestOfTheTest() {
        MatchTest test = MatchTest.of(0, 20);
        long[] sofar = {24, 98, 150, 102, 34};
        MatchScore seen = MatchScore.ofPairs(sofar);
        Forecast forecast = test.forecast(seen).orElseThrow();
        double error = Math.sqrt(0.5 / seen.games()) / 2;
        List<MatchScore> ends = Stream.generate(() -> seen.meanScore() - 0.5 + error * random.nextGaussian())
                .limit(RUNS)
                .map(edge -> finish(test, new Engines(0.25 + edge, 0.25 - edge), sofar.clone()))
                .toList();
        DoubleUnaryOperator endedBy = left -> share(ends, end -> end.games() - seen.games() <= left);

        assertThat(share(ends, end -> test.llr(end) > 0)).isCloseTo(forecast.passProbability(), within(0.04));
        assertThat(endedBy.applyAsDouble(forecast.gamesLeft())).isBetween(0.44, 0.53);
        assertThat(endedBy.applyAsDouble(forecast.gamesLeftLow())).isBetween(0.01, 0.04);
        assertThat(endedBy.applyAsDouble(forecast.gamesLeftHigh())).isBetween(0.955, 0.99);
    }
}
