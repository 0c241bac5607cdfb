package org.winrate.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.winrate.LimitException;
import org.winrate.Probability;
import org.winrate.SmallCapException;
import org.winrate.rule.Exit;
import org.winrate.rule.Score;
import org.winrate.rule.StoppingRule;

class PassRateGoalTest {
    private static Probability decimal(double value) {
        return Probability.of(BigDecimal.valueOf(value));
    }

    private static PassRateGoal goal(double good, double bad) {
        return PassRateGoal.of(decimal(good), decimal(bad));
    }

    /** Carries the chance of each score forward, asking the rule only whether it has fired. Returns {pass, fail, length}. */
    private static double[] byEnumeration(StoppingRule rule, double p) {
        double[] totals = new double[3];
        Map<Score, Double> running = Map.of(Score.ZERO, 1.0);
        while (!running.isEmpty()) {
            Map<Score, Double> next = new HashMap<>();
            running.forEach((score, chance) -> {
                totals[2] += chance;
                for (boolean won : List.of(true, false)) {
                    double reached = chance * (won ? p : 1 - p);
                    rule.exitAt(score.after(won))
                            .ifPresentOrElse(
                                    exit -> totals[
                                            List.of(Exit.UPPER, Exit.LOWER).indexOf(exit)] += reached,
                                    () -> next.merge(score.after(won), reached, Double::sum));
                }
            });
            running = next;
        }
        return totals;
    }

    @ParameterizedTest
    @CsvSource({"0.95, 0.8", "0.9, 0.75", "0.3, 0.05", "0.99, 0.5", "1, 0.99", "1, 0.01", "0.2, 0", "1, 0"})
    void everyTestDecidesWithTheErrorsAndLengthsThatItStates(double good, double bad) {
        PassRatePlan plan = goal(good, bad).plan();
        double[] ifGood = byEnumeration(plan.rule(), good);
        double[] ifBad = byEnumeration(plan.rule(), bad);

        assertThat(plan.falsePass()).isCloseTo(ifBad[0], withinPercentage(1e-9)).isLessThanOrEqualTo(0.05);
        assertThat(plan.falseFail())
                .isCloseTo(ifGood[1], withinPercentage(1e-9))
                .isLessThanOrEqualTo(0.01);
        assertThat(plan.expectedTrialsIfGood()).isCloseTo(ifGood[2], withinPercentage(1e-9));
        assertThat(plan.expectedTrialsIfBad()).isCloseTo(ifBad[2], withinPercentage(1e-9));
    }

    @ParameterizedTest
    @CsvSource({
        "0.99, 0.01, 459",
        "0.1, 0.01, 2",
        "0.5, 0.125, 3",
        "0.5, 0.12499999999999, 4",
        "0.3, 0.027, 3",
        "0.99999, 0.05, 299572"
    })
    void aCureNeedsJustEnoughWinsInARow(double bad, double falsePass, long wins) {
        PassRatePlan plan = goal(1, bad).withFalsePass(decimal(falsePass)).plan();

        assertThat(plan.maxTrials()).isEqualTo(wins);
        assertThat(plan.rule().exitAt(Score.of(wins, 0))).contains(Exit.UPPER);
        assertThat(plan.rule().exitAt(Score.of(wins - 1, 1))).contains(Exit.LOWER);
    }

    @Test
    void aCapIsKeptOrRefusedWithOneThatWorks() {
        assertThat(goal(0.95, 0.8).withMaxTrials(75).plan().maxTrials()).isLessThanOrEqualTo(75);
        for (PassRateGoal goal : List.of(goal(0.95, 0.8), goal(1, 0.9))) {
            assertThatThrownBy(goal.withMaxTrials(20)::plan)
                    .isInstanceOfSatisfying(
                            SmallCapException.class,
                            small -> assertThat(goal.withMaxTrials(small.enough())
                                            .plan()
                                            .maxTrials())
                                    .isEqualTo(small.enough()));
        }
    }

    @Test
    void goalsThatMeanNothingAreRefused() {
        assertThatThrownBy(() -> goal(0.8, 0.8)).hasMessageContaining("must be above");
        assertThatThrownBy(goal(1, 0.5).withFalsePass(decimal(0.99))::plan).hasMessageContaining("add up");
        assertThatThrownBy(goal(1, 1 - 1e-9)::plan).isInstanceOf(LimitException.class);
    }
}
