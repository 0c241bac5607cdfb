package org.winrate.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.winrate.design.ByDefinition.after;
import static org.winrate.design.ByDefinition.between;
import static org.winrate.design.ByDefinition.goal;
import static org.winrate.design.ByDefinition.meets;
import static org.winrate.design.ByDefinition.sum;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.apache.commons.numbers.gamma.Erf;
import org.apache.commons.numbers.gamma.InverseErf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.winrate.LimitException;
import org.winrate.Probability;
import org.winrate.Progress;
import org.winrate.rule.StoppingRule;

class ErrorSpendingTest {
    private record Table(List<List<Integer>> rows, double power) {}

    private record Setting(Goal goal, int looks, ErrorSpending.Shape shape, boolean futility) {
        double allowed(double error, double share) {
            return 1e-15
                    + (shape == ErrorSpending.Shape.POCOCK
                            ? error * Math.log(1 + (Math.E - 1) * share)
                            : 1 - Erf.value(InverseErf.value(1 - error) / Math.sqrt(share)));
        }

        /** Returns each look's trials, lower bound and upper bound, if they have the power. */
        Optional<List<List<Integer>>> at(int size) {
            Table table = at(IntStream.rangeClosed(1, looks)
                    .mapToObj(look -> (long) Math.ceil((double) look * size / looks))
                    .toList());
            return meets(goal, 0, table.power) ? Optional.of(table.rows) : Optional.empty();
        }

        Table at(List<Long> trials) {
            long size = trials.get(looks - 1);
            List<List<Integer>> rows = new ArrayList<>();
            double[] under0 = {1};
            double[] under1 = {1};
            double alpha = 0;
            double beta = 0;
            for (int look = 1; look <= looks; look++) {
                int n = trials.get(look - 1).intValue();
                under0 = after(under0, n + 1 - under0.length, goal.p0().doubleValue());
                under1 = after(under1, n + 1 - under1.length, goal.p1().doubleValue());
                int upper = n + 1;
                while (alpha + sum(under0, upper - 1, n + 1)
                        <= allowed(goal.alpha().doubleValue(), (double) n / size)) {
                    upper--;
                }
                int lower = look == looks ? upper - 1 : -1;
                while (futility
                        && lower + 1 < upper
                        && beta + sum(under1, 0, lower + 2)
                                <= allowed(goal.power().complement().doubleValue(), (double) n / size)) {
                    lower++;
                }
                alpha += sum(under0, upper, n + 1);
                beta += sum(under1, 0, lower + 1);
                under0 = between(under0, -1, upper);
                under1 = between(under1, lower, upper);
                rows.add(List.of(n, lower, upper));
            }
            return new Table(rows, 1 - beta);
        }
    }

    @Property(seed = "16", tries = 150)
    void noSmallerSampleHasThePower(
            @ForAll @IntRange(min = 1, max = 70) int p0,
            @ForAll @IntRange(min = 11, max = 29) int gain,
            @ForAll @IntRange(min = 2, max = 20) int alpha,
            @ForAll @IntRange(min = 60, max = 95) int power,
            @ForAll @IntRange(min = 1, max = 6) int looks,
            @ForAll ErrorSpending.Shape shape,
            @ForAll boolean futility) {
        Setting setting = new Setting(goal(p0, p0 + gain, alpha, power), looks, shape, futility);
        ErrorSpending spending = ErrorSpending.of(looks, shape);
        Design design = (futility ? spending.withFutility() : spending).design(setting.goal, Progress.NONE);
        List<List<Integer>> rows = IntStream.range(looks, 1000)
                .mapToObj(setting::at)
                .flatMap(Optional::stream)
                .findFirst()
                .orElseThrow();
        assertThat(design.maxTrials()).isEqualTo((long) rows.get(looks - 1).get(0));
        assertHasBounds(design, rows);
        assertThat(meets(setting.goal, design.alpha(), design.power())).isTrue();
        if (looks == 1) {
            assertThat(setting.goal.fixedTrials()).isEqualTo(design.maxTrials());
        }
    }

    private static void assertHasBounds(Design design, List<List<Integer>> rows) {
        for (List<Integer> row : rows) {
            assertThat(List.of((int) design.rule().lowerWins(row.get(0)), (int)
                            design.rule().upperWins(row.get(0))))
                    .isEqualTo(row.subList(1, 3));
        }
    }

    @Property(seed = "28", tries = 150)
    void givenLooksSpendByTheirShareOfTheTrials(
            @ForAll @IntRange(min = 1, max = 70) int p0,
            @ForAll @IntRange(min = 11, max = 29) int gain,
            @ForAll @Size(max = 5) Set<@IntRange(min = 1, max = 59) Integer> earlyLooks,
            @ForAll @IntRange(min = 60, max = 120) int last,
            @ForAll ErrorSpending.Shape shape,
            @ForAll boolean futility) {
        List<Long> trials = Stream.concat(earlyLooks.stream().sorted(), Stream.of(last))
                .map(Long::valueOf)
                .toList();
        Setting setting = new Setting(goal(p0, p0 + gain, 5, 80), trials.size(), shape, futility);
        ErrorSpending spending = ErrorSpending.at(trials, shape);
        Design design = (futility ? spending.withFutility() : spending).design(setting.goal, Progress.NONE);
        Table expected = setting.at(trials);
        assertHasBounds(design, expected.rows);
        assertThat(design.power()).isCloseTo(expected.power, within(1e-13));
        assertThat(design.alpha()).isLessThanOrEqualTo(0.05);
    }

    /**
     * In a long test the bounds approach those of normal theory. These z values were found by integrating the normal law of
     * the three statistics with SciPy, at shares of 0.2, 0.7 and 1 and a one-sided alpha of 2.5%.
     */
    @ParameterizedTest
    @CsvSource({"OBRIEN_FLEMING,4.8769,2.4380,1.9999", "POCOCK,2.4380,2.2019,2.2956"})
    void unevenLooksAgreeWithNormalTheory(ErrorSpending.Shape shape, double first, double second, double last) {
        List<Long> trials = List.of(200_000L, 700_000L, 1_000_000L);
        Goal goal = Goal.of(Probability.HALF, Probability.of(498, 1000)).withAlpha(Probability.of(25, 1000));
        StoppingRule rule =
                ErrorSpending.at(trials, shape).design(goal, Progress.NONE).rule();
        double[] z = trials.stream()
                .mapToDouble(n -> (n - 2 * rule.lowerWins(n) - 1) / Math.sqrt((double) n))
                .toArray();
        assertThat(z).containsExactly(new double[] {first, second, last}, within(0.005));
    }

    @Test
    void refusesLooksThatMakeNoTest() {
        for (List<Long> trials : List.of(List.<Long>of(), List.of(0L, 9L), List.of(9L, 9L), List.of(2L, 4L))) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> ErrorSpending.at(trials, ErrorSpending.Shape.POCOCK)
                            .design(goal(50, 90, 5, 80), Progress.NONE));
        }
    }

    /** The lengths are those of a search that started much further back, and computed each candidate at every win. */
    @ParameterizedTest
    @CsvSource({"2,false,251711", "5,false,258371", "3,true,279745"})
    void aLiftOfOnePercentIsScreenedOnACoarseGrid(int looks, boolean futility, long trials) {
        Goal goal = Goal.of(Probability.HALF, Probability.of(502_488, 1_000_000));
        ErrorSpending spending = ErrorSpending.of(looks, ErrorSpending.Shape.OBRIEN_FLEMING);
        Design design = (futility ? spending.withFutility() : spending).design(goal, Progress.NONE);
        assertThat(design.maxTrials()).isEqualTo(trials);
        assertThat(meets(goal, design.alpha(), design.power())).isTrue();
    }

    @Test
    void takesAHundredLooksAndNoMore() {
        Goal goal = goal(50, 60, 1, 90);
        Design design = ErrorSpending.of(100, ErrorSpending.Shape.OBRIEN_FLEMING)
                .withFutility()
                .design(goal, Progress.NONE);
        assertThat(meets(goal, design.alpha(), design.power())).isTrue();
        assertThatThrownBy(() -> ErrorSpending.of(101, ErrorSpending.Shape.POCOCK))
                .isInstanceOf(LimitException.class);
    }
}
