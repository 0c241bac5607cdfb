package org.winrate.app.parameter;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.winrate.Probability;
import org.winrate.app.problem.Mentionable;
import org.winrate.app.problem.Refusal;
import org.winrate.app.report.Destination;
import org.winrate.arms.ArmCount;
import org.winrate.rule.Payoff;

/** The types that a parameter can have. */
public final class ValueTypes {
    public static final ValueType<Boolean> TOGGLE =
            new ValueType<>(ValueType.Kind.TOGGLE, List.of(), (raw, opener) -> true);
    public static final ValueType<String> NAME = ValueType.of(RawValue::text);
    public static final ValueType<Probability> PROBABILITY = ValueType.of(RawValue::probability);

    /** A probability that is neither 0 nor 1. */
    public static final ValueType<Probability> INTERIOR = ValueType.of(RawValue::interiorProbability);

    /** The treatment's share of the visitors. */
    public static final ValueType<Probability> SPLIT = ValueType.of(TypedSplit::read);

    public static final ValueType<Long> POSITIVE = ValueType.of(raw -> raw.count(1));
    public static final ValueType<Long> COUNT = ValueType.of(raw -> raw.count(0));

    /**
     * A positive count as an int. A larger number is clamped, which is safe only because each method that takes one has a
     * much lower limit of its own, and refuses the clamped value.
     */
    public static final ValueType<Integer> SMALL = ValueType.of(raw -> (int) Math.min(raw.count(1), Integer.MAX_VALUE));

    /** A number of trials, or the word "day", which is read as no number. */
    public static final ValueType<OptionalLong> TRIALS_OR_DAY = ValueType.of(ValueTypes::trialsOrDay);

    public static final ValueType<Long> INTEGER = ValueType.of(RawValue::anyLong);
    public static final ValueType<BigDecimal> DECIMAL = ValueType.of(RawValue::amount);
    public static final ValueType<Double> REAL = ValueType.of(RawValue::real);
    public static final ValueType<List<Probability>> PROBABILITIES = ValueType.of(ValueLists::probabilities);
    public static final ValueType<List<BigDecimal>> DECIMALS = ValueType.of(ValueLists::decimals);
    public static final ValueType<List<Long>> COUNTS = ValueType.of(raw -> ValueLists.counts(raw, 0));
    public static final ValueType<List<ArmCount>> ARM_COUNTS = ValueType.of(ValueLists::armCounts);
    public static final ValueType<List<Double>> TWO_REALS =
            ValueType.of(raw -> raw.tuple(2, "two numbers", RawValue::real));
    public static final ValueType<List<Long>> FIVE_COUNTS =
            ValueType.of(raw -> raw.tuple(5, "five counts", item -> item.count(0)));
    public static final ValueType<Map<Long, Double>> PRIZES = ValueType.of(
            list -> list.amounts(wins -> wins.count(0), "each number of wins with its prize, like 0:50,3:1000"));
    public static final ValueType<TypedLift> LIFT = ValueType.of(TypedLift::read);
    public static final ValueType<Payoff> PAYOFF = ValueType.of(ValueTypes::payoff);
    public static final ValueType<SprtSettings> SPRT = ValueType.of(SprtSettings::read);
    public static final ValueType<RowFilter> FILTER = ValueType.of(RowFilter::read);
    public static final ValueType<List<String>> LABELS = ValueType.of(ValueTypes::labels);
    public static final ValueType<Charset> CHARSET = ValueType.of(ValueTypes::charset);
    public static final ValueType<InputSource> SOURCE =
            new ValueType<>(ValueType.Kind.SOURCE, List.of(), ValueTypes::source);
    public static final ValueType<BoundaryFile> BOUNDARIES = new ValueType<>(
            ValueType.Kind.SOURCE, List.of(), (raw, opener) -> BoundaryFile.read(source(raw, opener), raw));
    public static final ValueType<Destination> DESTINATION =
            new ValueType<>(ValueType.Kind.DESTINATION, List.of(), (raw, opener) -> destination(raw));

    /** A folder to write files in. A command that needs one is not on the page. */
    public static final ValueType<Destination> FOLDER =
            new ValueType<>(ValueType.Kind.FOLDER, List.of(), (raw, opener) -> destination(raw));

    private ValueTypes() {}

    /** Returns a type for one of these constants, typed as its name in lower case with hyphens. */
    @SafeVarargs
    public static <E extends Enum<E>> ValueType<E> oneOf(E... constants) {
        Map<String, E> byName = new LinkedHashMap<>();
        for (E constant : constants) {
            byName.put(constant.name().toLowerCase(Locale.ROOT).replace('_', '-'), constant);
        }
        return new ValueType<>(ValueType.Kind.VALUE, List.copyOf(byName.keySet()), (raw, opener) -> raw.choice(byName));
    }

    /** Returns a type for {@code CHOICE:PRICE,…}, which keeps the order. */
    public static <T> ValueType<Map<T, Double>> prices(ValueType<T> choice) {
        return new ValueType<>(
                ValueType.Kind.VALUE, List.of(), (list, opener) -> list.prices(raw -> choice.read(raw, opener)));
    }

    /** Applies the checks of {@link #POSITIVE} to a number that was read as a decimal. */
    public static long positive(Mentionable parameter, BigDecimal value) {
        return new RawValue(parameter.mention(), value.toString()).count(value, 1);
    }

    private static InputSource source(RawValue name, InputSource.Opener opener) {
        return new InputSource(name.mention(), name.text(), opener);
    }

    private static Destination destination(RawValue name) {
        try {
            return new Destination(name.mention(), Path.of(name.text()));
        } catch (InvalidPathException e) {
            throw name.refusal(name.quoted() + " cannot be the name of a file");
        }
    }

    private static OptionalLong trialsOrDay(RawValue raw) {
        String text = raw.text().strip();
        if (text.equalsIgnoreCase("day")) {
            return OptionalLong.empty();
        }
        if (text.chars().noneMatch(Character::isDigit)) {
            throw raw.refusal("give a number of trials or the word day, not " + raw.quoted());
        }
        return OptionalLong.of(raw.count(1));
    }

    private static Payoff payoff(RawValue raw) {
        List<RawValue> amounts = raw.split(":");
        if (amounts.size() != 2) {
            throw raw.refusal("write what a win pays and what a loss costs, like 150:100, not " + raw.quoted());
        }
        if (amounts.stream().anyMatch(amount -> amount.text().matches("00+|,\\d{3}"))) {
            throw raw.refusal(
                    raw.quoted() + " lacks its first digits; a shell drops the $3 of $300, so put amounts with"
                            + " a $ in single quotes");
        }
        return Refusal.blaming(
                raw, () -> Payoff.of(amounts.get(0).amount(), amounts.get(1).amount()));
    }

    /** Returns the whole text as well as its pieces between commas, since a label may itself contain a comma. */
    private static List<String> labels(RawValue list) {
        if (list.text().isBlank()) {
            throw list.refusal("give one or more labels, like won,victory");
        }
        return Stream.concat(Stream.of(list), list.split(",").stream())
                .map(RawValue::text)
                .filter(label -> !label.isBlank())
                .toList();
    }

    /** Also accepts Python's names latin-1 and utf-8-sig. */
    private static Charset charset(RawValue name) {
        String javaName =
                name.text().strip().replaceFirst("(?i)^latin-1$", "latin1").replaceFirst("(?i)-sig$", "");
        try {
            return Charset.forName(javaName);
        } catch (IllegalArgumentException unknown) {
            throw name.refusal(
                    name.quoted() + " is not a known encoding; try utf-8, utf-16, windows-1251 or shift_jis");
        }
    }
}
