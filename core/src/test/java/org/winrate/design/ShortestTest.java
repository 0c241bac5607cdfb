package org.winrate.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.winrate.design.ByDefinition.after;
import static org.winrate.design.ByDefinition.between;
import static org.winrate.design.ByDefinition.goal;
import static org.winrate.design.ByDefinition.meets;
import static org.winrate.design.ByDefinition.sum;

import java.math.BigDecimal;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.winrate.Probability;
import org.winrate.Progress;
import org.winrate.SmallCapException;

class ShortestTest {
    /** Tries every pair of bounds at every look, and returns the least length; infinity if none meets the goal. */
    private record EveryRule(Goal goal, int every) {
        double least(double[] going0, double[] going1, double alpha, double power) {
            int cap = (int) goal.maxTrials().orElseThrow();
            int step = Math.min(every, cap + 1 - going0.length);
            double alive = (sum(going0, 0, cap + 1) + sum(going1, 0, cap + 1)) / 2;
            if (!meets(goal, alpha, power + sum(going1, 0, cap + 1)) || (alive > 0 && step == 0)) {
                return Double.POSITIVE_INFINITY;
            } else if (alive == 0) {
                return 0;
            }
            double[] under0 = after(going0, step, goal.p0().doubleValue());
            double[] under1 = after(going1, step, goal.p1().doubleValue());
            int[] reached = IntStream.range(0, under0.length)
                    .filter(wins -> under0[wins] > 0)
                    .toArray();
            double least = Double.POSITIVE_INFINITY;
            for (int upper = reached[0]; upper <= reached[reached.length - 1] + 1; upper++) {
                for (int lower = reached[0] - 1; lower < upper; lower++) {
                    least = Math.min(
                            least,
                            least(
                                    between(under0, lower, upper),
                                    between(under1, lower, upper),
                                    alpha + sum(under0, upper, cap + 1),
                                    power + sum(under1, upper, cap + 1)));
                }
            }
            return step * alive + least;
        }
    }

    @Property(seed = "16", tries = 80)
    void findsTheBestOfEveryRuleOfAFewTrials(
            @ForAll @IntRange(min = 5, max = 50) int p0,
            @ForAll @IntRange(min = 30, max = 49) int gain,
            @ForAll @IntRange(min = 10, max = 30) int alpha,
            @ForAll @IntRange(min = 60, max = 85) int power,
            @ForAll @IntRange(min = 4, max = 8) int cap,
            @ForAll @IntRange(min = 1, max = 3) int every) {
        Goal goal = goal(p0, p0 + gain, alpha, power).withMaxTrials(cap);
        double least = new EveryRule(goal, every).least(new double[] {1}, new double[] {1}, 0, 0);
        if (Double.isInfinite(least)) {
            assertThatThrownBy(() -> Shortest.of(goal, every, Progress.NONE)).isInstanceOf(SmallCapException.class);
            return;
        }
        Shortest found = Shortest.of(goal, every, Progress.NONE);
        assertThat(found.leastPossible()).isLessThanOrEqualTo(least + 1e-9);
        assertThat(found.design().expectedTrials()).isBetween(least - 1e-9, least * 1.0005);
    }

    @Property(seed = "16", tries = 30)
    void meetsItsErrorsAndStaysCloseAboveTheBound(
            @ForAll @IntRange(min = 10, max = 70) int p0,
            @ForAll @IntRange(min = 6, max = 18) int gain,
            @ForAll @IntRange(min = 1, max = 10) int alpha,
            @ForAll @IntRange(min = 80, max = 97) int power) {
        Goal goal = goal(p0, p0 + gain, alpha, power);
        Shortest found = Shortest.of(goal);
        Design design = found.design();
        double cap = Math.ceil(1.5 * goal.fixedTrials());
        assertThat(meets(goal, design.alpha(), design.power())).isTrue();
        assertThat((double) design.maxTrials()).isLessThanOrEqualTo(cap);
        assertThat(design.expectedTrials() / found.leastPossible()).isStrictlyBetween(1.0, cap >= 300 ? 1.01 : 1.02);
    }

    /** The bounds are from a separate backward induction. */
    @ParameterizedTest
    @CsvSource({"20,40,54,23.74383", "50,60,300,111.70759"})
    void theBoundIsTheBestDualValue(int p0, int p1, long cap, double bound) {
        assertThat(Shortest.of(goal(p0, p1, 5, 90).withMaxTrials(cap)).leastPossible())
                .isCloseTo(bound, withinPercentage(0.002));
    }

    @Test
    void aLevelBoundaryIsSplicedWhereTheRatesAreSymmetric() {
        Shortest found = Shortest.of(goal(45, 55, 5, 95).withMaxTrials(2690));
        assertThat(found.design().expectedTrials() / found.leastPossible()).isBetween(1.0, 1.01);
    }

    @Test
    void theCapThatIsNamedIsTheLeastThatWillDo() {
        Goal goal = goal(20, 40, 5, 90);
        long enough = assertThrows(SmallCapException.class, () -> Shortest.of(goal.withMaxTrials(10)))
                .enough();
        assertThat(Shortest.of(goal.withMaxTrials(enough)).design().power()).isGreaterThanOrEqualTo(0.9);
        assertThatThrownBy(() -> Shortest.of(goal.withMaxTrials(enough - 1))).isInstanceOf(SmallCapException.class);
    }

    @ParameterizedTest
    @CsvSource({
        "1e-9,0.5,0.05,1",
        "0.5,0.999999999,1e-12,1",
        "0.3,0.4,1e-12,1",
        "0.1,0.9,0.05,1000",
        "0.001,0.003,0.05,50"
    })
    void takesExtremeSettings(double p0, double p1, String alpha, long every) {
        Goal goal = Goal.of(Probability.of(p0), Probability.of(p1)).withAlpha(Probability.of(new BigDecimal(alpha)));
        Design design = Shortest.of(every == 1000 ? goal.withMaxTrials(5000) : goal, every, Progress.NONE)
                .design();
        assertThat(design.alpha()).isLessThanOrEqualTo(Double.parseDouble(alpha) * (1 + 1e-11));
        assertThat(design.power()).isGreaterThanOrEqualTo(0.8);
    }
}
