package org.winrate.rule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.winrate.Probability;

class StoppingRuleTest {
    @Test
    void decimalsAreDecidedExactlyAtAnyLength() {
        Payoff payoff = Payoff.of(new BigDecimal("0.30000000000000000000001"), new BigDecimal("0.1"));
        long wins = 1_000_000_000_000_000_000L;
        Score score = Score.of(wins, 3 * wins);
        assertThat(StoppingRule.target(new BigDecimal("0.00001"), payoff).exitAt(score))
                .contains(Exit.UPPER);
        assertThat(StoppingRule.target(new BigDecimal("0.000010000000000000000000001"), payoff)
                        .exitAt(score))
                .isEmpty();
    }

    @Test
    void anSprtBoundaryThatFallsOnAScoreIsReached() {
        Probability fifth = Probability.of(1, 5);
        StoppingRule rule = StoppingRule.sprt(Probability.of(1, 3), Probability.of(2, 3), fifth, fifth);
        for (long n : new long[] {0, 1, 1_000_000, 1L << 60}) {
            assertThat(rule.exitAt(Score.of(n + 2, n))).contains(Exit.UPPER);
            assertThat(rule.exitAt(Score.of(n + 1, n))).isEmpty();
            assertThat(rule.exitAt(Score.of(n, n + 2))).contains(Exit.LOWER);
        }
    }

    @Test
    void anEvenPayoffIsAPlainTarget() {
        Payoff tenths = Payoff.of(new BigDecimal("0.1"), new BigDecimal("0.10"));
        assertThat(StoppingRule.target(new BigDecimal("0.25"), tenths).plainTarget())
                .hasValue(3);
    }

    @Test
    void refusesContradictions() {
        Probability half = Probability.HALF;
        Probability tenth = Probability.of(1, 10);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> StoppingRule.target(3).startingAt(11).cappedAt(10));
        assertThatIllegalArgumentException().isThrownBy(() -> StoppingRule.sprt(half, half, tenth, tenth));
        assertThatIllegalArgumentException().isThrownBy(() -> StoppingRule.sprt(tenth, half, half, half));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Look.at(10).withLower(5).withUpper(5));
        assertThatIllegalArgumentException().isThrownBy(() -> StoppingRule.looks(List.of(Look.at(10), Look.at(10))));
    }
}
