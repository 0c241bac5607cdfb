package org.winrate.records.trial;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.winrate.records.cell.Cell;
import org.winrate.records.cell.ParsedAmount;
import org.winrate.records.common.Remarks;
import org.winrate.records.format.Row;
import org.winrate.records.layout.NonTradeRows;
import org.winrate.records.layout.OutcomeColumnChecks;
import org.winrate.records.layout.RowExclusions;
import org.winrate.records.layout.SampledTable;
import org.winrate.records.layout.TableLayout;
import org.winrate.records.layout.TotalRowDetector;

/**
 * Passes on the rows of a table that are data, and logs the others as left out: titles, repeated headers, totals and
 * excluded rows.
 *
 * <p>Some rows look like a summary, but can be judged only by whether more trials follow. Those are held back as a
 * possible footer. They are passed on if a trial follows, and left out if the table ends first.
 */
final class DataRowFilter {
    /** The most rows that are held back as a possible footer. */
    private static final int MAX_FOOTER_ROWS = 200;

    /** Receives a row of data, with its outcome as a number if it is one. */
    interface RowConsumer {
        void accept(Row row, @Nullable ParsedAmount amount) throws IOException;
    }

    private final TableLayout layout;
    private final RowExclusions exclusions;
    private final OutcomeCellReader outcome;
    private final RowConsumer consumer;
    private final ParsedRecord record;
    private final int column;
    private final NonTradeRows nonTradeRows;
    private final TotalRowDetector totals;
    private final Deque<Row> possibleFooter = new ArrayDeque<>();
    /** The first row that was counted although it is unlike the other trials. */
    private @Nullable Row firstOddRow;

    private @Nullable Row firstMergedRow;
    /** The latest trial, if it equals the sum of those above it. */
    private @Nullable Row possibleTotal;

    DataRowFilter(
            TableLayout layout,
            RowExclusions exclusions,
            OutcomeCellReader outcome,
            NonTradeRows nonTradeRows,
            RowConsumer consumer,
            ParsedRecord record) {
        this.layout = layout;
        this.exclusions = exclusions;
        this.outcome = outcome;
        this.consumer = consumer;
        this.record = record;
        this.column = outcome.column();
        this.nonTradeRows = nonTradeRows;
        this.totals = new TotalRowDetector(layout, column);
    }

    void read(SampledTable table) throws IOException {
        layout.skipToData(table, record.auditLog::leaveOut);
        for (Row row = table.next(); row != null; row = table.next()) {
            if (possibleFooter.isEmpty() && outcome.isFamiliar(row)) {
                passOnUnlessExcluded(row, null, /* valid= */ true);
            } else {
                classify(row);
            }
        }
        possibleFooter.forEach(row -> record.auditLog.leaveOut("of totals or notes below the table", row));
        if (firstOddRow != null) {
            warn(
                    firstOddRow.place()
                            + " was counted as a trial, but it is unlike the rest; if it is a subtotal, delete it and any like it.");
        }
        if (possibleTotal != null && possibleFooter.isEmpty()) {
            warn("The last row (" + possibleTotal.place()
                    + ") was counted as a trial, but it equals the sum of those above; if it is a total, delete it.");
        }
        if (firstMergedRow != null) {
            warn("an outcome is merged over several rows (first at " + firstMergedRow.place() + "), and was counted "
                    + (outcome.readsProfits() ? "once." : "for each of them."));
        }
    }

    private void warn(String text) {
        record.remarks.add(Remarks.warning(text));
    }

    private void leaveOut(String reason, Row row) {
        record.auditLog.leaveOut(reason, row);
        if (reason.equals(RowExclusions.STILL_OPEN)) {
            record.openRowCounter.accept(row);
        } else if (reason.equals(RowExclusions.VOIDED)) {
            record.voidRowCounter.accept(row);
        }
    }

    private void classify(Row row) throws IOException {
        ParsedAmount amount = outcome.amount(row);
        if (amount == null && (row.cell(column).isEmpty() || layout.isHeader(row, column))) {
            String why = layout.isHeader(row, column)
                    ? "repeating the header"
                    : exclusionReason(row, null, /* valid= */ false);
            leaveOut(Objects.requireNonNullElse(why, "with no outcome"), row);
            return;
        }
        if (row.isMergedFromAbove(column)) {
            firstMergedRow = firstMergedRow == null ? row : firstMergedRow;
            if (outcome.readsProfits()) {
                record.auditLog.leaveOut("sharing the amount above", row);
                return;
            }
        }
        boolean valid = outcome.isValid(row, amount);
        String undecided = valid ? null : NonTradeRows.whyUndecided(row.cell(column));
        if (undecided != null) {
            leaveOut(Objects.requireNonNullElse(exclusions.reason(row), undecided), row);
            return;
        }
        TotalRowDetector.Verdict verdict =
                valid && amount == null ? TotalRowDetector.Verdict.TRIAL : totals.judge(row, amount, valid);
        if (verdict == TotalRowDetector.Verdict.TOTAL) {
            record.auditLog.leaveOut("of totals", row);
        } else if (verdict == TotalRowDetector.Verdict.SUMMARY_IF_LAST && possibleFooter.size() < MAX_FOOTER_ROWS) {
            possibleFooter.add(row);
        } else {
            passOnHeldRows();
            takeTrial(row, amount, valid, verdict);
        }
    }

    private void takeTrial(Row row, @Nullable ParsedAmount amount, boolean valid, TotalRowDetector.Verdict verdict)
            throws IOException {
        boolean isProfit = passOnUnlessExcluded(row, amount, valid) && outcome.readsProfits();
        possibleTotal = isProfit && verdict == TotalRowDetector.Verdict.DOUBTFUL ? row : null;
        if (isProfit && firstOddRow == null && totals.lacksMarker(row)) {
            firstOddRow = row;
        }
    }

    private void passOnHeldRows() throws IOException {
        while (!possibleFooter.isEmpty()) {
            Row held = possibleFooter.remove();
            ParsedAmount amount = outcome.amount(held);
            totals.reinstate(held, amount);
            if (passOnUnlessExcluded(held, amount, outcome.isValid(held, amount)) && firstOddRow == null) {
                firstOddRow = held;
            }
        }
    }

    private @Nullable String exclusionReason(Row row, @Nullable ParsedAmount amount, boolean valid) {
        String reason = exclusions.reason(row);
        return reason != null || (valid && !outcome.readsProfits()) ? reason : nonTradeRows.reason(row, amount);
    }

    private boolean passOnUnlessExcluded(Row row, @Nullable ParsedAmount amount, boolean valid) throws IOException {
        String reason = exclusionReason(row, amount, valid);
        if (reason != null) {
            leaveOut(reason, row);
            return false;
        }
        if (!valid && row.typedCell(column).type() == Cell.Type.FORMULA) {
            throw OutcomeColumnChecks.uncalculated(row, column);
        }
        if (amount != null) {
            layout.checkNotShifted(row, column);
        }
        consumer.accept(row, amount);
        return true;
    }
}
