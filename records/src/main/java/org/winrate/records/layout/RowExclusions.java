package org.winrate.records.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.winrate.records.cell.ColumnName;
import org.winrate.records.common.CellText;
import org.winrate.records.common.ColumnFilter;
import org.winrate.records.common.MessageText;
import org.winrate.records.common.ReaderOptions;
import org.winrate.records.format.Row;
import org.winrate.records.remark.Setting;

/**
 * Recognises rows that are data but not trials: those that the caller's filters reject, the entry rows of a trade list,
 * and trades that are still open.
 */
public final class RowExclusions {
    static final String OPENING = "opening a trade, which is counted at its exit";
    public static final String STILL_OPEN = "of a trade that is still open";

    public static final String VOIDED = "marked as void, cancelled or skipped";

    private record Exclusion(Predicate<Row> excludes, String why) {}

    private final List<Exclusion> exclusions = new ArrayList<>();
    private final List<Exclusion> filters = new ArrayList<>();
    private final List<Row> sample;
    private int tradeNumberColumn = -1;

    public RowExclusions(TableLayout layout, ReaderOptions options) {
        this.sample = layout.sampleData();
        int typeColumn = layout.firstColumn(
                name -> name.folded().equals("type") || name.folded().equals("action"));
        if (typeColumn >= 0) {
            excludeTradeListEntries(layout, typeColumn);
        }
        int statusColumn = layout.firstColumn(
                name -> name.folded().equals("status") || name.folded().equals("state"));
        if (statusColumn >= 0
                && layout.sampleData().stream()
                        .anyMatch(row -> row.cell(statusColumn).equalsIgnoreCase("closed"))) {
            exclusions.add(new Exclusion(row -> row.cell(statusColumn).equalsIgnoreCase("open"), STILL_OPEN));
        }
        for (ColumnFilter filter : options.filters) {
            int column = layout.find(Setting.WHERE, filter.column());
            Predicate<String> keeps = filter.keepsCell();
            filters.add(new Exclusion(
                    row -> !keeps.test(row.cell(column)), "not matching " + MessageText.quote(filter.toString())));
        }
        exclusions.addAll(filters);
    }

    /**
     * Excludes the entry rows of a TradingView list, which gives each trade's profit on both its entry and its exit.
     */
    private void excludeTradeListEntries(TableLayout layout, int typeColumn) {
        Predicate<Row> isEntry = row -> row.cell(typeColumn).regionMatches(true, 0, "entry", 0, 5);
        Predicate<Row> isExit = row -> row.cell(typeColumn).regionMatches(true, 0, "exit", 0, 4);
        List<Row> rows = layout.sampleData();
        if (rows.stream().noneMatch(isEntry)
                || 2 * rows.stream().filter(isEntry.or(isExit)).count() <= rows.size()) {
            return;
        }
        tradeNumberColumn = layout.firstColumn(name -> name.words().contains("trade"));
        int signalColumn = layout.firstColumn(name -> name.folded().equals("signal"));
        int dateColumn = layout.firstColumn(ColumnName::promisesDates);
        exclusions.add(new Exclusion(isEntry, OPENING));
        exclusions.add(new Exclusion(
                isExit.and(row -> (signalColumn >= 0 && row.cell(signalColumn).equalsIgnoreCase("open"))
                        || (dateColumn >= 0 && !CellText.hasDigit(row.cell(dateColumn)))),
                STILL_OPEN));
    }

    /** Returns the sampled rows that are not excluded. */
    public List<Row> keptSample() {
        return exclusions.isEmpty()
                ? sample
                : sample.stream().filter(row -> reason(row) == null).toList();
    }

    /** Returns the rows by which to judge the columns: those that are not excluded, or all of them if none is left. */
    public List<Row> sampleToJudge() {
        List<Row> kept = keptSample();
        return kept.isEmpty() ? sample : kept;
    }

    /** Returns the column that numbers the trades of a trade list, or −1. */
    public int tradeNumberColumn() {
        return tradeNumberColumn;
    }

    /** Returns whether the caller's filters keep a row, even if it is left out for another reason. */
    public boolean passesFilters(Row row) {
        return filters.stream().noneMatch(filter -> filter.excludes.test(row));
    }

    /** Returns why the row is left out, as a phrase that follows the word "row"; null if it is kept. */
    public @Nullable String reason(Row row) {
        for (int i = 0; i < exclusions.size(); i++) {
            if (exclusions.get(i).excludes.test(row)) {
                return exclusions.get(i).why;
            }
        }
        return null;
    }
}
