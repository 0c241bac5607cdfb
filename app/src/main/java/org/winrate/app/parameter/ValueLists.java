package org.winrate.app.parameter;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import org.apache.commons.numbers.fraction.BigFraction;
import org.winrate.Probability;
import org.winrate.app.problem.Refusal;
import org.winrate.app.report.OutputRows;
import org.winrate.arms.ArmCount;

/**
 * Reads lists and ranges: {@code 1,5,10}, {@code 1..50}, {@code 0.5..0.9:0.05}. A range is stepped through in exact
 * fractions, so rounding cannot lose its last value.
 */
final class ValueLists {
    /** Matches a list that was probably meant as one number with a decimal comma, such as 0,55. */
    private static final Pattern DECIMAL_COMMA = Pattern.compile("0,\\d\\d+|0,[2-9]|\\d+,\\d%");

    private ValueLists() {}

    static List<Probability> probabilities(RawValue list) {
        if (DECIMAL_COMMA.matcher(list.text().strip()).matches() && !list.text().startsWith("0,0")) {
            throw CommaList.decimalComma(list);
        }
        return expand(
                list,
                isPlainValue(list) ? List.of(list) : CommaList.probabilities(list),
                /* needsStep= */ true,
                RawValue::probability);
    }

    static List<BigDecimal> decimals(RawValue list) {
        return expand(list, items(list), /* needsStep= */ false, ValueLists::decimal);
    }

    static List<Long> counts(RawValue list, long least) {
        return expand(
                list, items(list), /* needsStep= */ false, (item, value) -> item.count(decimal(item, value), least));
    }

    /** Reads two or more arms' counts, as in {@code 70/100,95/100}. */
    static List<ArmCount> armCounts(RawValue list) {
        List<RawValue> arms = CommaList.pairs(list, '/');
        if (arms.stream().anyMatch(arm -> arm.split("/").size() != 2)) {
            throw list.refusal("write each arm as conversions/visitors, like 70/1000,95/1000, not " + list.quoted());
        }
        if (arms.size() < 2) {
            throw list.refusal("this is only one arm, and a comparison needs two; write the control's counts and then"
                    + " the treatment's, like 70/100,95/100");
        }
        checkRows(list, arms.size());
        return arms.stream().map(ValueLists::armCount).toList();
    }

    private static ArmCount armCount(RawValue arm) {
        long conversions = arm.split("/").get(0).count(0);
        long visitors = arm.split("/").get(1).count(0);
        if (conversions > visitors) {
            throw arm.refusal(arm.quoted() + " has more conversions than visitors; the conversions come first, and a"
                    + " visitor converts at most once");
        }
        if (visitors == 0) {
            throw arm.refusal(arm.quoted() + " has no visitors, and so no rate");
        }
        return Refusal.blaming(arm, () -> new ArmCount(conversions, visitors));
    }

    private static List<RawValue> items(RawValue list) {
        return isPlainValue(list) ? List.of(list) : CommaList.items(list);
    }

    /** The usual value is not a list at all. It is kept from {@link CommaList}, whose patterns take time to compile. */
    private static boolean isPlainValue(RawValue list) {
        return !list.text().contains(",") && !list.text().contains(" ");
    }

    private static void checkRows(RawValue list, double rows) {
        OutputRows.checkCount(list, rows, "use a shorter range or a larger step");
    }

    private static BigDecimal decimal(RawValue item, BigFraction value) {
        if (item.text().strip().endsWith("%") && !item.text().contains("..")) {
            throw FormattedNumber.refusal(item);
        }
        if (item.text().contains("/") || item.text().contains("%")) {
            throw item.refusal(item.quoted() + " must be a plain number");
        }
        item.warnIfPointSeparatesThousands();
        return value.bigDecimalValue();
    }

    private static <T> List<T> expand(
            RawValue list, List<RawValue> items, boolean needsStep, BiFunction<RawValue, BigFraction, T> read) {
        List<T> values = new ArrayList<>();
        for (RawValue item : items) {
            if (item.text().contains("..")) {
                addRange(item, needsStep, read, values);
            } else {
                values.add(read.apply(item, item.fraction()));
            }
        }
        checkRows(list, values.size());
        return values;
    }

    private static <T> void addRange(
            RawValue range, boolean needsStep, BiFunction<RawValue, BigFraction, T> read, List<T> values) {
        List<RawValue> parts = range.split(":");
        List<RawValue> ends = parts.get(0).split("..");
        if (ends.size() != 2 || parts.size() > 2 || (needsStep && parts.size() == 1)) {
            throw range.refusal("write the range " + range.quoted() + " as FROM..TO:STEP, like "
                    + (needsStep ? "0.5..0.9:0.05" : "10..50:5"));
        }
        BigFraction from = ends.get(0).fraction();
        BigFraction to = ends.get(1).fraction();
        BigFraction step = parts.size() == 2 ? parts.get(1).fraction() : BigFraction.ONE;
        if (step.signum() <= 0 || from.compareTo(to) > 0) {
            throw range.refusal("the range " + range.quoted() + " must go from low to high, with a step above 0");
        }
        checkRows(
                range, values.size() + Math.floor(to.subtract(from).divide(step).doubleValue()) + 1);
        for (BigFraction value = from; value.compareTo(to) <= 0; value = value.add(step)) {
            values.add(read.apply(range, value));
        }
    }
}
