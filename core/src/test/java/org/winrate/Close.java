package org.winrate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

/** Assertions on doubles. */
public final class Close {
    private Close() {}

    public static void assertRelative(double actual, double expected, double tolerance) {
        assertThat(actual)
                .isCloseTo(expected, within(Double.isInfinite(expected) ? 0 : tolerance * Math.abs(expected)));
    }

    public static void assertAbsolute(double actual, double expected, double tolerance) {
        assertThat(actual).isCloseTo(expected, within(tolerance));
    }
}
