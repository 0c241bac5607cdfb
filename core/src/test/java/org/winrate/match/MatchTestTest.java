package org.winrate.match;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.winrate.ArgumentException;

class MatchTestTest {
    private static MatchScore score(String counts) {
        long[] n = Stream.of(counts.split(" ", -1)).mapToLong(Long::parseLong).toArray();
        return n.length == 5 ? MatchScore.ofPairs(n) : MatchScore.ofGames(n[0], n[1], n[2]);
    }

    /** The values were computed in Python, by formulas that agree with fishtest's. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            80 9020 28627 9178 70,          NORMALIZED, -1.75, 0.25, 2.9433647492992354
            47 633 1294 497 13,             NORMALIZED, 0,     2.5,  -2.93945105447454
            3851 124543 265290 125982 4046, NORMALIZED, 0,     2,    2.9331269015960686
            0 1 56 82 0,                    NORMALIZED, 0,     10,   2.946095332276842
            333 239 175,                    NORMALIZED, 0,     5,    2.680461537752952
            333 239 175,                    LOGISTIC,   0,     5,    3.233152438801225
            333 239 175,                    BAYES,      0,     5,    2.949137740510487
            0 0 0 0 10,                     NORMALIZED, 0,     5,    0.20144653872693702
            0 0 30 0 0,                     NORMALIZED, 0,     5,    -0.009827444899805348
            1 0 0 0 0,                      NORMALIZED, 0,     5,    -0.020568542267036926
            """)
    void theLlrIsThatOfTheTestingTools(String counts, EloModel model, double elo0, double elo1, double llr) {
        assertThat(MatchTest.of(elo0, elo1).withModel(model).llr(score(counts))).isCloseTo(llr, within(1e-9));
    }

    /** With single games a hypothesis leaves one free number, the chance of a draw, which can be searched. */
    @ParameterizedTest
    @CsvSource({"30, 50, 20, 300", "3, 40, 25, 300", "90, 8, 2, 300", "40, 30, 30, 600", "1, 1, 1, 1000"})
    void aWideHypothesisGetsItsLikeliestLaw(long wins, long draws, long losses, double elo) {
        DoubleUnaryOperator best = ratio -> IntStream.range(1, 200_000)
                .mapToDouble(i -> {
                    double decisive = i / 200_000.0;
                    double lead = ratio * Math.sqrt(decisive / (1 + ratio * ratio));
                    return lead >= decisive
                            ? Double.NEGATIVE_INFINITY
                            : wins * Math.log(decisive + lead)
                                    + draws * Math.log(1 - decisive)
                                    + losses * Math.log(decisive - lead);
                })
                .max()
                .orElseThrow();
        assertThat(MatchTest.of(0, elo).llr(MatchScore.ofGames(wins, draws, losses)))
                .isCloseTo(best.applyAsDouble(elo * Math.log(10) / 800) - best.applyAsDouble(0), within(1e-4));
    }

    @Test
    void anyCountsUnderAnyTestGiveOrderedNumbers() {
        SplittableRandom random = new SplittableRandom(1);
        double[] elos = {-1000, -300, -5, 0, 0.01, 2, 10, 300, 1000};
        for (int round = 0; round < 3_000; round++) {
            double digits = 10 * Math.pow(random.nextDouble(), 2);
            long[] n = LongStream.generate(
                            () -> random.nextInt(3) == 0 ? 0 : (long) Math.pow(10, digits * random.nextDouble()))
                    .limit(5)
                    .toArray();
            n[random.nextInt(3)]++;
            EloModel model = List.of(EloModel.values()).get(random.nextInt(3));
            MatchScore score = model == EloModel.BAYES || random.nextBoolean()
                    ? MatchScore.ofGames(n[0], n[1], n[2])
                    : MatchScore.ofPairs(n);
            int first = random.nextInt(elos.length - 1);
            MatchTest test = MatchTest.of(elos[first], elos[random.nextInt(first + 1, elos.length)])
                    .withModel(model);

            assertThat(test.llr(score)).isFinite();
            assertThat(score.eloError(0.95)).isNotNaN();
            for (EloEstimate estimate : List.of(EloEstimate.of(score, test, 0.95), EloEstimate.fixed(score, 0.95))) {
                assertThat(estimate.elo()).as("%s", score).isBetween(estimate.low(), estimate.high());
                assertThat(estimate.low()).isLessThan(estimate.high());
                assertThat(estimate.likelihoodOfSuperiority().orElse(0)).isBetween(0.0, 1.0);
            }
            test.forecast(score).ifPresent(next -> {
                assertThat(next.passProbability()).isBetween(0.0, 1.0);
                assertThat(next.gamesLeft()).isFinite().isBetween(next.gamesLeftLow(), next.gamesLeftHigh());
            });
            Prospect prospect = test.at(elos[random.nextInt(elos.length)], 0.6);
            assertThat(prospect.eloGivenPass() + prospect.expectedGames()).isFinite();
            assertThat(prospect.medianGames()).isBetween(0.0, prospect.games95());
        }
    }

    /** The values are Wald's formulas, and an integral in Python. */
    @ParameterizedTest
    @CsvSource({
        "-1, 0.0027624309392, 88365.979111, 3.68461008",
        "1, 0.5, 261633.723512, 2.24433293",
        "2, 0.95, 159942.422191, 2.74561873"
    })
    void aPlanHasWaldsChancesAndLengths(double elo, double passes, double games, double reported) {
        Prospect prospect = MatchTest.of(0, 2).at(elo, 0.5);
        assertThat(prospect.passProbability()).isCloseTo(passes, within(1e-12));
        assertThat(prospect.expectedGames()).isCloseTo(games, within(1e-5));
        assertThat(prospect.eloGivenPass()).isCloseTo(reported, within(1e-8));
    }

    @Test
    void aTestEndsJustShortOfItsBound() {
        MatchTest.Bounds bounds = new MatchTest.Bounds(-2.25, 2.94);
        assertThat(Stream.of(2.90, 2.89, -2.20, -2.21).map(bounds::decision))
                .containsExactly(
                        MatchTest.Decision.PASS,
                        MatchTest.Decision.RUNNING,
                        MatchTest.Decision.RUNNING,
                        MatchTest.Decision.FAIL);
    }

    @Test
    void badArgumentsAreRefused() {
        MatchScore pairs = MatchScore.ofPairs(1, 2, 3, 4, 5);
        assertThat(List.<Runnable>of(
                        () -> MatchScore.ofGames(0, 0, 0),
                        () -> MatchScore.ofGames(5, -1, 0),
                        () -> MatchScore.ofPairs(1, 2, 3),
                        () -> MatchTest.of(5, 0),
                        () -> MatchTest.of(0, Double.NaN),
                        () -> MatchTest.of(0, 5).at(2_000, 0.5),
                        () -> MatchTest.of(0, 5).at(0, 1),
                        () -> MatchTest.Bounds.ofErrors(0.6, 0.5),
                        () -> MatchTest.of(0, 5).withModel(EloModel.BAYES).llr(pairs),
                        () -> EloEstimate.anytime(pairs, 1)))
                .allSatisfy(call -> assertThatThrownBy(call::run).isInstanceOf(ArgumentException.class));
    }
}
