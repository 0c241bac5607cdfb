package org.winrate.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.winrate.design.ByDefinition.goal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.winrate.Probability;
import org.winrate.Progress;
import org.winrate.rule.Exit;
import org.winrate.rule.Score;
import org.winrate.rule.StoppingRule;

/** Goals in which p1 is under p0. */
class LowerGoalTest {
    private static final List<Function<Goal, Design>> SEARCHES = List.of(
            goal -> Shortest.of(goal).design(),
            goal -> Shortest.of(goal, 4, Progress.NONE).design(),
            goal -> Simon.designs(goal, Progress.NONE).get(0).design(),
            goal -> ErrorSpending.of(3, ErrorSpending.Shape.POCOCK).design(goal, Progress.NONE),
            goal -> ErrorSpending.of(4, ErrorSpending.Shape.OBRIEN_FLEMING)
                    .withFutility()
                    .design(goal, Progress.NONE));

    /** Counts the paths to every score, and adds up the exact chances of those that end by the lower exit. */
    private static BigFraction chanceOfLowerExit(StoppingRule rule, Probability rate) {
        BigFraction win = BigFraction.of(rate.numerator(), rate.denominator());
        BigFraction loss = BigFraction.ONE.subtract(win);
        BigFraction chance = BigFraction.ZERO;
        List<BigFraction> paths = List.of(BigFraction.ONE);
        for (int trials = 1; trials <= rule.cap().orElseThrow(); trials++) {
            List<BigFraction> next = new ArrayList<>();
            for (int wins = 0; wins <= trials; wins++) {
                BigFraction count = (wins > 0 ? paths.get(wins - 1) : BigFraction.ZERO)
                        .add(wins < trials ? paths.get(wins) : BigFraction.ZERO);
                Exit exit = rule.exitAt(Score.of(wins, trials - wins)).orElse(null);
                if (exit == Exit.LOWER) {
                    chance = chance.add(count.multiply(win.pow(wins)).multiply(loss.pow(trials - wins)));
                }
                next.add(exit == null ? count : BigFraction.ZERO);
            }
            paths = next;
        }
        return chance;
    }

    private static void assertMeetsItsGoalExactly(Design design) {
        Goal goal = design.goal();
        double alpha = chanceOfLowerExit(design.rule(), goal.p0()).doubleValue();
        double power = chanceOfLowerExit(design.rule(), goal.p1()).doubleValue();
        assertThat(ByDefinition.meets(goal, alpha, power)).isTrue();
        assertThat(design.alpha()).isCloseTo(alpha, withinPercentage(1e-10));
        assertThat(design.power()).isCloseTo(power, withinPercentage(1e-10));
    }

    private static void assertMirrored(Design lower, Design higher) {
        assertThat(lower.maxTrials()).isEqualTo(higher.maxTrials());
        for (long trials = 1; trials <= lower.maxTrials(); trials++) {
            assertThat(Math.max(-1, lower.rule().lowerWins(trials)))
                    .isEqualTo(trials - Math.min(trials + 1, higher.rule().upperWins(trials)));
            assertThat(Math.min(trials + 1, lower.rule().upperWins(trials)))
                    .isEqualTo(trials - Math.max(-1, higher.rule().lowerWins(trials)));
        }
        assertThat(lower.expectedTrials()).isCloseTo(higher.expectedTrials(), withinPercentage(1e-10));
    }

    @Property(seed = "28", tries = 12)
    void everySearchMeetsTheGoalAndMirrorsTheHigherOne(
            @ForAll @IntRange(min = 45, max = 98) int p0,
            @ForAll @IntRange(min = 25, max = 44) int fall,
            @ForAll @IntRange(min = 3, max = 15) int alpha,
            @ForAll @IntRange(min = 70, max = 90) int power) {
        Goal lower = goal(p0, p0 - fall, alpha, power);
        Goal higher = goal(100 - p0, 100 - p0 + fall, alpha, power);
        assertThat(lower.successExit()).isEqualTo(Exit.LOWER);
        assertThat(lower.fixedTrials()).isEqualTo(higher.fixedTrials());
        for (Function<Goal, Design> search : SEARCHES) {
            Design design = search.apply(lower);
            assertMeetsItsGoalExactly(design);
            assertMirrored(design, search.apply(higher));
        }
    }

    /** Simon's optimal design for 10% against 30% is 1/10 and 5/29. Here those are the losses. */
    @Test
    void simonsBoundsCountWins() {
        List<Simon> designs = Simon.designs(goal(90, 70, 5, 80), Progress.NONE);
        Simon optimal = designs.get(designs.size() - 1);
        assertThat(optimal).hasToString("Simon[kind=OPTIMAL, r1=9, n1=10, r=24, n=29]");
        StoppingRule rule = optimal.design().rule();
        assertThat(List.of(rule.upperWins(10), rule.upperWins(29), rule.lowerWins(29)))
                .containsExactly(9L, 24L, 23L);
    }

    /** Halving the odds of a win is the mirror image of doubling them. */
    @ParameterizedTest
    @CsvSource({"-0.5,1", "-0.75,3"})
    void aNegativeLiftStopsWhenBehind(double fall, double rise) {
        AbPlan plan = AbDesign.forLift(fall).plan();
        assertMeetsItsGoalExactly(plan.design());
        assertMirrored(plan.design(), AbDesign.forLift(rise).plan().design());
        assertThat(plan.at(fall).probability(Exit.LOWER)).isEqualTo(plan.power());
    }

    @Test
    void aTinyFallNeedsNoPass() {
        AbPlan fall = AbDesign.forLift(-1e-5).plan();
        AbPlan rise = AbDesign.forLift(1e-5 / (1 - 1e-5)).plan();
        assertThat(fall.target()).isEqualTo(rise.target());
        assertThat(fall.alpha()).isCloseTo(rise.alpha(), withinPercentage(1e-6));
        assertThat(fall.expectedTrials()).isCloseTo(rise.expectedTrials(), withinPercentage(1e-6));
    }

    @Test
    void refusesAGoalWithNothingToTellApart() {
        assertThatIllegalArgumentException().isThrownBy(() -> goal(30, 30, 5, 80));
        for (double lift : new double[] {0, -1, Double.NaN}) {
            assertThatIllegalArgumentException().isThrownBy(() -> AbDesign.forLift(lift));
        }
    }
}
