package org.winrate.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.winrate.Close.assertAbsolute;
import static org.winrate.Close.assertRelative;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.winrate.Progress;
import org.winrate.UnreachableScoreException;
import org.winrate.internal.numeric.Coin;
import org.winrate.internal.pass.ClosedFormRules;
import org.winrate.internal.pass.StopFormulas;
import org.winrate.rule.Exit;
import org.winrate.rule.Score;
import org.winrate.rule.StoppingRule;

/** Inference for the rules that have formulas, against the same rules in a form that only a pass can answer. */
class FormulaRankingsTest {
    static Stream<StoppingRule> rules() {
        return Stream.of(
                StoppingRule.maxWins(3).cappedAt(9),
                StoppingRule.maxLosses(2).cappedAt(7),
                StoppingRule.maxWins(6).or(StoppingRule.maxLosses(5)).cappedAt(8),
                StoppingRule.maxWins(4).or(StoppingRule.maxLosses(6)).cappedAt(9),
                StoppingRule.target(2).cappedAt(9),
                StoppingRule.stopLoss(1).cappedAt(8),
                StoppingRule.stopLoss(2).cappedAt(9));
    }

    private static StoppingRule disguised(StoppingRule rule) {
        return rule.or(StoppingRule.stopLoss(1000));
    }

    private static StopFormulas formulas(StoppingRule rule) {
        return ClosedFormRules.formulas(rule).orElseThrow();
    }

    @ParameterizedTest
    @MethodSource("rules")
    void overrunsAreRankedAsByAPass(StoppingRule rule) {
        for (int wins = 0; wins <= 12; wins++) {
            Score end = Score.of(wins, 12 - wins);
            assertSameTails(
                    new FormulaOverrunRanking(formulas(rule), new ExtraTrials(6), end),
                    new OverrunRanking(rule, 6, end, Progress.NONE));
        }
    }

    @ParameterizedTest
    @MethodSource("rules")
    void recordsPastTheCapAreRankedAsByAPass(StoppingRule rule) {
        long cap = rule.cap().orElseThrow();
        for (int wins = 0; wins <= 14; wins++) {
            Score end = Score.of(wins, 14 - wins);
            if (ReachableScores.exitsAt(rule, cap, end, Progress.NONE).isEmpty()) {
                continue;
            }
            MovedCapRanking closed =
                    new MovedCapRanking(formulas(rule.cappedAt(cap - 1)), new ExtraTrials(15 - cap), end);
            PassRanking pass = (PassRanking) StagewiseRankings.pastTheCap(disguised(rule), end, Progress.NONE);
            assertSameTails(closed, pass);
            assertAbsolute(closed.shareWinningAt(1), pass.shareWinningAt(1), 1e-13);
            assertAbsolute(closed.shareWinningAt(14), pass.shareWinningAt(14), 1e-13);
        }
    }

    private static void assertSameTails(Ranking actual, Ranking expected) {
        for (TailSide side : TailSide.values()) {
            for (Tail tail : List.of(new Tail(side, 1), new Tail(side, 0.5))) {
                for (double p : new double[] {1e-4, 0.3, 0.5, 0.99}) {
                    assertRelative(actual.chance(tail, Coin.of(p)), expected.chance(tail, Coin.of(p)), 1e-11);
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("rules")
    void aFewLooksShowWhatEveryLookWould(StoppingRule rule) {
        for (int wins = 0; wins <= 12; wins++) {
            for (int losses = 0; losses <= 12; losses++) {
                Score end = Score.of(wins, losses);
                assertThat(FirstExits.of(rule, end)).isEqualTo(FirstExits.of(disguised(rule), end));
                for (int trial = 1; trial <= end.trials(); trial++) {
                    assertThat(ReachableScores.exitsAt(rule, trial, end, Progress.NONE))
                            .isEqualTo(ReachableScores.exitsAt(disguised(rule), trial, end, Progress.NONE));
                }
            }
        }
    }

    /** The ends of the interval are roots of binomial sums, found by mpmath. */
    @Test
    void aLongWaitNeedsNoPass() {
        Inference inference = Inference.after(StoppingRule.maxWins(10));
        Estimate estimate = inference.estimate(Score.of(10, 30_000_000));
        assertRelative(estimate.unbiased().orElseThrow(), 9.0 / 30_000_009, 1e-15);
        assertRelative(estimate.low(), 1.598462477905216e-07, 1e-11);
        assertRelative(estimate.high(), 5.694932007953268e-07, 1e-11);
        Score past = Score.of(11, 1L << 50);
        assertThatThrownBy(() -> inference.estimate(past)).isInstanceOf(UnreachableScoreException.class);
        assertThat(inference.mayHaveFiredBy(Score.of(9, 1L << 50))).isFalse();
        assertThat(inference.decide(past).map(CountsDecision::exit)).isEqualTo(Optional.of(Exit.UPPER));
    }

    /** One more trial in a billion, and a cap that is moved by as little, hardly change an interval. */
    @Test
    void aLongWaitThatOverrunsNeedsNoPass() {
        Inference inference = Inference.after(StoppingRule.maxWins(10).cappedAt(2_000_000_000));
        for (Score stop : List.of(Score.of(10, 1_000_000_000), Score.of(4, 1_999_999_996))) {
            Estimate exact = inference.estimate(stop);
            Estimate overrun = inference.estimateOverrun(stop, stop.after(false));
            assertRelative(overrun.low(), exact.low(), 1e-7);
            assertRelative(overrun.high(), exact.high(), 1e-7);
        }
    }
}
