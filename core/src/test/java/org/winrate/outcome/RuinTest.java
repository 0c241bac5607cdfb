package org.winrate.outcome;

import static org.assertj.core.api.Assertions.assertThat;
import static org.winrate.Close.assertRelative;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.winrate.Probability;
import org.winrate.Progress;
import org.winrate.rule.Exit;
import org.winrate.rule.Payoff;
import org.winrate.rule.StoppingRule;

class RuinTest {
    private static final Payoff SMALL_WINS = Payoff.of(BigDecimal.valueOf(6), BigDecimal.valueOf(30));

    static Stream<Arguments> driftingAway() {
        return Stream.of(
                Arguments.of(StoppingRule.stopLoss(20), 0.55),
                Arguments.of(StoppingRule.stopLoss(1), 0.99),
                Arguments.of(StoppingRule.target(20), 0.45),
                Arguments.of(StoppingRule.stopLoss(5).every(3).startingAt(10), 0.7),
                Arguments.of(StoppingRule.stopLoss(BigDecimal.valueOf(120), SMALL_WINS), 0.9),
                Arguments.of(StoppingRule.stopLoss(BigDecimal.valueOf(3000), SMALL_WINS), 0.95),
                Arguments.of(StoppingRule.target(BigDecimal.valueOf(40), SMALL_WINS), 0.7));
    }

    /** By this cap, all but 1e-30 of the runs that ever end have. */
    @ParameterizedTest
    @MethodSource("driftingAway")
    void theRunsThatEndAreThoseThatEndBeforeAFarCap(StoppingRule rule, double p) {
        Outcomes open = Outcomes.of(rule, p);
        Outcomes capped = Outcomes.of(rule.cappedAt(16_000), p).refined(Progress.NONE);
        Exit exit = rule.exits().iterator().next();

        assertRelative(open.probability(exit), capped.probability(exit), 1e-11);
        assertRelative(open.neverProbability(), capped.probability(Exit.CAP), 1e-11);
        assertThat(open.errorBound()).isLessThan(1e-18 * open.probability(exit));
        CorridorTest.assertSame(
                open.winRate(),
                open.trialsGiven(exit).orElseThrow(),
                capped.winRateGiven(exit).orElseThrow(),
                capped.trialsGiven(exit).orElseThrow());
        assertRelative(open.trials().cumulativeProbability(500), capped.trials().cumulativeProbability(500), 1e-11);
        assertThat(open.trials().quantile(open.probability(exit) / 3))
                .isEqualTo(open.trialsGiven(exit).orElseThrow().quantile(1.0 / 3));
        assertThat(List.of(open.trials().mean(), open.trials().quantile(0.9))).containsOnly(Double.POSITIVE_INFINITY);
    }

    @Test
    void aStopLossAloneIsAnsweredAtEveryRateIfTheStakesAreEven() {
        assertRelative(Outcomes.of(StoppingRule.stopLoss(1), 0.5).winRate().mean(), 1 - Math.PI / 4, 1e-15);
        assertThat(Outcomes.of(StoppingRule.stopLoss(3), 1).winRateGiven(Exit.LOWER))
                .isEmpty();
        StoppingRule uneven = StoppingRule.stopLoss(BigDecimal.TEN, SMALL_WINS);
        assertThat(Outcomes.of(uneven, 1).neverProbability()).isEqualTo(1);
        assertThat(Outcomes.exists(uneven, Probability.of(5, 6))).isFalse();
    }
}
