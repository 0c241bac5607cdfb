package org.winrate.records.cell;

import java.util.Currency;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.winrate.records.common.Text;
import org.winrate.records.common.Words;

/**
 * A sum of money, a percentage or a bare number. Its sign is certain. Its size need not be, since 1.250 is two
 * different numbers, so there is a value for each convention.
 *
 * @param withPoint the value if a point marks decimals
 * @param withComma the value if a comma does
 * @param marked whether it has a currency or a unit
 */
public record Amount(int sign, double withPoint, double withComma, boolean percent, boolean marked) {
    private static final int MAX_LENGTH = 80;

    private static final String MINUS = "-\u2212\u2010\u2011\u2012\u2013\u2014\uFE63\uFF0D";
    private static final Set<String> UNITS = new Words("amounts").list("units");
    private static final Pattern MARKS = Pattern.compile("[" + MINUS + "+%]|\\p{Lu}{0,3}\\p{Sc}");
    private static final Pattern NOT_DIGIT = Pattern.compile("\\D");
    private static final Pattern NUMBER = Pattern.compile(
            "(?:\\d{1,3}([., '\u2019])(?:\\d{2,3}\\1){0,9}\\d{3}(?!\\d)(?:(?!\\1)[.,]\\d*+)?|\\d++(?:[.,]\\d*+)?|[.,]\\d++)([eE][-+]?\\d{1,3})?");

    /** Returns the amount in a cell, or null if it holds anything else. */
    public static @Nullable Amount parse(String cell) {
        if (cell.isEmpty() || cell.length() > MAX_LENGTH) {
            return null;
        }
        Amount simple = simple(cell);
        return simple != null ? simple : decorated(plain(cell));
    }

    /** Makes every space the usual one and full-width digits narrow, and drops invisible marks. */
    private static String plain(String cell) {
        StringBuilder plain = new StringBuilder();
        cell.chars()
                .filter(c -> Character.getType(c) != Character.FORMAT)
                .forEach(c -> plain.append(
                        Text.isSpace((char) c) ? ' ' : (char) (c > 0xFF00 && c < 0xFF5F ? c - 0xFEE0 : c)));
        return plain.toString();
    }

    /** The usual case, such as -12.50, without a regular expression. */
    private static @Nullable Amount simple(String cell) {
        int start = cell.charAt(0) == '-' ? 1 : 0;
        long digits = 0;
        double scale = 0;
        for (int i = start; i < cell.length(); i++) {
            char c = cell.charAt(i);
            if (Text.isDigit(c) && i < 18) {
                digits = 10 * digits + (c - '0');
                scale *= 10;
            } else if ((c == '.' || c == ',') && scale == 0 && i > start && i != cell.length() - 4) {
                scale = 1;
            } else {
                return null;
            }
        }
        double value = (start == 1 ? -digits : digits) / Math.max(1, scale);
        return start == cell.length()
                ? null
                : new Amount(Long.signum(start == 1 ? -digits : digits), value, value, false, false);
    }

    private static @Nullable Amount decorated(String cell) {
        Matcher number = NUMBER.matcher(cell);
        if (!number.find()) {
            // Accounting formats show zero as a currency sign and a dash.
            return cell.matches("\\p{Sc} *+-|- *+\\p{Sc}") ? new Amount(0, 0, 0, false, true) : null;
        }
        String before = cell.substring(0, number.start());
        String after = cell.substring(number.end()).replaceFirst("^ ?DR$", "-").replaceFirst("^ ?CR$", "+");
        String around = before + " " + after;
        long minuses = around.chars().filter(c -> MINUS.indexOf(c) >= 0).count();
        boolean bracketed = before.contains("(") && after.contains(")");
        String unit = MARKS.matcher(bracketed ? around.replace('(', ' ').replace(')', ' ') : around)
                .replaceAll(" ")
                .strip();
        if (minuses + (around.contains("+") ? 1 : 0) > 1 || !isUnit(unit) || (!unit.isEmpty() && isName(before))) {
            return null;
        }
        String exponent = Objects.requireNonNullElse(number.group(2), "");
        String digits = cell.substring(number.start(), number.end() - exponent.length());
        int sign = digits.chars().noneMatch(c -> c >= '1' && c <= '9') ? 0 : minuses > 0 || bracketed ? -1 : 1;
        return new Amount(
                sign,
                sign * value(digits, '.', exponent),
                sign * value(digits, ',', exponent),
                around.contains("%"),
                !unit.isEmpty() || around.chars().anyMatch(c -> Character.getType(c) == Character.CURRENCY_SYMBOL));
    }

    /** Tells a name such as R1 or P-2 from a unit before a number. */
    private static boolean isName(String before) {
        return before.matches("\\p{Alpha}-?");
    }

    private static boolean isUnit(String unit) {
        return unit.isEmpty()
                || UNITS.contains(Text.fold(unit).replace(".", ""))
                || (unit.matches("[A-Z]{3}") && Currencies.CODES.contains(unit));
    }

    /** Reads the digits, taking the preferred mark for decimals only where they could go either way. */
    private static double value(String digits, char preferred, String exponent) {
        int last = Math.max(digits.lastIndexOf('.'), digits.lastIndexOf(','));
        boolean grouping = last > 0
                && digits.length() - last == 4
                && digits.charAt(0) != '0'
                && (digits.indexOf(digits.charAt(last)) < last || (last <= 3 && digits.charAt(last) != preferred));
        String whole = NOT_DIGIT
                .matcher(last < 0 || grouping ? digits : digits.substring(0, last))
                .replaceAll("");
        return Double.parseDouble(
                "0" + whole + "." + (last < 0 || grouping ? "" : digits.substring(last + 1)) + exponent);
    }

    Amount surelyWithPoint() {
        return new Amount(sign, withPoint, withPoint, percent, marked);
    }

    public Amount dividedBy(long count) {
        return new Amount(0, withPoint / count, withComma / count, percent, marked);
    }

    public Amount plus(Amount other) {
        return new Amount(0, withPoint + other.withPoint, withComma + other.withComma, percent, marked);
    }

    /** Returns whether the two are the same under either convention, but for rounding. */
    public boolean isAbout(Amount other) {
        return Math.abs(withPoint - other.withPoint) <= 1e-3 * Math.abs(withPoint) + 1e-9
                || Math.abs(withComma - other.withComma) <= 1e-3 * Math.abs(withComma) + 1e-9;
    }

    /** Loaded only when a cell needs them. */
    private static final class Currencies {
        static final Set<String> CODES = Currency.getAvailableCurrencies().stream()
                .map(Currency::getCurrencyCode)
                .collect(Collectors.toSet());

        private Currencies() {}
    }
}
