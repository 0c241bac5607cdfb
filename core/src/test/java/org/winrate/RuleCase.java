package org.winrate;

import java.math.BigDecimal;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import org.apache.commons.numbers.fraction.BigFraction;
import org.winrate.rule.Boundary;
import org.winrate.rule.Look;
import org.winrate.rule.Payoff;
import org.winrate.rule.StoppingRule;

/** A rule beside its definition, written out separately as a test on the score. */
public record RuleCase(StoppingRule rule, Test upper, Test lower) {
    /** Says whether a boundary is reached. */
    public interface Test {
        boolean holds(int wins, int losses);
    }

    private static final Test NEVER = (wins, losses) -> false;

    public static RuleCase none(int cap) {
        return new RuleCase(StoppingRule.maxTrials(cap), NEVER, NEVER);
    }

    public static RuleCase target(int lead) {
        return new RuleCase(StoppingRule.target(lead), (w, l) -> w - l >= lead, NEVER);
    }

    public static RuleCase stopLoss(int deficit) {
        return new RuleCase(StoppingRule.stopLoss(deficit), NEVER, (w, l) -> l - w >= deficit);
    }

    public static RuleCase race(int wins, int losses) {
        return new RuleCase(
                StoppingRule.maxWins(wins).or(StoppingRule.maxLosses(losses)),
                (w, l) -> w >= wins,
                (w, l) -> l >= losses);
    }

    /** All four amounts are in tenths. */
    public static RuleCase money(int pays, int costs, int target, int stopLoss) {
        Payoff payoff = Payoff.of(BigDecimal.valueOf(pays, 1), BigDecimal.valueOf(costs, 1));
        return new RuleCase(
                StoppingRule.target(BigDecimal.valueOf(target, 1), payoff)
                        .or(StoppingRule.stopLoss(BigDecimal.valueOf(stopLoss, 1), payoff)),
                (w, l) -> pays * w - costs * l >= target,
                (w, l) -> costs * l - pays * w >= stopLoss);
    }

    /** Win rates are in sixths and errors in tenths, which puts many scores exactly on a boundary. */
    public static RuleCase sprt(int p0, int p1, int alpha, int beta) {
        BiFunction<Integer, Integer, BigFraction> ratio = (w, l) -> BigFraction.of(p1, p0)
                .pow(w)
                .multiply(BigFraction.of(6 - p1, 6 - p0).pow(l));
        return new RuleCase(
                StoppingRule.sprt(
                        Probability.of(p0, 6),
                        Probability.of(p1, 6),
                        Probability.of(alpha, 10),
                        Probability.of(beta, 10)),
                (w, l) -> ratio.apply(w, l).compareTo(BigFraction.of(10 - beta, alpha)) >= 0,
                (w, l) -> ratio.apply(w, l).compareTo(BigFraction.of(beta, 10 - alpha)) <= 0);
    }

    public static RuleCase peek(int nullTenths) {
        double p = nullTenths / 10.0;
        BiFunction<Integer, Integer, Double> z = (w, l) -> (w - p * (w + l)) / Math.sqrt((w + l) * p * (1 - p));
        return new RuleCase(
                StoppingRule.peek(Probability.of(5, 100), Probability.of(nullTenths, 10)),
                (w, l) -> z.apply(w, l) >= 1.959963984540054,
                (w, l) -> z.apply(w, l) <= -1.959963984540054);
    }

    /** Simon's two stages: the first look has no upper bound, and a lower bound of one win. */
    public static RuleCase simon() {
        return new RuleCase(
                StoppingRule.looks(List.of(
                        Look.at(10).withLower(1), Look.at(29).withLower(5).withUpper(6))),
                (w, l) -> w + l == 29 && w >= 6,
                (w, l) -> (w + l == 10 && w <= 1) || (w + l == 29 && w <= 5));
    }

    /** A boundary that jumps about, may cross itself, and is often missing on one side. */
    public static RuleCase ragged(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        long[] uppers = random.longs(64, 1, 7).toArray();
        long[] lowers = random.longs(64, -2, 12).toArray();
        Boundary boundary = new Boundary() {
            @Override
            public long upperWins(long trials) {
                return trials / 2 + uppers[(int) (trials % 64)];
            }

            @Override
            public long lowerWins(long trials) {
                return trials / 2 - lowers[(int) (trials % 64)];
            }
        };
        return new RuleCase(
                StoppingRule.of(boundary),
                (w, l) -> w >= boundary.upperWins((long) w + l),
                (w, l) -> w <= boundary.lowerWins((long) w + l));
    }

    public RuleCase or(RuleCase other) {
        return new RuleCase(
                rule.or(other.rule),
                (w, l) -> upper.holds(w, l) || other.upper.holds(w, l),
                (w, l) -> lower.holds(w, l) || other.lower.holds(w, l));
    }

    public RuleCase looking(int first, int period) {
        Test look = (w, l) -> w + l >= first && (w + l) % period == 0;
        return new RuleCase(
                rule.startingAt(first).every(period),
                (w, l) -> look.holds(w, l) && upper.holds(w, l),
                (w, l) -> look.holds(w, l) && lower.holds(w, l));
    }

    public static Stream<RuleCase> fixed() {
        return Stream.of(
                none(1),
                none(70),
                target(1).or(none(1)),
                target(1).or(none(70)),
                target(4).or(none(75)),
                target(9).or(none(5)),
                stopLoss(3).or(none(40)),
                target(5).or(stopLoss(5)).or(none(40)),
                race(1, 1).or(none(9)),
                race(12, 3).or(none(20)),
                money(1, 1, 3, 7).or(none(30)),
                money(15, 10, 100, 50).or(none(60)),
                sprt(2, 4, 2, 2).or(none(30)),
                peek(5).looking(10, 4).or(none(50)),
                simon());
    }

    public static Arbitrary<RuleCase> generated() {
        Arbitrary<Integer> small = Arbitraries.integers().between(1, 7);
        Arbitrary<Integer> tenths = Arbitraries.integers().between(1, 4);
        Arbitrary<RuleCase> one = Arbitraries.oneOf(
                small.map(RuleCase::target),
                small.map(RuleCase::stopLoss),
                small.map(RuleCase::peek),
                Arbitraries.longs().map(RuleCase::ragged),
                Combinators.combine(small, small).as(RuleCase::race),
                Combinators.combine(small, small, small, small).as((a, b, c, d) -> money(a, b, 3 * c, 3 * d)),
                Combinators.combine(Arbitraries.of(1, 2, 3), Arbitraries.of(4, 5), tenths, tenths)
                        .as(RuleCase::sprt));
        return Combinators.combine(
                        one.list().ofMinSize(1).ofMaxSize(3),
                        Arbitraries.of(1, 1, 6),
                        Arbitraries.of(1, 1, 3),
                        Arbitraries.integers().between(6, 28))
                .as((parts, first, period, cap) -> parts.stream()
                        .reduce(RuleCase::or)
                        .orElseThrow()
                        .looking(first, period)
                        .or(none(cap)));
    }

    @Override
    public String toString() {
        return rule.toString();
    }
}
