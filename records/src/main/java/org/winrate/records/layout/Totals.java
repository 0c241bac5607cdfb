package org.winrate.records.layout;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.winrate.records.cell.Amount;
import org.winrate.records.cell.Kind;
import org.winrate.records.cell.Moment;
import org.winrate.records.common.Text;
import org.winrate.records.common.Words;
import org.winrate.records.format.Row;

/**
 * Tells rows of totals from trials. A label's language cannot be relied on, so the evidence is the row's shape and
 * whether its amount is the sum of those above.
 */
public final class Totals {
    /** What a row is. */
    public enum Verdict {
        TRIAL,
        TOTAL,
        /** A summary if it is among the last rows, and a trial if trials follow it. */
        SUMMARY_IF_LAST,
        /** A trial, which would be worth a warning if it were the last row. */
        DOUBTFUL
    }

    private static final Words LISTS = new Words("rows");
    private static final Set<String> WORDS = LISTS.list("total");

    private static final Set<String> AFTER_TOTAL = LISTS.list("after-total");

    private static final Pattern NOT_LETTERS = Pattern.compile("\\P{L}++");
    private static final Amount ZERO = new Amount(0, 0, 0, false, false);

    private final Layout layout;
    private final int outcome;
    private final Moment moment = new Moment();
    private final int[] usuallyFilled;
    private final int proof;
    private final Map<Integer, Map<String, Long>> sampleCounts = new HashMap<>();
    private final Map<String, Boolean> totalWords = new HashMap<>();
    private Amount sum = ZERO;
    private Amount sinceTotal = ZERO;
    private long rows;
    private boolean afterTotal;

    public Totals(Layout layout, int outcome) {
        this.layout = layout;
        this.outcome = outcome;
        List<Row> data = layout.data();
        this.usuallyFilled = IntStream.range(0, layout.width())
                .filter(column -> column != outcome
                        && data.stream()
                                        .filter(row -> !row.cell(column).isEmpty())
                                        .count()
                                > 0.7 * (data.size() - 1))
                .toArray();
        // A row is surely a trial if it has its date, or a number in the first column, where a total has its label.
        this.proof = IntStream.of(usuallyFilled)
                .filter(column -> layout.kind(column) == Kind.DATE
                        || (column == usuallyFilled[0] && layout.kind(column) == Kind.NUMBER && column < outcome))
                .findFirst()
                .orElse(-1);
    }

    /**
     * Judges a row whose outcome is a number, or is unknown.
     *
     * @param amount its outcome as a number, if it is one
     * @param valid whether the outcome could be read as it stands
     */
    public Verdict judge(Row row, @Nullable Amount amount, boolean valid) {
        boolean sums = amount != null && rows >= 2 && (amount.isAbout(sum) || amount.isAbout(sinceTotal));
        if (afterTotal
                && amount != null
                && amount.isAbout(sum.dividedBy(rows))
                && !(proof >= 0 && isIntact(row.cell(proof)))) {
            return Verdict.SUMMARY_IF_LAST;
        }
        Verdict verdict =
                !sums && proof >= 0 && startsAsUsual(row.cell(proof)) ? Verdict.TRIAL : weigh(row, sums, valid);
        afterTotal = verdict == Verdict.TOTAL || verdict == Verdict.SUMMARY_IF_LAST;
        if (verdict == Verdict.TOTAL) {
            sinceTotal = ZERO;
        } else if (amount != null && verdict != Verdict.SUMMARY_IF_LAST) {
            sum = sum.plus(amount);
            sinceTotal = sinceTotal.plus(amount);
            rows++;
        }
        return verdict;
    }

    private static boolean startsAsUsual(String cell) {
        return !cell.isEmpty() && Text.isDigit(cell.charAt(0)) && Text.isDigit(cell.charAt(cell.length() - 1));
    }

    private Verdict weigh(Row row, boolean sums, boolean valid) {
        if (proof >= 0 && isIntact(row.cell(proof))) {
            return sums && isTotalWord(label(row)) ? Verdict.TOTAL : Verdict.TRIAL;
        }
        String label = label(row);
        return weighUnproven(
                row, label, isTotalWord(label) || (afterTotal && AFTER_TOTAL.contains(Text.fold(label))), sums, valid);
    }

    private Verdict weighUnproven(Row row, String label, boolean word, boolean sums, boolean valid) {
        boolean broken = proof >= 0 && !row.cell(proof).isEmpty();
        boolean gaps = hasGaps(row);
        if (word ? sums || broken || gaps : sums && broken) {
            return Verdict.TOTAL;
        }
        if (word || (valid ? broken || (sums && gaps) : isOddEnough(row, gaps, broken, sums))) {
            return Verdict.SUMMARY_IF_LAST;
        }
        return valid && sums ? bySumAlone(row, label) : Verdict.TRIAL;
    }

    private boolean hasGaps(Row row) {
        for (int column : usuallyFilled) {
            if (row.cell(column).isEmpty()) {
                return true;
            }
        }
        return false;
    }

    /** A mistyped label in a full row must be refused wherever it is, but "7-3" beside a label is a summary. */
    private boolean isOddEnough(Row row, boolean gaps, boolean broken, boolean sums) {
        return gaps || ((broken || sums) && Text.hasDigit(row.cell(outcome)));
    }

    /** The last of 100, −100, 100, 100 is the sum of the rest by chance, so more is needed: a new label and amount. */
    private Verdict bySumAlone(Row row, String label) {
        int column = row.cells().indexOf(label);
        boolean newLabel = label.isEmpty() || (!Text.hasDigit(label) && occurrences(column, label) <= 1);
        boolean newAmount = occurrences(outcome, row.cell(outcome)) <= 1;
        if (newLabel && newAmount && !label.isEmpty() && standsOut(row, column)) {
            return Verdict.SUMMARY_IF_LAST;
        }
        return newLabel && (newAmount || !label.isEmpty()) ? Verdict.DOUBTFUL : Verdict.TRIAL;
    }

    /** A new label means little where each row has its own, and a round amount can be the sum by chance. */
    private boolean standsOut(Row row, int labelColumn) {
        String first = layout.data().get(0).cell(labelColumn);
        String digits = row.cell(outcome).replaceAll("\\D", "").replaceAll("^0+|0+$", "");
        return digits.length() >= 3 || rows >= 8 || Text.hasDigit(first) || occurrences(labelColumn, first) > 1;
    }

    private long occurrences(int column, String cell) {
        return sampleCounts
                .computeIfAbsent(
                        column,
                        key -> layout.data().stream()
                                .collect(Collectors.groupingBy(row -> row.cell(column), Collectors.counting())))
                .getOrDefault(cell, 0L);
    }

    private boolean isIntact(String cell) {
        return layout.kind(proof) == Kind.DATE
                ? moment.read(cell, /* expected= */ true) != Moment.Form.NONE
                : Amount.parse(cell) != null;
    }

    /** Returns the first cell beside the outcome that starts with a letter; or the outcome's, if it has words too. */
    private String label(Row row) {
        for (int column = 0; column < layout.width(); column++) {
            String cell = row.cell(column);
            if (!cell.isEmpty()
                    && cell.length() < 100
                    && Character.isLetter(cell.charAt(0))
                    && (column != outcome || isTotalWord(cell))) {
                return cell;
            }
        }
        return "";
    }

    private boolean isTotalWord(String label) {
        if (totalWords.size() > 10_000) {
            totalWords.clear();
        }
        // First as in "Total for March", or last as in "Daily total".
        return totalWords.computeIfAbsent(label, text -> {
            String[] words = NOT_LETTERS.splitAsStream(Text.fold(text)).toArray(String[]::new);
            return words.length > 0 && (WORDS.contains(words[0]) || WORDS.contains(words[words.length - 1]));
        });
    }
}
