package org.winrate.optimal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.winrate.Close.assertAbsolute;
import static org.winrate.Close.assertRelative;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.winrate.Probability;
import org.winrate.Progress;
import org.winrate.rule.Score;

class RelatedProblemsTest {
    @Property(seed = "1", tries = 300)
    void theOddsRuleAgreesWithBackwardInduction(
            @ForAll @Size(min = 4, max = 14) List<@IntRange(min = 0, max = 10) Integer> tenths,
            @ForAll @IntRange(min = 1, max = 4) int last) {
        // Once a success is taken, all the later ones must be. So the only decision is when to take the first.
        double waiting = 0;
        double[] exactly = new double[last + 1];
        exactly[0] = 1;
        for (int i = tenths.size() - 1; i >= 0; i--) {
            double p = tenths.get(i) / 10.0;
            waiting = p * Math.max(waiting, exactly[last - 1]) + (1 - p) * waiting;
            double[] before = exactly.clone();
            Arrays.setAll(exactly, count -> (1 - p) * before[count] + (count > 0 ? p * before[count - 1] : 0));
        }
        assertAbsolute(
                OddsRule.of(
                                tenths.stream()
                                        .map(chance -> Probability.of(chance, 10))
                                        .toList(),
                                last)
                        .value(),
                waiting,
                1e-14);
    }

    @Test
    void recordsTendToTheSecretaryProblemsLimit() {
        assertThat(OddsRule.forRecords(100, 1).start()).isEqualTo(38);
        OddsRule large = OddsRule.forRecords(10_000_000, 1);
        long passed = large.start() - 1;
        assertThat(passed).isEqualTo(3_678_794);
        assertRelative(
                large.value(),
                passed
                        / 1e7
                        * LongStream.range(passed, 10_000_000)
                                .mapToDouble(i -> 1.0 / i)
                                .sum(),
                1e-11);
        assertAbsolute(OddsRule.forRecords(10_000_000, 3).value(), 4.5 * Math.exp(-3), 1e-5);
    }

    /** The values for n up to 4 are published; the rest were computed numerically. */
    @ParameterizedTest
    @CsvSource({"1,1,1e-7", "2,1.25,1e-7", "3,1.3915520851173917,1e-7", "4,1.4932975933712254,1e-7", "5,1.57073,5e-5"})
    void solvesRobbinsProblemForSmallN(int n, double value, double tolerance) {
        assertAbsolute(Robbins.of(n).value().orElseThrow(), value, tolerance);
    }

    @Test
    void theMemorylessRuleEarnsItsValueAndItsThresholdsRise() {
        assertAbsolute(Robbins.of(100).memorylessValue(), 2.221327, 1e-6);
        assertThat(Robbins.of(1000).memorylessThresholds()).isSorted().endsWith(1.0);
        List<Double> thresholds = Robbins.of(10).memorylessThresholds();
        SplittableRandom random = new SplittableRandom(1);
        double rank = Stream.generate(() -> random.doubles(10).toArray())
                .limit(400_000)
                .mapToDouble(seen -> {
                    double taken = seen[
                            IntStream.range(0, 10)
                                    .filter(k -> seen[k] <= thresholds.get(k))
                                    .findFirst()
                                    .orElseThrow()];
                    return DoubleStream.of(seen).filter(x -> x <= taken).count();
                })
                .average()
                .orElseThrow();
        assertAbsolute(rank, Robbins.of(10).memorylessValue(), 0.009); // four standard errors
    }

    @Test
    void chowRobbinsBoundsCloseInOnTheKnownValue() {
        double lower = 0;
        double upper = 1;
        for (long horizon : new long[] {1, 2, 10, 1000, 30_000}) {
            ChowRobbins game = ChowRobbins.from(Score.of(0, 0), horizon, Progress.NONE);
            assertThat(game.lower()).isBetween(lower - 1e-13, 0.7929535064);
            assertThat(game.upper()).isBetween(0.7929535064, upper + 1e-13);
            lower = game.lower();
            upper = game.upper();
        }
        assertThat(upper - lower).isLessThan(1e-4);
    }

    @ParameterizedTest
    @CsvSource({
        "1,0,10,STOP",
        "5,3,30000,STOP",
        "6,4,30000,CONTINUE",
        "6,4,12,UNDECIDED",
        "0,900,1000,CONTINUE",
        "900,0,1000,STOP"
    })
    void chowRobbinsSaysOnlyWhatItHasProved(long heads, long tails, long horizon, ChowRobbins.Decision decision) {
        assertThat(ChowRobbins.from(Score.of(heads, tails), horizon, Progress.NONE)
                        .decision())
                .isEqualTo(decision);
    }
}
