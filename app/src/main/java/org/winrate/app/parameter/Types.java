package org.winrate.app.parameter;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.winrate.Probability;
import org.winrate.app.problem.Mentionable;
import org.winrate.app.problem.Refusal;
import org.winrate.app.report.Destination;
import org.winrate.rule.Payoff;

/** The types that a parameter can have. */
public final class Types {
    public static final Type<Boolean> TOGGLE = new Type<>(Type.Kind.TOGGLE, List.of(), (typed, opener) -> true);
    public static final Type<String> NAME = Type.of(Typed::text);
    public static final Type<Probability> PROBABILITY = Type.of(Typed::probability);

    /** A probability that is neither 0 nor 1. */
    public static final Type<Probability> INTERIOR = Type.of(Typed::interiorProbability);

    public static final Type<Long> POSITIVE = Type.of(typed -> typed.count(1));
    public static final Type<Long> COUNT = Type.of(typed -> typed.count(0));

    /** A positive count for a method whose own limit, far under the largest int, will refuse what is clamped. */
    public static final Type<Integer> SMALL = Type.of(typed -> (int) Math.min(typed.count(1), Integer.MAX_VALUE));

    public static final Type<Long> INTEGER = Type.of(Typed::anyLong);
    public static final Type<BigDecimal> DECIMAL = Type.of(Typed::decimal);
    public static final Type<Double> REAL = Type.of(Typed::real);
    public static final Type<List<Probability>> PROBABILITIES = Type.of(Sweep::probabilities);
    public static final Type<List<BigDecimal>> DECIMALS = Type.of(Sweep::decimals);
    public static final Type<List<Long>> COUNTS = Type.of(typed -> Sweep.counts(typed, 0));
    public static final Type<List<Double>> TWO_REALS = Type.of(typed -> typed.tuple(2, "two numbers", Typed::real));
    public static final Type<List<Long>> FIVE_COUNTS =
            Type.of(typed -> typed.tuple(5, "five counts", item -> item.count(0)));
    public static final Type<Map<Long, Double>> PRIZES = Type.of(
            list -> list.amounts(wins -> wins.count(0), "each number of wins with its prize, like 0:50,3:1000"));
    public static final Type<Lift> LIFT = Type.of(Lift::read);
    public static final Type<Payoff> PAYOFF = Type.of(Types::payoff);
    public static final Type<Sprt> SPRT = Type.of(Sprt::read);
    public static final Type<Filter> FILTER = Type.of(Filter::read);
    public static final Type<List<String>> LABELS = Type.of(Types::labels);
    public static final Type<Charset> CHARSET = Type.of(Types::charset);
    public static final Type<Source> SOURCE = new Type<>(Type.Kind.SOURCE, List.of(), Types::source);
    public static final Type<BoundaryFile> BOUNDARIES =
            new Type<>(Type.Kind.SOURCE, List.of(), (typed, opener) -> BoundaryFile.read(source(typed, opener)));
    public static final Type<Destination> DESTINATION =
            new Type<>(Type.Kind.DESTINATION, List.of(), (typed, opener) -> destination(typed));

    /** A folder to write files in. A command that needs one is not on the page. */
    public static final Type<Destination> FOLDER =
            new Type<>(Type.Kind.FOLDER, List.of(), (typed, opener) -> destination(typed));

    private Types() {}

    /** One of these constants, by its name in lower case with hyphens. */
    @SafeVarargs
    public static <E extends Enum<E>> Type<E> oneOf(E... constants) {
        Map<String, E> named = new LinkedHashMap<>();
        for (E constant : constants) {
            named.put(constant.name().toLowerCase(Locale.ROOT).replace('_', '-'), constant);
        }
        return new Type<>(Type.Kind.VALUE, List.copyOf(named.keySet()), (typed, opener) -> typed.choice(named));
    }

    /** {@code CHOICE:PRICE,…}, in order. */
    public static <T> Type<Map<T, Double>> prices(Type<T> choice) {
        return new Type<>(
                Type.Kind.VALUE, List.of(), (list, opener) -> list.prices(typed -> choice.read(typed, opener)));
    }

    /** Checks as {@link #POSITIVE} does a number that had to be read as a decimal. */
    public static long positive(Mentionable parameter, BigDecimal value) {
        return new Typed(parameter.mention(), value.toString()).count(value, 1);
    }

    private static Source source(Typed name, Source.Opener opener) {
        return new Source(name.mention(), name.text(), opener);
    }

    private static Destination destination(Typed name) {
        try {
            return new Destination(name.mention(), Path.of(name.text()));
        } catch (InvalidPathException e) {
            throw name.refusal(name.quoted() + " cannot be the name of a file");
        }
    }

    private static Payoff payoff(Typed typed) {
        List<Typed> amounts = typed.split(":");
        if (amounts.size() != 2) {
            throw typed.refusal("write what a win pays and what a loss costs, like 150:100, not " + typed.quoted());
        }
        return Refusal.blaming(
                typed, () -> Payoff.of(amounts.get(0).decimal(), amounts.get(1).decimal()));
    }

    /** A value counts whole as well as cut at its commas, since a label may have one in it. */
    private static List<String> labels(Typed list) {
        if (list.text().isBlank()) {
            throw list.refusal("give one or more labels, like won,victory");
        }
        return Stream.concat(Stream.of(list), list.split(",").stream())
                .map(Typed::text)
                .filter(label -> !label.isBlank())
                .toList();
    }

    private static Charset charset(Typed name) {
        String known =
                name.text().strip().replaceFirst("(?i)^latin-1$", "latin1").replaceFirst("(?i)-sig$", "");
        try {
            return Charset.forName(known);
        } catch (IllegalArgumentException unknown) {
            throw name.refusal(
                    name.quoted() + " is not a known encoding; try utf-8, utf-16, windows-1251 or shift_jis");
        }
    }
}
