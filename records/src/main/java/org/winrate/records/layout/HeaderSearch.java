package org.winrate.records.layout;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.winrate.records.cell.CellKind;
import org.winrate.records.cell.ColumnName;
import org.winrate.records.cell.ParsedAmount;
import org.winrate.records.cell.StandardLabel;
import org.winrate.records.common.CellText;
import org.winrate.records.common.ReaderOptions;
import org.winrate.records.format.Row;

/** Finds a table's header among its first rows. A header has words in the columns where the rows below have values. */
final class HeaderSearch {
    private static final int MAX_ROWS_SEARCHED = 100;

    /** The search ends after this many rows of data. One title can look like data, but not so many. */
    private static final int MAX_DATA_ROWS = 3;

    /**
     * How well a row's cells match the kinds of their columns.
     *
     * @param values the cells that are of their column's kind
     * @param numbers how many of those are numbers or dates, which few headers have
     * @param mismatches the cells that are not of their column's kind, ignoring columns of text
     * @param filled the cells that are not empty
     * @param hasKeyName whether some cell is a name such as "result"
     */
    private record RowFit(int values, int numbers, int mismatches, int filled, boolean hasKeyName) {
        boolean isData() {
            return (numbers > 0 && !(hasKeyName && mismatches > numbers)) || (values > 0 && mismatches == 0);
        }
    }

    private final List<Row> sample;
    private final List<CellKind> columnKinds;
    private final BiFunction<Integer, Integer, CellKind> kindAt;
    private final List<String> namedColumns;
    private final int dataWidth;

    HeaderSearch(
            List<Row> sample,
            List<CellKind> columnKinds,
            BiFunction<Integer, Integer, CellKind> kindAt,
            ReaderOptions options) {
        this.sample = sample;
        this.columnKinds = columnKinds;
        this.kindAt = kindAt;
        this.namedColumns = options.namedColumns().stream().map(CellText::fold).toList();
        this.dataWidth = commonestFilledCount(sample.subList(sample.size() / 2, sample.size()));
    }

    /**
     * Returns the index of the header, or −1. Of several candidates it takes the widest, and then one with a name such
     * as "result".
     */
    int findHeader() {
        int best = -1;
        int bestScore = 0;
        int dataRows = 0;
        for (int row = 0; row < Math.min(sample.size(), MAX_ROWS_SEARCHED) && dataRows < MAX_DATA_ROWS; row++) {
            RowFit fit = fit(row);
            if (fit.isData()) {
                dataRows += fit.mismatches == 0 && sample.get(row).width() >= dataWidth ? 1 : 0;
            } else if (couldBeHeader(row, fit, dataRows > 0)) {
                int score = 2 * Math.min(fit.filled, dataWidth) + (fit.hasKeyName ? 1 : 0);
                // On a tie the first row wins, since the second is probably a trial with unknown labels. But if a blank
                // line separates them, the first is a title.
                if (score > bestScore || (score == bestScore && dataRows == 0 && followsGap(row))) {
                    best = row;
                    bestScore = score;
                }
            }
        }
        // pandas heads an unnamed series with an empty cell and a zero.
        return best < 0 && !sample.isEmpty() && sample.get(0).cells().equals(List.of("", "0")) ? 0 : best;
    }

    /**
     * Returns whether a row only gives the columns' units, as in "lots, USD, %". It has no digit and no label, it has a
     * known unit, a dash or a remark in brackets above some numbers, and it has nothing else above any text.
     */
    boolean givesUnits(int row) {
        boolean hasUnit = false;
        for (int column = 0; row < sample.size() && column < sample.get(row).width(); column++) {
            String cell = sample.get(row).cell(column);
            boolean isRemark = cell.startsWith("(") || cell.startsWith("[") || cell.equals("-");
            CellKind below = columnKinds.get(column);
            boolean isAboveText = below == CellKind.TEXT || below == CellKind.LABEL;
            if (CellText.hasDigit(cell) || (isAboveText && !isRemark && !cell.isEmpty())) {
                return false;
            }
            ParsedAmount one = cell.isEmpty() ? null : ParsedAmount.parse("1 " + cell);
            hasUnit |= below == CellKind.NUMBER
                    && (isRemark || (one != null && !one.unit().isEmpty()));
        }
        return hasUnit;
    }

    /** Returns the first row with a value in it, for a table with no header. */
    int firstRowWithData() {
        return IntStream.range(0, Math.min(sample.size(), MAX_ROWS_SEARCHED))
                .filter(row -> fit(row).values > 0)
                .findFirst()
                .orElse(0);
    }

    private boolean couldBeHeader(int row, RowFit fit, boolean belowData) {
        if (belowData && (row == sample.size() - 1 || (fit.filled == 1 && !fit.hasKeyName))) {
            return false;
        }
        if (!fit.hasKeyName && !standsOverNumbers(row) && recursAsAValue(row)) {
            return false;
        }
        return fit.filled > 1 ? 2 * fit.filled >= dataWidth : sample.get(row).width() >= dataWidth;
    }

    private boolean standsOverNumbers(int row) {
        return IntStream.range(0, columnKinds.size())
                .anyMatch(column -> kindAt.apply(row, column) == CellKind.TEXT
                        && (columnKinds.get(column) == CellKind.NUMBER || columnKinds.get(column) == CellKind.DATE));
    }

    /**
     * Returns whether one of this row's cells appears again as a value lower in its column. A repeat of the whole
     * header does not count.
     */
    private boolean recursAsAValue(int row) {
        List<String> cells = sample.get(row).cells();
        return sample.stream()
                .skip(row + 1L)
                .anyMatch(other -> dataWidth == 1
                        ? other.cells().equals(cells)
                        : !TableLayout.repeatsHeader(cells, other) && sharesALabel(cells, other));
    }

    private boolean sharesALabel(List<String> cells, Row other) {
        return IntStream.range(0, Math.min(cells.size(), columnKinds.size()))
                .anyMatch(column -> columnKinds.get(column) == CellKind.LABEL
                        && !cells.get(column).isEmpty()
                        && cells.get(column).equals(other.cell(column)));
    }

    private boolean followsGap(int row) {
        return row > 0 && sample.get(row).number() > sample.get(row - 1).number() + 1;
    }

    private RowFit fit(int row) {
        int values = 0;
        int numbers = 0;
        int mismatches = 0;
        int filled = 0;
        boolean hasKeyName = false;
        for (int column = 0; column < sample.get(row).width(); column++) {
            CellKind kind = kindAt.apply(row, column);
            String cell = sample.get(row).cell(column);
            boolean isKeyName = kind != CellKind.NUMBER
                    && (ColumnName.of(cell).isKeyName() || namedColumns.contains(CellText.fold(cell)));
            filled += kind == CellKind.EMPTY ? 0 : 1;
            if (kind == CellKind.EMPTY || columnKinds.get(column) == CellKind.TEXT) {
                hasKeyName |= isKeyName && kind == CellKind.TEXT;
            } else if (isValue(row, column, kind, isKeyName)) {
                values++;
                numbers += columnKinds.get(column) == CellKind.LABEL ? 0 : 1;
            } else {
                mismatches++;
                hasKeyName |= isKeyName;
            }
        }
        return new RowFit(values, numbers, mismatches, filled, hasKeyName);
    }

    private boolean isValue(int row, int column, CellKind kind, boolean isKeyName) {
        if (columnKinds.get(column) != CellKind.LABEL) {
            String below = sample.get(sample.size() - 1).cell(column);
            return kind == columnKinds.get(column)
                    && !(ColumnName.couldBeName(sample.get(row).cell(column)) && !CellText.hasLetter(below));
        }
        String cell = CellText.fold(sample.get(row).cell(column));
        return kind == CellKind.LABEL
                ? !(isKeyName && headsItsColumn(row, column, cell)) && !headsYesAndNo(row, column, cell)
                : !isKeyName && StandardLabel.isMistyped(cell);
    }

    /** Returns whether a label such as "passed" is really the column's name, because no such word is used below it. */
    private boolean headsYesAndNo(int row, int column, String cell) {
        return StandardLabel.isAlsoAName(cell)
                && row + 1 < sample.size()
                && sample.stream()
                        .skip(row + 1L)
                        .noneMatch(other -> StandardLabel.isAlsoAName(CellText.fold(other.cell(column))))
                && sample.stream()
                        .limit(row)
                        .noneMatch(other -> StandardLabel.of(CellText.fold(other.cell(column))) != null);
    }

    /**
     * Returns whether a label such as "won" is really the column's name, because the labels below it are of another
     * sort, such as yes and no, or W and L.
     */
    private boolean headsItsColumn(int row, int column, String cell) {
        StandardLabel headLabel = StandardLabel.of(cell);
        if (headLabel == null) {
            // One of the caller's patterns matched, as W* matches "Winner". It is a name if it never recurs.
            return sample.stream()
                    .skip(row + 1L)
                    .noneMatch(other -> CellText.fold(other.cell(column)).equals(cell));
        }
        Set<String> below = sample.stream()
                .skip(row + 1L)
                .map(other -> StandardLabel.withoutScore(CellText.fold(other.cell(column))))
                .collect(Collectors.toSet());
        Set<StandardLabel.Family> families = below.stream()
                .map(StandardLabel::of)
                .filter(Objects::nonNull)
                .map(StandardLabel::family)
                .filter(family -> family != StandardLabel.Family.ANY)
                .collect(Collectors.toSet());
        boolean onlyInitialsBelow =
                below.stream().allMatch(word -> word.length() <= 1) && sample.size() - row > MAX_DATA_ROWS;
        return !headLabel.isWordForTie()
                && (onlyInitialsBelow || (!families.isEmpty() && !families.contains(headLabel.family())));
    }

    /** Returns the commonest number of filled cells in a row. On a tie it returns the larger number. */
    private static int commonestFilledCount(List<Row> rows) {
        Map<Integer, Integer> rowsByCount = new HashMap<>();
        int commonest = 0;
        for (Row row : rows) {
            int filled = 0;
            for (int column = 0; column < row.size(); column++) {
                filled += row.cell(column).isEmpty() ? 0 : 1;
            }
            int seen = rowsByCount.getOrDefault(filled, 0) + 1;
            int mostSeen = rowsByCount.getOrDefault(commonest, 0);
            rowsByCount.put(filled, seen);
            commonest = seen > mostSeen || (seen == mostSeen && filled > commonest) ? filled : commonest;
        }
        return commonest;
    }
}
