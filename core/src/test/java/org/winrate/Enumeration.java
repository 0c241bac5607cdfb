package org.winrate;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.winrate.rule.Exit;
import org.winrate.rule.Score;
import org.winrate.rule.Standing;

/** Every stop point of a capped rule with its exact path counts, in stagewise order. */
public record Enumeration(List<Stop> stops) {
    /** A final score, with how many paths end there and how many of those open with a win. */
    public record Stop(int wins, int losses, Exit exit, BigInteger paths, BigInteger openingWithWin) {
        public Score score() {
            return Score.of(wins, losses);
        }

        public Standing standing() {
            return new Standing(score(), Optional.of(exit));
        }

        public int trials() {
            return wins + losses;
        }

        public BigFraction rate() {
            return BigFraction.of(wins, trials());
        }

        public BigFraction chance(BigFraction p) {
            return p.pow(wins).multiply(BigFraction.ONE.subtract(p).pow(losses)).multiply(paths);
        }
    }

    public static Enumeration of(RuleCase definition) {
        long cap = definition.rule().cap().orElseThrow();
        List<Stop> stops = new ArrayList<>();
        BinaryOperator<List<BigInteger>> add =
                (a, b) -> List.of(a.get(0).add(b.get(0)), a.get(1).add(b.get(1)));
        Map<String, List<BigInteger>> alive =
                Map.of("L", List.of(BigInteger.ONE, BigInteger.ZERO), "W", List.of(BigInteger.ONE, BigInteger.ONE));
        Map<Standing, List<BigInteger>> ended = new HashMap<>();
        while (!alive.isEmpty()) {
            Map<String, List<BigInteger>> next = new HashMap<>();
            alive.forEach((path, counts) -> {
                Optional<Exit> exit = definition.exit(path);
                if (exit.isPresent()) {
                    ended.merge(
                            new Standing(
                                    Score.of(RuleCase.wins(path), (long) path.length() - RuleCase.wins(path)), exit),
                            counts,
                            add);
                } else {
                    Stream.of("W", "L").forEach(trial -> next.merge(definition.standIn(path + trial), counts, add));
                }
            });
            alive = next;
        }
        ended.forEach((end, counts) -> stops.add(new Stop(
                (int) end.score().wins(),
                (int) end.score().losses(),
                end.exit().orElseThrow(),
                counts.get(0),
                counts.get(1))));

        stops.sort(Comparator.<Stop>comparingLong(
                        stop -> stop.exit == Exit.UPPER ? 2 * cap - stop.trials() : stop.trials())
                .thenComparing(stop -> stop.exit != Exit.LOWER)
                .thenComparing(stop -> stop.exit == Exit.UPPER)
                .thenComparingInt(Stop::wins));
        return new Enumeration(stops);
    }

    public Enumeration only(Predicate<Stop> test) {
        return new Enumeration(stops.stream().filter(test).toList());
    }

    public BigFraction mass(BigFraction p) {
        return sum(p, stop -> BigFraction.ONE);
    }

    public BigFraction mean(BigFraction p, Function<Stop, BigFraction> value) {
        return sum(p, value).divide(mass(p));
    }

    public BigFraction variance(BigFraction p, Function<Stop, BigFraction> value) {
        return mean(p, stop -> value.apply(stop).pow(2)).subtract(mean(p, value).pow(2));
    }

    public BigFraction quantile(BigFraction p, Function<Stop, BigFraction> value, BigFraction level) {
        BigFraction missing = mass(p).multiply(level);
        for (Stop stop : stops.stream().sorted(Comparator.comparing(value)).toList()) {
            missing = missing.subtract(stop.chance(p));
            if (missing.signum() <= 0) {
                return value.apply(stop);
            }
        }
        throw new AssertionError("the level is not reached");
    }

    private BigFraction sum(BigFraction p, Function<Stop, BigFraction> value) {
        return stops.stream()
                .map(stop -> stop.chance(p).multiply(value.apply(stop)))
                .reduce(BigFraction.ZERO, BigFraction::add);
    }
}
