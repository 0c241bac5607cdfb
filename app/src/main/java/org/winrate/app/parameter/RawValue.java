package org.winrate.app.parameter;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.apache.commons.numbers.fraction.BigFraction;
import org.winrate.Limits;
import org.winrate.Probability;
import org.winrate.app.problem.Mention;
import org.winrate.app.problem.Mentionable;
import org.winrate.app.problem.Problem;
import org.winrate.app.problem.Refusal;
import org.winrate.app.report.Figures;

/**
 * The text that was given for one parameter, with methods to parse it. Numbers are parsed exactly, whatever the locale.
 *
 * @param text all that was given, or a piece of it, such as one item of a list
 * @param wholeWith returns all that was given, with other text in the place of this piece
 * @param warnings receives a warning whenever the text is read in one way but may have been meant in another
 */
record RawValue(Mention mention, String text, UnaryOperator<String> wholeWith, List<Problem> warnings)
        implements Mentionable {
    private static final Pattern DECIMAL =
            Pattern.compile("[-+]?(\\d[\\d_]*\\.?[\\d_]*|\\.\\d[\\d_]*)([eE][-+]?\\d+)?");
    private static final BigDecimal MAX_COUNT = BigDecimal.valueOf(Limits.MAX_TRIALS);
    private static final int MAX_DIGITS = 100_000;
    private static final int MAX_QUOTED_LENGTH = 40;

    RawValue(Mention mention, String text, List<Problem> warnings) {
        this(mention, text, UnaryOperator.identity(), warnings);
    }

    /** For text whose warnings no one reads. */
    RawValue(Mention mention, String text) {
        this(mention, text, new ArrayList<>());
    }

    /** Reads 0.55, 55% or 11/20. */
    Probability probability() {
        return probability(fraction());
    }

    /** Reads a probability that is neither 0 nor 1. */
    Probability interiorProbability() {
        Probability p = probability();
        if (p.isZero() || p.isOne()) {
            throw refusal("it must be above 0 and below 1 (100%), not " + quoted());
        }
        return p;
    }

    /** Reads a whole number such as 1e6, 1,500 or 3k, from {@code least} to 2^62. */
    long count(long least) {
        if (text.strip().endsWith("%")) {
            throw refusal(quoted() + " is a rate, but a count is needed; for example, 4% of 5,000 is a count of 200");
        }
        return count(amount(), least);
    }

    /** Reads a number that a double can hold. */
    double real() {
        BigFraction exact = fraction();
        double value = exact.doubleValue();
        if (Double.isInfinite(value) || (value == 0 && exact.signum() != 0)) {
            throw refusal(quoted() + " is past the limit of 1e308, or of 1e-308");
        }
        return value;
    }

    /** Reads {@code CHOICE:PRICE,…}, in order. */
    <T> Map<T, Double> prices(Function<RawValue, T> choice) {
        Map<T, Double> prices = amounts(choice, "each choice with its price, like 1:1,3:1.3,5:1.6");
        if (prices.values().stream().anyMatch(price -> price < 0)) {
            throw refusal("a price cannot be negative, as in " + quoted());
        }
        return prices;
    }

    /** Reads {@code KEY:AMOUNT,…}, in order. If an item has another shape, the refusal asks the user to write {@code form}. */
    <T> Map<T, Double> amounts(Function<RawValue, T> key, String form) {
        Map<T, Double> amounts = new LinkedHashMap<>();
        for (RawValue item : CommaList.pairs(this, ':')) {
            List<RawValue> pair = item.split(":");
            if (pair.size() != 2) {
                throw refusal("write " + form + ", not " + item.quoted());
            }
            if (amounts.put(key.apply(pair.get(0)), pair.get(1).real()) != null) {
                throw refusal(pair.get(0).quoted() + " is repeated; give each once");
            }
        }
        return amounts;
    }

    /** Reads exactly {@code size} values with commas between them. They may be in brackets, as when copied from a log. */
    <T> List<T> tuple(int size, String what, Function<RawValue, T> item) {
        List<RawValue> items = CommaList.ofSize(part(text.strip().replaceFirst("^[(\\[{<](.*)[)\\]}>]$", "$1")), size);
        if (items.size() != size) {
            throw refusal("give " + what + " with commas between them" + (items.size() > size ? " and no others" : "")
                    + ", not " + quoted());
        }
        return items.stream().map(item).toList();
    }

    /** Reads a whole number of either sign. */
    long anyLong() {
        try {
            return decimal().longValueExact();
        } catch (ArithmeticException e) {
            throw refusal("it must be a whole number within the limit of 2^63 either way, not " + quoted());
        }
    }

    /** Reads a count or a sum of money. */
    BigDecimal amount() {
        warnIfPointSeparatesThousands();
        return decimal();
    }

    /** Counts and sums of money seldom have three decimals that end in a zero, so 1.500 may have been meant as 1500. */
    void warnIfPointSeparatesThousands() {
        String number = text.strip();
        if (number.contains(".") && number.matches("[1-9]\\d{0,2}\\.\\d\\d0")) {
            warn(" is read as " + decimal().stripTrailingZeros().toPlainString() + ". If you meant "
                    + number.replace(".", "") + ", leave out the point.");
        }
    }

    /** Reads one number, which is either plain or a {@link FormattedNumber}. Every other number is read through this. */
    BigDecimal decimal() {
        String number = text.strip();
        if (!DECIMAL.matcher(number).matches()) {
            return FormattedNumber.parse(number).orElseThrow(() -> FormattedNumber.refusal(this));
        }
        try {
            BigDecimal value = new BigDecimal(number.replace("_", ""));
            if (Math.abs((long) value.scale()) <= MAX_DIGITS) {
                return value;
            }
        } catch (NumberFormatException exponentPastInt) {
            throw tooManyDigits();
        }
        throw tooManyDigits();
    }

    private Refusal tooManyDigits() {
        return refusal(quoted() + " is past the limit of " + Figures.count(MAX_DIGITS, "digit"));
    }

    /** Reads a decimal, a percentage or a quotient. */
    BigFraction fraction() {
        String number = text.strip();
        if (number.endsWith("%") && number.length() > 1) {
            if (number.contains(",") && number.matches("[-+]?\\d+,\\d+\\h?%")) {
                String withPoint = number.replace(',', '.');
                throw refusal(
                        "a percentage takes no comma; if it is a decimal point, write " + withPoint,
                        List.of(withPoint));
            }
            return exact(slice(0, text.lastIndexOf('%')).decimal()).divide(100);
        }
        int slash = number.indexOf('/');
        if (slash <= 0 || slash == number.length() - 1) {
            return exact(decimal());
        }
        BigDecimal denominator = slice(text.indexOf('/') + 1, text.length()).decimal();
        if (denominator.signum() <= 0) {
            throw refusal(quoted() + " must have a positive number after the slash");
        }
        BigDecimal numerator = slice(0, text.indexOf('/')).decimal();
        // People say "50/50" or "45/55" for the chances of the two sides.
        if (numerator.add(denominator).compareTo(BigDecimal.valueOf(100)) == 0
                && numerator.compareTo(BigDecimal.ONE) > 0) {
            warn(" is read as " + numerator + " divided by " + denominator + ". If you meant " + numerator
                    + " in 100, write " + numerator + "%.");
        }
        return exact(numerator).divide(exact(denominator));
    }

    /** Reads one of these names, which are in lower case. */
    <T> T choice(Map<String, T> byName) {
        T chosen = byName.get(text.strip().toLowerCase(Locale.ROOT));
        if (chosen == null) {
            throw refusal(quoted() + " is not one of " + String.join(", ", byName.keySet()));
        }
        return chosen;
    }

    /** Cuts the text at each separator. */
    List<RawValue> split(String separator) {
        List<RawValue> pieces = new ArrayList<>();
        int start = 0;
        for (int end = text.indexOf(separator); end >= 0; end = text.indexOf(separator, start)) {
            pieces.add(slice(start, end));
            start = end + separator.length();
        }
        pieces.add(slice(start, text.length()));
        return pieces;
    }

    Refusal refusal(String cause) {
        return Refusal.of(mention, cause);
    }

    /**
     * Returns a refusal that offers to correct this piece. Each offer is the parameter's whole value, so that correcting the
     * 55 in {@code 0.5,55} gives {@code 0.5,55%} and does not lose the rest.
     */
    Refusal refusal(String cause, List<String> corrections) {
        return refusal(cause).offering(corrections.stream().map(wholeWith).toList());
    }

    /** Adds a warning that starts with the parameter and this text. The parts are those of a {@link Problem}. */
    void warn(Object... rest) {
        Problem warning = Problem.warning("in ", mention, ", " + quoted(), List.of(rest));
        if (!warnings.contains(warning)) {
            warnings.add(warning);
        }
    }

    /** Returns the text as a message shows it. */
    String quoted() {
        return "'" + (text.length() > MAX_QUOTED_LENGTH ? text.substring(0, MAX_QUOTED_LENGTH) + "..." : text) + "'";
    }

    /** Checks a value that came from this text as {@link #probability()} does. */
    Probability probability(BigFraction value) {
        if (value.signum() >= 0 && value.compareTo(BigFraction.ONE) <= 0) {
            return Probability.of(value.getNumerator(), value.getDenominator());
        }
        boolean percentage = value.signum() > 0
                && value.compareTo(BigFraction.of(100)) <= 0
                && DECIMAL.matcher(text.strip()).matches();
        throw refusal(
                quoted() + " is not between 0 and 1 (100%)"
                        + (percentage ? "; did you mean " + text.strip() + "%?" : "; write it like 0.55, 55% or 11/20"),
                percentage ? List.of(text.strip() + "%") : List.of());
    }

    /** Checks a value that came from this text as {@link #count(long)} does. */
    long count(BigDecimal value, long least) {
        if (value.compareTo(BigDecimal.valueOf(least)) < 0
                || value.stripTrailingZeros().scale() > 0) {
            throw refusal("it must be a whole number, " + least + " or more, not " + value
                    + (value.scale() == 3 && value.compareTo(BigDecimal.ONE) > 0
                            ? "; if the point separates thousands, leave it out"
                            : ""));
        }
        if (value.compareTo(MAX_COUNT) > 0) {
            throw refusal(
                    quoted() + " is past the limit of " + Figures.limit(Limits.MAX_TRIALS) + " (" + MAX_COUNT + ")");
        }
        return value.longValueExact();
    }

    /** Returns other text that stands in the place of this. */
    RawValue part(String piece) {
        return new RawValue(mention, piece, wholeWith, warnings);
    }

    /** Returns a piece of this text. */
    RawValue slice(int from, int to) {
        return new RawValue(
                mention,
                text.substring(from, to),
                other -> wholeWith.apply(text.substring(0, from) + other + text.substring(to)),
                warnings);
    }

    private static BigFraction exact(BigDecimal value) {
        BigInteger shift = BigInteger.TEN.pow(Math.abs(value.scale()));
        return value.scale() > 0
                ? BigFraction.of(value.unscaledValue(), shift)
                : BigFraction.of(value.unscaledValue().multiply(shift));
    }
}
