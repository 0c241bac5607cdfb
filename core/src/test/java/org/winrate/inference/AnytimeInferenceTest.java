package org.winrate.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.winrate.Close.assertRelative;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.winrate.LimitException;
import org.winrate.rule.Score;
import org.winrate.rule.StoppingRule;

class AnytimeInferenceTest {
    @Test
    void matchesTheClosedFormForAnUnbeatenRun() {
        Estimate estimate = Inference.anytime().estimate(Score.of(12, 0));
        assertRelative(estimate.low(), Math.pow(0.05 / 13, 1.0 / 12), 1e-14);
        assertThat(estimate.high()).isEqualTo(1);
        assertRelative(estimate.pValue(), 13.0 / 4096, 1e-14);
        assertThat(estimate.unbiased()).isEmpty();
    }

    @Test
    void aRunThatHasNotEndedGetsTheSameInterval() {
        Estimate estimate = Inference.after(StoppingRule.target(10)).estimate(Score.of(14, 11));
        assertThat(estimate.method()).isEqualTo(Estimate.Method.ANYTIME);
        assertRelative(estimate.low(), 0.2763284591710172, 1e-13);
        assertRelative(estimate.high(), 0.8182344990423955, 1e-13);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 0.5, 0.73})
    void coversAtEveryTrialAtOnce(double p) {
        Inference inference = Inference.anytime().withConfidence(0.8);
        double[] covered = {1};
        for (int n = 1; n <= 100; n++) {
            double[] next = new double[n + 1];
            for (int wins = 0; wins <= n; wins++) {
                Estimate estimate = inference.estimate(Score.of(wins, n - wins));
                if (estimate.low() <= p && p <= estimate.high()) {
                    next[wins] = (wins > 0 ? p * covered[wins - 1] : 0) + (wins < n ? (1 - p) * covered[wins] : 0);
                }
            }
            covered = next;
        }
        assertThat(DoubleStream.of(covered).sum()).isBetween(0.8, 0.97);
    }

    @Test
    void refusesWhatItCannotAnswer() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Inference.anytime().estimate(Score.of(0, 0)));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Inference.anytime().withConfidence(1));
        assertThatIllegalArgumentException().isThrownBy(() -> Score.of(-1, 0));
        assertThatThrownBy(() -> Score.of(1L << 62, 1L << 62)).isInstanceOf(LimitException.class);
    }
}
