package org.winrate.optimal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.winrate.Close.assertAbsolute;
import static org.winrate.Close.assertRelative;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PolicyTest {
    /** Searches the whole tree of histories, with no states merged. */
    private static double search(
            double p, Map<Long, Double> prices, int horizon, boolean revisits, int trials, long level, long highest) {
        double paid = trials > 0 && (revisits || level > highest)
                ? prices.getOrDefault(level, 0.0) * (trials + level) / (2.0 * trials)
                : 0;
        if (trials == horizon) {
            return paid;
        }
        long top = Math.max(highest, level);
        return Math.max(
                paid,
                p * search(p, prices, horizon, revisits, trials + 1, level + 1, top)
                        + (1 - p) * search(p, prices, horizon, revisits, trials + 1, level - 1, top));
    }

    @Provide
    Arbitrary<Map<Long, Double>> prices() {
        return Arbitraries.maps(
                        Arbitraries.longs().between(1, 8), Arbitraries.doubles().between(0, 5))
                .ofMinSize(1)
                .ofMaxSize(5);
    }

    @Property(seed = "1", tries = 200)
    void agreesWithExhaustiveSearch(
            @ForAll("prices") Map<Long, Double> prices,
            @ForAll @DoubleRange(min = 0, max = 1) double p,
            @ForAll @IntRange(min = 1, max = 14) int horizon) {
        PricedTargets offers = PricedTargets.of(p, prices).withHorizon(horizon);
        assertRelative(offers.policy().value(), search(p, prices, horizon, false, 0, 0, 0), 1e-13);
        assertRelative(offers.policyWithRevisits().value(), search(p, prices, horizon, true, 0, 0, 0), 1e-13);
    }

    @ParameterizedTest
    @CsvSource({"0.5,30", "0.45,100", "0.6,700"})
    void oneTargetLeavesNothingToDecide(double p, long target) {
        PricedTargets offers = PricedTargets.of(p, Map.of(target, 2.0)).withHorizon(20_000);
        assertRelative(offers.policy().value(), offers.choices().get(0).value(), 1e-11);
        assertRelative(
                offers.policyWithRevisits().value(), offers.choices().get(0).value(), 1e-11);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void followingThePolicyEarnsItsValue(boolean revisits) {
        Map<Long, Double> prices = Map.of(1L, 1.0, 3L, 1.3, 5L, 1.6, 10L, 1.9);
        PricedTargets offers = PricedTargets.of(0.6, prices).withHorizon(40);
        Policy policy = revisits ? offers.policyWithRevisits() : offers.policy();
        SplittableRandom random = new SplittableRandom(1);
        double earned = 0;
        for (int run = 0; run < 400_000; run++) {
            long level = 0;
            long highest = 0;
            for (int trials = 1; trials <= 40; trials++) {
                level += random.nextDouble() < 0.6 ? 1 : -1;
                if (policy.stops(trials, level, level > highest)) {
                    earned += prices.get(level) * (trials + level) / (2.0 * trials);
                    break;
                }
                highest = Math.max(highest, level);
            }
        }
        assertAbsolute(earned / 400_000, policy.value(), 0.003); // four standard errors
        assertThat(policy.stopRanges(10)).containsExactly(new Policy.Range(10, 40));
    }

    @Test
    void aRunThatNeverArrivesEarnsNothing() {
        List<Choice<Long>> choices =
                PricedTargets.of(0.25, new TreeMap<>(Map.of(1L, 1.0, 2L, 2.0))).choices();
        assertRelative(choices.get(0).value(), Math.PI / (2 * Math.sqrt(3)) / 3, 1e-14);
        assertThat(choices).extracting(Choice::best).containsExactly(true, false);
        assertThatIllegalArgumentException().isThrownBy(() -> PricedTargets.of(0.5, Map.of(1L, Double.NaN)));
    }
}
