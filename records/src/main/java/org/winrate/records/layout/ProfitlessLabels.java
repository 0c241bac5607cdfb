package org.winrate.records.layout;

import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.winrate.records.cell.ColumnName.Role;
import org.winrate.records.cell.ColumnName.Topic;
import org.winrate.records.cell.StandardLabel;
import org.winrate.records.common.CellText;
import org.winrate.records.common.MessageText;
import org.winrate.records.common.Remarks;
import org.winrate.records.format.Row;
import org.winrate.records.remark.Remark;
import org.winrate.records.remark.Setting;

/**
 * The labels or codes of a column that stand only beside a profit of 0, other than the known words for a tie. In any
 * language, they show rows that may not be finished trades. For example, a bot that only goes long logs a profit of 0
 * with every BUY.
 *
 * @param rowsWithProfit how many of the sampled rows have a label and a profit other than 0, not counting totals
 */
record ProfitlessLabels(int column, Set<String> labels, int rowsWithProfit) {
    private static final int MAX_FILL_LABELS = 4;
    private static final int MAX_STATUS_LABELS = 8;

    /** A position may be closed in parts, so there can be fewer openings than closings. */
    private static final double MIN_OPENINGS_PER_CLOSING = 0.8;

    /**
     * Finds the marks of the opening fills, of which there is about one for each row with a profit. A list of fills has a
     * price in each row, and no column about an exit.
     */
    static Optional<ProfitlessLabels> ofOpenings(TableLayout layout, int profits) {
        if (layout.firstColumn(name -> name.mentions(Topic.PRICE)) < 0
                || layout.firstColumn(name -> name.mentions(Topic.CLOSING)) >= 0) {
            return Optional.empty();
        }
        return IntStream.range(0, layout.width())
                .filter(column -> !layout.name(column).mentions(Topic.SUBJECT)
                        && layout.name(column).role() == Role.UNKNOWN
                        && layout.column(column).texts().size() <= MAX_FILL_LABELS)
                .mapToObj(column -> inColumn(layout, profits, column))
                .filter(found -> found.rowsWithProfit >= 2
                        && layout.column(found.column).count(found.labels::contains)
                                >= MIN_OPENINGS_PER_CLOSING * found.rowsWithProfit)
                .findFirst();
    }

    /** Finds those in a column of statuses or results. Each may mean a tie, or a trial that is not settled yet. */
    static Optional<ProfitlessLabels> ofStatuses(TableLayout layout, int profits) {
        return IntStream.range(0, layout.names().size())
                .filter(column -> column != profits
                        && (layout.name(column).mentions(Topic.STATUS)
                                || layout.name(column).role() == Role.OUTCOME)
                        && layout.column(column).texts().size() <= MAX_STATUS_LABELS)
                .mapToObj(column -> inColumn(layout, profits, column))
                .filter(found -> found.rowsWithProfit > 0 && !found.labels.isEmpty())
                .findFirst();
    }

    private static ProfitlessLabels inColumn(TableLayout layout, int profits, int column) {
        Set<String> labels = new LinkedHashSet<>(layout.column(column).texts());
        labels.removeIf(ProfitlessLabels::mayBeATie);
        TotalWords totalWords = new TotalWords();
        int rowsWithProfit = 0;
        for (Row row : layout.sampleData()) {
            if (Math.abs(layout.number(row, profits)) > 0) {
                labels.remove(row.cell(column));
                rowsWithProfit += row.cell(column).isEmpty() || totalWords.marksTotal(row.cell(column)) ? 0 : 1;
            }
        }
        return new ProfitlessLabels(column, labels, rowsWithProfit);
    }

    private static boolean mayBeATie(String label) {
        StandardLabel standard = StandardLabel.of(CellText.fold(label));
        return (standard != null && standard.isWordForTie()) || NonTradeRows.saysHowATradeEnded(label);
    }

    /** Warns that the rows with this row's label may not be ties. */
    Remark warningOfTies(TableLayout layout, Row row) {
        return Remarks.warning(
                "the rows marked " + MessageText.quote(row.cell(column)) + " all have a profit of 0, and were counted"
                        + " as ties. If they are still open or were cancelled, leave them out with ",
                Remarks.mention(Setting.WHERE, layout.title(column) + "!=" + row.cell(column)),
                ".");
    }

    boolean areIn(Row row) {
        return labels.contains(row.cell(column));
    }
}
