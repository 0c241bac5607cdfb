package org.winrate.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.winrate.LimitException;
import org.winrate.passage.FirstPassage;

class DesignTest {
    @ParameterizedTest
    @CsvSource({"0.55,0.01,50", "0.5,0.001,500", "0.5,0.3,1", "1,1e-12,1"})
    void findsTheSmallestTarget(double p, double maxBias, long target) {
        assertThat(TargetDesign.smallestTarget(p, maxBias)).isEqualTo(target);
    }

    @Test
    void refusesABiasThatNoTargetReaches() {
        assertThatIllegalArgumentException().isThrownBy(() -> TargetDesign.smallestTarget(0.45, 0.05));
        assertThatThrownBy(() -> TargetDesign.smallestTarget(0.5, 1e-12)).isInstanceOf(LimitException.class);
    }

    @ParameterizedTest
    @CsvSource({"0.1,2922,106", "0.2,808,56", "0.5,170,26"})
    void reproducesEvanMillersDesigns(double lift, long cap, long target) {
        AbPlan plan = AbDesign.forLift(lift).plan();
        assertThat(plan.maxTrials()).isEqualTo(cap);
        assertThat(plan.target()).isEqualTo(target);
    }

    @Property(seed = "1", tries = 40)
    void noSmallerCapMeetsBothGoals(
            @ForAll @IntRange(min = 8, max = 100) int liftTenths,
            @ForAll @IntRange(min = 1, max = 30) int alpha,
            @ForAll @IntRange(min = 35, max = 95) int power) {
        double lift = liftTenths / 10.0;
        AbPlan plan = AbDesign.forLift(lift)
                .withAlpha(alpha / 100.0)
                .withPower(power / 100.0)
                .plan();
        assertThat(plan.alpha()).isLessThanOrEqualTo(alpha / 100.0);
        assertThat(plan.power()).isGreaterThanOrEqualTo(power / 100.0);
        for (long cap = 1; cap < plan.maxTrials(); cap++) {
            for (long target = 1; target <= cap; target++) {
                assertThat(FirstPassage.of(0.5, target).trials().cumulativeProbability(cap) <= alpha / 100.0
                                && FirstPassage.of((1 + lift) / (2 + lift), target)
                                                .trials()
                                                .cumulativeProbability(cap)
                                        >= power / 100.0)
                        .isFalse();
            }
        }
    }

    @Test
    void plansForATinyLift() {
        AbPlan plan = AbDesign.forLift(1e-5).plan();
        assertThat(plan.alpha()).isBetween(0.04999, 0.05);
        assertThat(plan.power()).isBetween(0.8, 0.80001);
        assertThat(plan.expectedTrials()).isLessThan(plan.expectedTrialsWithoutLift());
    }
}
