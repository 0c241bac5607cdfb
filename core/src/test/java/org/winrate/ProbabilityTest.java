package org.winrate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigDecimal;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProbabilityTest {
    @Test
    void isTheSameFractionHoweverItIsGiven() {
        assertThat(Probability.of(new BigDecimal("0.750")))
                .isEqualTo(Probability.of(6, 8))
                .isEqualTo(Probability.of(0.75))
                .hasToString("3/4");
        assertThat(Probability.of(11, 20).complement())
                .isEqualTo(Probability.of(9, 20))
                .isLessThan(Probability.HALF);
    }

    @Property(seed = "1")
    void aDoubleRoundTrips(@ForAll @LongRange(min = 0, max = 0x3FF0000000000000L) long bits) {
        double value = Double.longBitsToDouble(bits);
        assertThat(Probability.of(value).doubleValue()).isEqualTo(value);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-0.1, 55, Double.NaN, Double.POSITIVE_INFINITY})
    void refusesWhatIsOutOfRange(double value) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Probability.of(value))
                .withMessageContaining("between 0 and 1");
    }
}
