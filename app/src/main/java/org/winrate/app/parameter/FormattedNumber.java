package org.winrate.app.parameter;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.winrate.app.problem.Refusal;

/**
 * Reads one number that is written as it would be in prose: {@code 1,500}, {@code 2 000}, {@code -$1,500.50},
 * {@code 1.500,50 €} or {@code 2.5k}. A currency sign is ignored.
 *
 * <p>A comma before three digits separates thousands, and a single point starts the decimals. A comma starts the decimals
 * only if the thousands have another separator, since {@code 1,5} may as well be a list of two numbers.
 */
final class FormattedNumber {
    /** A currency sign, perhaps after a country's letters as in US$. Cents are left out, since they are another unit. */
    static final String CURRENCY = "[A-Z]{0,2}[\\p{Sc}&&[^\u00A2\uFFE0]]";

    private static final Pattern PARTS = Pattern.compile("(?<sign>[-+]?)(?:(?<before>" + CURRENCY
            + ") ?(?<innerSign>[-+]?))?(?<digits>[\\d.][\\d.,_' ]*?)(?: ?(?<scale>[kKmMB]))?(?: ?(?<after>\\p{Sc}))?");
    private static final Pattern CURRENCY_SIGN = Pattern.compile(CURRENCY);

    /** Digits with an optional decimal point. The last alternative is the Indian grouping, as in 1,50,000. */
    private static final Pattern POINT_STYLE =
            Pattern.compile("(?:\\d[\\d_]*+|[1-9]\\d{0,2}([, '])\\d{3}(?:\\1\\d{3})*+"
                    + "|[1-9]\\d?(?:,\\d\\d(?!\\d))++,\\d{3})(?:\\.\\d++)?|\\.\\d++");

    private static final Pattern COMMA_STYLE = Pattern.compile("[1-9]\\d{0,2}([. '])\\d{3}(?:\\1\\d{3})*+(?:,\\d++)?");

    /** Digits such as 1.500, which are fifteen hundred in much of Europe. */
    private static final Pattern POINT_BEFORE_THREE_DIGITS = Pattern.compile("[1-9]\\d{0,2}\\.\\d{3}");

    private FormattedNumber() {}

    /** Returns the number's value, or nothing if the text is not exactly one number. */
    static Optional<BigDecimal> parse(String text) {
        Matcher parts = PARTS.matcher(normalized(text));
        if (!parts.matches()) {
            return Optional.empty();
        }
        String digits = parts.group("digits");
        String sign = parts.group("sign") + (parts.group("before") == null ? "" : parts.group("innerSign"));
        boolean isMoney = parts.group("before") != null || parts.group("after") != null;
        if (sign.length() > 1
                || (parts.group("after") != null && (parts.group("before") != null || !hasCurrency(text)))
                || (isMoney
                        && parts.group("scale") == null
                        && POINT_BEFORE_THREE_DIGITS.matcher(digits).matches())) {
            return Optional.empty();
        }
        return withoutSeparators(digits)
                .map(plain -> new BigDecimal(sign + plain).movePointRight(zerosOf(parts.group("scale"))));
    }

    static boolean hasCurrency(String text) {
        return CURRENCY_SIGN.matcher(text).find();
    }

    /** Returns the refusal of text that {@link #parse} does not take. It names the cause, if that is a usual one. */
    static Refusal refusal(RawValue raw) {
        String text = normalized(raw.text());
        String withPoint = text.replace(',', '.');
        String bare = CURRENCY_SIGN.matcher(text).replaceAll("").strip();
        String start = raw.quoted() + " is not a number";
        if (text.matches(",\\d{3}.*")) {
            return raw.refusal(
                    start + "; if you typed a $ before it, the shell took that away, so put it in single quotes");
        }
        Optional<BigDecimal> percent = text.endsWith("%") ? parse(text.replaceFirst(".$", "")) : Optional.empty();
        if (percent.isPresent()) {
            String example =
                    percent.get().movePointRight(2).stripTrailingZeros().toPlainString();
            return raw.refusal(
                    raw.quoted() + " does not say what it is a percentage of; type the amount itself, such as "
                            + example + " for " + text + " of 10,000, or just "
                            + percent.get().toPlainString() + " if your record's own amounts are in percent");
        }
        if (POINT_BEFORE_THREE_DIGITS.matcher(bare).matches()) {
            List<String> readings = List.of(
                    bare.replace(".", ""),
                    new BigDecimal(bare).stripTrailingZeros().toPlainString());
            return raw.refusal(
                    raw.quoted() + " may be " + String.join(" or ", readings) + "; write the one that you mean",
                    readings);
        }
        if (text.matches("[^,.]*\\d,\\d[^,.]*") && parse(withPoint).isPresent()) {
            return raw.refusal(
                    start + "; give one number, and if the comma is a decimal point, write " + withPoint,
                    List.of(withPoint));
        }
        return raw.refusal(start
                + (text.matches(".*\\d[, ]+\\d.*")
                        ? "; give one number, with three digits after each separator of thousands"
                        : ""));
    }

    private static Optional<String> withoutSeparators(String digits) {
        if (POINT_STYLE.matcher(digits).matches()) {
            return Optional.of(digits.replaceAll("[,_' ]", ""));
        }
        return COMMA_STYLE.matcher(digits).matches()
                ? Optional.of(digits.replaceAll("[.' ]", "").replace(',', '.'))
                : Optional.empty();
    }

    private static int zerosOf(@Nullable String scale) {
        return scale == null ? 0 : 3 * (1 + "kmb".indexOf(scale.toLowerCase(Locale.ROOT)));
    }

    /** Replaces the spaces, minus signs and apostrophes of typeset text with those of a keyboard. */
    private static String normalized(String text) {
        return text.replaceAll("\\h", " ")
                .replaceAll("[\u2212\u2013]", "-")
                .replace('\u2019', '\'')
                .strip();
    }
}
