package org.winrate.app.input;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.winrate.Probability;

/** The text of one flag, and the ways to read it. Numbers are read exactly, and never by the locale. */
public record Typed(Flag flag, String text) {
    private static final Pattern DECIMAL =
            Pattern.compile("[-+]?(\\d[\\d_]*\\.?[\\d_]*|\\.\\d[\\d_]*)([eE][-+]?\\d+)?");
    private static final Pattern DIGIT_COMMA = Pattern.compile("\\d,\\d");
    private static final BigDecimal MAX_COUNT = BigDecimal.valueOf(1L << 62);
    private static final int MAX_DIGITS = 100_000;
    private static final int MAX_QUOTED = 40;

    /** Reads 0.55, 55% or 11/20. */
    public Probability probability() {
        return probability(fraction());
    }

    /** Reads a probability that is neither 0 nor 1. */
    public Probability interiorProbability() {
        Probability p = probability();
        if (p.isZero() || p.isOne()) {
            throw refusal("it must be above 0 and below 1 (100%), not " + quoted());
        }
        return p;
    }

    /** Reads a whole number such as 1e6 or 1_000_000, from {@code least} to 2^62. */
    public long count(long least) {
        return count(decimal(), least);
    }

    /** Narrows a count for a method whose own limit, far under the largest int, will refuse what is clamped. */
    public static int clamped(long count) {
        return (int) Math.min(count, Integer.MAX_VALUE);
    }

    /** Reads a number that a double can hold. */
    public double real() {
        BigFraction exact = fraction();
        double value = exact.doubleValue();
        if (Double.isInfinite(value) || (value == 0 && exact.signum() != 0)) {
            throw refusal(quoted() + " is past the limit of 1e308, or of 1e-308");
        }
        return value;
    }

    /** Reads {@code CHOICE:PRICE,…}, in order. */
    public <T> Map<T, Double> prices(Function<Typed, T> choice) {
        Map<T, Double> prices = new LinkedHashMap<>();
        for (Typed item : split(",")) {
            List<Typed> pair = item.split(":");
            if (pair.size() != 2) {
                throw refusal("write each choice with its price, like 1:1,3:1.3,5:1.6, not " + item.quoted());
            }
            double price = pair.get(1).real();
            if (price < 0) {
                throw refusal("a price cannot be negative, as in " + item.quoted());
            }
            if (prices.put(choice.apply(pair.get(0)), price) != null) {
                throw refusal(pair.get(0).quoted() + " is repeated; give each choice once");
            }
        }
        return prices;
    }

    long anyLong() {
        try {
            return decimal().longValueExact();
        } catch (ArithmeticException e) {
            throw refusal("it must be a whole number within the limit of 2^63 either way, not " + quoted());
        }
    }

    public BigDecimal decimal() {
        String number = text.strip();
        if (!DECIMAL.matcher(number).matches()) {
            throw refusal(quoted() + " is not a number"
                    + (DIGIT_COMMA.matcher(number).find()
                            ? "; give one number, with a point for decimals and no commas"
                            : ""));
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
        return refusal(quoted() + " is past the limit of 100,000 digits");
    }

    /** Reads a decimal, a percentage or a quotient. */
    public BigFraction fraction() {
        String number = text.strip();
        if (number.endsWith("%") && number.length() > 1) {
            return exact(part(number.substring(0, number.length() - 1)).decimal())
                    .divide(100);
        }
        int slash = number.indexOf('/');
        if (slash <= 0 || slash == number.length() - 1) {
            return exact(decimal());
        }
        BigDecimal denominator = part(number.substring(slash + 1)).decimal();
        if (denominator.signum() <= 0) {
            throw refusal(quoted() + " must have a positive number after the slash");
        }
        return exact(part(number.substring(0, slash)).decimal()).divide(exact(denominator));
    }

    /** Reads one of an enum's names, in lower case. */
    public <E extends Enum<E>> E choice(Class<E> type) {
        List<String> names = new ArrayList<>();
        for (E constant : type.getEnumConstants()) {
            if (constant.name().equalsIgnoreCase(text.strip())) {
                return constant;
            }
            names.add(constant.name().toLowerCase(Locale.ROOT));
        }
        throw refusal(quoted() + " is not one of " + String.join(", ", names));
    }

    /** Cuts the text at each separator. */
    public List<Typed> split(String separator) {
        return Stream.of(text.split(Pattern.quote(separator), -1))
                .map(this::part)
                .toList();
    }

    public Refusal refusal(String cause) {
        return Refusal.of(flag, cause);
    }

    /** Returns the text as a message shows it. */
    public String quoted() {
        return "'" + (text.length() > MAX_QUOTED ? text.substring(0, MAX_QUOTED) + "..." : text) + "'";
    }

    Probability probability(BigFraction value) {
        if (value.signum() >= 0 && value.compareTo(BigFraction.ONE) <= 0) {
            return Probability.of(value.getNumerator(), value.getDenominator());
        }
        boolean percentage = value.signum() > 0
                && value.compareTo(BigFraction.of(100)) <= 0
                && DECIMAL.matcher(text.strip()).matches();
        throw refusal(quoted() + " is not between 0 and 1 (100%)"
                + (percentage ? "; did you mean " + text.strip() + "%?" : "; write it like 0.55, 55% or 11/20"));
    }

    /** Checks a value that came from this text as {@link #count(long)} does. */
    public long count(BigDecimal value, long least) {
        if (value.compareTo(BigDecimal.valueOf(least)) < 0
                || value.stripTrailingZeros().scale() > 0) {
            throw refusal("it must be a whole number, " + least + " or more, not " + value);
        }
        if (value.compareTo(MAX_COUNT) > 0) {
            throw refusal(quoted() + " is past the limit of 2^62 (" + MAX_COUNT + ")");
        }
        return value.longValueExact();
    }

    private Typed part(String piece) {
        return new Typed(flag, piece);
    }

    private static BigFraction exact(BigDecimal value) {
        BigInteger shift = BigInteger.TEN.pow(Math.abs(value.scale()));
        return value.scale() > 0
                ? BigFraction.of(value.unscaledValue(), shift)
                : BigFraction.of(value.unscaledValue().multiply(shift));
    }
}
