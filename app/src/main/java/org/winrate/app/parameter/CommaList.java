package org.winrate.app.parameter;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.winrate.app.problem.Problem;
import org.winrate.app.problem.Refusal;

/**
 * Cuts a list at the commas between its values, and not at those that separate thousands.
 *
 * <p>Often only one reading is possible. No value starts with a zero as {@code 000} does, so {@code 1,000,2,000} is two
 * values. If the text shows no such sign of separators, as with {@code 1,500}, every comma ends a value and the user is
 * warned. If some of its commas separate thousands and others may or may not, it is refused.
 */
final class CommaList {
    /** Finds digits that could be one number with commas between its thousands. Group 1 is its currency sign. */
    private static final Pattern GROUPED = Pattern.compile("(" + FormattedNumber.CURRENCY
            + "\\h?)?(?<![\\d_]|(?<!\\.)\\.|\\d\\h|[eE][-+]?)[1-9]\\d{0,2}(?:,\\d{3}(?![\\d_%]))++");

    /** Matches grouped digits that are not plausibly a list. 1,000,500 is not among them: it may be 1000 and 500. */
    private static final Pattern SURELY_ONE_NUMBER = Pattern.compile("\\d++(?:,[1-9]\\d\\d)?(?:,0\\d\\d)++");

    private static final Pattern LEADING_ZERO = Pattern.compile("\\d,0\\d");

    /** Matches a list that was probably meant as one number with a decimal comma, such as 2,5k. */
    private static final Pattern DECIMAL_COMMA = Pattern.compile("\\d{1,2},\\d\\h?[kKmMB]");

    /** Matches two kinds of text that are both a list and one number: 1.500,50 and 100 200 300. */
    private static final Pattern OTHER_GROUPING =
            Pattern.compile("\\d{1,3}(?:[.\\h]\\d{3})++,\\d\\d|[1-9]\\d\\d(?: [1-9]\\d\\d)++");

    private CommaList() {}

    /** Returns the items of a list of any length. Each is a number or a range. */
    static List<RawValue> items(RawValue list) {
        String text = list.text().strip();
        Optional<String> oneNumber = FormattedNumber.parse(text).map(BigDecimal::toPlainString);
        if (oneNumber.isPresent() && FormattedNumber.hasCurrency(text)) {
            return List.of(list);
        }
        List<MatchResult> grouped = GROUPED.matcher(text).results().toList();
        String joined = withoutThousandsCommas(text);
        if (!grouped.isEmpty() && grouped.stream().allMatch(CommaList::isSurelyOneNumber)) {
            List<RawValue> items = cut(list.part(joined));
            if (items.size() > 1 && oneNumber.isPresent()) {
                throw ambiguous(list, List.of(oneNumber.get(), joined));
            }
            return items;
        }
        if (!grouped.isEmpty()
                && (LEADING_ZERO.matcher(text).find() || grouped.stream().anyMatch(CommaList::isSurelyOneNumber))) {
            throw ambiguous(list, List.of(joined));
        }
        List<RawValue> items = cut(list);
        boolean hasOtherReading = grouped.isEmpty()
                ? oneNumber.isPresent() && OTHER_GROUPING.matcher(text).matches()
                : !joined.contains(",") || !rises(items);
        if (hasOtherReading) {
            warnOfOtherReading(list, items, grouped.isEmpty() ? oneNumber.orElseThrow() : joined);
        }
        return items;
    }

    /** Returns the items of a list of probabilities. A comma there separates thousands only in a fraction such as 1/1,000. */
    static List<RawValue> probabilities(RawValue list) {
        return cut(list.part(GROUPED.matcher(list.text())
                .replaceAll(found -> list.text().startsWith("/", found.start() - 1) && isSurelyOneNumber(found)
                        ? found.group().replace(",", "")
                        : "$0")));
    }

    /**
     * Returns the items of a list that should have this many. The caller checks that it does. A comma that may separate
     * thousands is taken to do so only if the text leaves no doubt, since 1,200,30,4,5,6 may just have one value too many.
     */
    static List<RawValue> ofSize(RawValue list, int size) {
        boolean spacesMarkItems = list.text().split(",\\h", -1).length == size;
        boolean hasThousands =
                spacesMarkItems || GROUPED.matcher(list.text()).results().allMatch(CommaList::isSurelyOneNumber);
        return (hasThousands ? list.part(withoutThousandsCommas(list.text())) : list).split(",");
    }

    /**
     * Returns the items of a list in which each is two numbers with a mark between them, such as {@code 70/1,000,95/1,000}.
     * Exactly one of the commas between two marks ends an item. It is the one with a space after it, or else the one
     * that leaves a whole number on either side.
     */
    static List<RawValue> pairs(RawValue list, char mark) {
        String text = list.text();
        List<RawValue> items = new ArrayList<>();
        int itemStart = 0;
        for (int at = text.indexOf(mark), next = text.indexOf(mark, at + 1);
                next >= 0;
                at = next, next = text.indexOf(mark, at + 1)) {
            String between = text.substring(at + 1, next);
            if (between.contains(",")) {
                int end = at + 1 + separatingComma(list, between);
                items.add(list.slice(itemStart, end));
                itemStart = end + 1;
            }
        }
        items.add(list.slice(itemStart, text.length()));
        return items;
    }

    private static int separatingComma(RawValue list, String twoNumbers) {
        int spaced = twoNumbers.indexOf(", ");
        if (spaced >= 0 && spaced == twoNumbers.lastIndexOf(", ")) {
            return spaced;
        }
        int[] commas = IntStream.range(0, twoNumbers.length())
                .filter(i -> twoNumbers.charAt(i) == ',')
                .toArray();
        int[] possible = commas.length == 1
                ? commas
                : IntStream.of(commas)
                        .filter(i -> isNumber(twoNumbers.substring(0, i)) && isNumber(twoNumbers.substring(i + 1)))
                        .toArray();
        if (possible.length != 1) {
            throw list.refusal(list.part(twoNumbers).quoted()
                    + " should be two numbers, but it is not clear where the first ends; leave out any separators of"
                    + " thousands, and use a point for decimals");
        }
        return possible[0];
    }

    /** Returns whether each item is a number above the one before. Such a list, like 1,10,100, is surely meant as it stands. */
    private static boolean rises(List<RawValue> items) {
        List<BigDecimal> values = items.stream()
                .flatMap(item -> FormattedNumber.parse(item.text()).stream())
                .toList();
        return values.size() == items.size()
                && IntStream.range(1, values.size())
                        .allMatch(i -> values.get(i - 1).compareTo(values.get(i)) < 0);
    }

    private static boolean isNumber(String text) {
        return !text.strip().matches("0\\d.*") && FormattedNumber.parse(text).isPresent();
    }

    private static boolean isSurelyOneNumber(MatchResult grouped) {
        return grouped.group(1) != null
                || SURELY_ONE_NUMBER.matcher(grouped.group()).matches();
    }

    private static String withoutThousandsCommas(String text) {
        return GROUPED.matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(found.group().replace(",", "")));
    }

    /** Cuts at every comma, unless one looks like a decimal comma: 1,05 or 2,5k, or €1,50 with one sign for two values. */
    private static List<RawValue> cut(RawValue list) {
        List<RawValue> items = list.split(",");
        long amounts = items.stream()
                .filter(item -> FormattedNumber.hasCurrency(item.text()))
                .count();
        if (LEADING_ZERO.matcher(list.text()).find()
                || DECIMAL_COMMA.matcher(list.text().strip()).matches()
                || (amounts == 1 && items.size() == 2)) {
            throw decimalComma(list);
        }
        return items;
    }

    static Refusal decimalComma(RawValue list) {
        // In 1.500,00 the point marks thousands.
        String ungrouped = list.text().replaceAll("\\.(?=\\d{3}[.,])", "");
        List<String> withPoint = list.split(",").size() == 2 && !ungrouped.contains(".")
                ? List.of(ungrouped.replace(',', '.'))
                : List.of();
        return list.refusal(
                "a comma separates the values of a list; for a decimal, write "
                        + (withPoint.isEmpty() ? "a point, as in 0.05" : withPoint.get(0)),
                withPoint);
    }

    private static Refusal ambiguous(RawValue list, List<String> readings) {
        return list.refusal(
                "it is not clear which commas in " + list.quoted()
                        + " separate values and which thousands; write it with commas only between values, such as "
                        + String.join(" or ", readings),
                readings);
    }

    private static void warnOfOtherReading(RawValue list, List<RawValue> items, String other) {
        if (items.size() == 1) {
            list.warn(" is read as the one number " + other + ". For a list, put commas between its values.");
        } else {
            list.warn(
                    " is read as a list of ",
                    Problem.listed(
                            items.stream().map(item -> item.text().strip()).toList(), "and"),
                    ". If you meant " + other + ", write ",
                    list.set(other),
                    ".");
        }
    }
}
