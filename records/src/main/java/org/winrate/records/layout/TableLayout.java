package org.winrate.records.layout;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.winrate.records.cell.CellKind;
import org.winrate.records.cell.ColumnName;
import org.winrate.records.cell.LabelVocabulary;
import org.winrate.records.cell.ParsedAmount;
import org.winrate.records.common.CellText;
import org.winrate.records.common.MessageText;
import org.winrate.records.common.ReaderOptions;
import org.winrate.records.common.UnreadableException;
import org.winrate.records.format.Row;
import org.winrate.records.remark.Setting;

/**
 * The layout of a table, judged from its first rows: the kind of each column, the header, and where the data starts.
 */
public final class TableLayout {
    private static final int WIDE_HEADER = 6;

    private final List<Row> sample;
    private final List<Row> sampleData;
    private final Map<Integer, ColumnName> parsedNames = new HashMap<>();
    private final Map<Integer, ColumnSample> columnSamples = new HashMap<>();
    private final Map<Integer, Boolean> decimalCommas = new HashMap<>();
    private final List<CellKind[]> cellKinds = new ArrayList<>();
    private final List<CellKind> columnKinds = new ArrayList<>();
    private final List<String> names;
    private final int rowsBeforeData;

    /** The index of the header, or −1. */
    private final int headerRow;

    /** The cells of a row of units under the header; empty if there is none. */
    private final List<String> units;

    public TableLayout(SampledTable table, ReaderOptions options) {
        LabelVocabulary vocabulary = new LabelVocabulary(options);
        this.sample = table.sample();

        int width = table.fieldNames().size();
        for (Row row : sample) {
            CellKind[] kinds = new CellKind[row.size()];
            for (int column = 0; column < kinds.length; column++) {
                kinds[column] = row.typedCell(column).kind(vocabulary);
            }
            cellKinds.add(kinds);
            width = Math.max(width, row.width());
        }
        for (int column = 0; column < width; column++) {
            columnKinds.add(dominantKind(column));
        }
        HeaderSearch search = new HeaderSearch(sample, columnKinds, this::kindAt, options);
        this.headerRow = table.fieldNames().isEmpty() ? search.findHeader() : -1;
        this.names = headerRow >= 0
                ? sample.get(headerRow).cells().subList(0, sample.get(headerRow).width())
                : table.fieldNames();
        this.units = headerRow >= 0 && search.givesUnits(headerRow + 1)
                ? sample.get(headerRow + 1).cells()
                : List.of();
        this.rowsBeforeData = names.isEmpty() ? search.firstRowWithData() : headerRow + (units.isEmpty() ? 1 : 2);
        this.sampleData = sample.subList(rowsBeforeData, sample.size()).stream()
                .filter(row -> !isHeader(row, names.size()))
                .toList();
    }

    public int width() {
        return columnKinds.size();
    }

    public CellKind kind(int column) {
        return columnKinds.get(column);
    }

    /** Returns how many columns hold text or labels. */
    public int countTextColumns() {
        return Collections.frequency(columnKinds, CellKind.TEXT) + Collections.frequency(columnKinds, CellKind.LABEL);
    }

    /** Returns the header's cells; an empty list if there is none. */
    public List<String> names() {
        return names;
    }

    public ColumnName name(int column) {
        return parsedNames.computeIfAbsent(column, unknown -> {
            boolean inPercent = column < units.size() && units.get(column).contains("%");
            return ColumnName.of((column < names.size() ? names.get(column) : "") + (inPercent ? " %" : ""));
        });
    }

    /**
     * Returns the title by which messages call a column, and which {@link #find} accepts. It is the column's name if
     * that is unique, and otherwise its number.
     */
    public String title(int column) {
        String name = column < names.size() ? names.get(column) : "";
        return name.isEmpty() || Collections.frequency(names, name) > 1 ? String.valueOf(column + 1) : name;
    }

    /** Returns whether the only row is a header that passes for a trial, as "Player, Opponent, Winner" does. */
    public boolean isOnlyAHeader() {
        return sample.size() == 1
                && names.isEmpty()
                && (new RowClassifier(new ReaderOptions()).countCommonNames(sample.get(0)) >= 2
                        || sample.get(0).cells().stream()
                                .anyMatch(cell -> ColumnName.of(cell).promisesDates()))
                && !columnKinds.contains(CellKind.NUMBER)
                && !columnKinds.contains(CellKind.DATE);
    }

    /** Reads the rows that come before the data. Those other than the header are passed on, with the reason to leave them out. */
    public void skipToData(SampledTable table, BiConsumer<String, Row> leaveOut) throws IOException {
        for (int i = 0; i < rowsBeforeData; i++) {
            Row row = Objects.requireNonNull(table.next());
            if (i != headerRow) {
                leaveOut.accept(headerRow >= 0 && i > headerRow ? "of units" : "above the table", row);
            }
        }
    }

    /** Returns the sampled rows of data. */
    public List<Row> sampleData() {
        return sampleData;
    }

    /** Returns the first column whose name passes a test, or −1. */
    int firstColumn(Predicate<ColumnName> test) {
        for (int column = 0; column < names.size(); column++) {
            if (test.test(name(column))) {
                return column;
            }
        }
        return -1;
    }

    /** Returns the number in a cell, or NaN if it has none. */
    double number(Row row, int column) {
        ParsedAmount amount = row.amount(column);
        return amount == null ? Double.NaN : amount.value(hasDecimalCommas(column));
    }

    /** Returns the distinct texts in a column's sampled cells, in the order in which they first appear. */
    public Set<String> texts(int column) {
        return column(column).texts();
    }

    /** Returns whether a text is in several of a column's sampled cells, and in more than a tenth of them. */
    public boolean isCommon(int column, String text) {
        return column(column).count(text::equals) > Math.max(1, column(column).size() / 10);
    }

    /** Returns whether some sampled row has a text in a column, beside a profit other than 0. */
    public boolean standsBesideProfit(int column, String text) {
        int profits = firstColumn(ColumnName::saysProfit);
        return profits >= 0
                && sampleData.stream()
                        .anyMatch(row -> row.cell(column).equals(text) && Math.abs(number(row, profits)) > 0);
    }

    ColumnSample column(int column) {
        return columnSamples.computeIfAbsent(column, unseen -> new ColumnSample(sampleData, column));
    }

    /** Returns a column's cells in some of the sampled rows of data. */
    ColumnSample column(int column, List<Row> rows) {
        return rows.size() == sampleData.size() ? column(column) : new ColumnSample(rows, column);
    }

    /**
     * Returns whether a row repeats the header. The given column is compared first, because the caller has to read that
     * cell anyway, and it nearly always settles the question.
     */
    public boolean isHeader(Row row, int firstColumn) {
        return (firstColumn >= names.size() || row.cell(firstColumn).equalsIgnoreCase(names.get(firstColumn)))
                && headerRow >= 0
                && repeatsHeader(names, row);
    }

    /**
     * Returns whether a row repeats this header. A wide header may differ in one cell, since sports logs put the month
     * there.
     */
    static boolean repeatsHeader(List<String> header, Row row) {
        int differencesAllowed = header.size() - Collections.frequency(header, "") >= WIDE_HEADER ? 1 : 0;
        for (int column = 0; column < header.size() && differencesAllowed >= 0; column++) {
            differencesAllowed -= row.cell(column).equalsIgnoreCase(header.get(column)) ? 0 : 1;
        }
        return differencesAllowed >= 0;
    }

    /**
     * Returns whether a comma marks the decimals in a column, which decides whether 1.250 means 1250. The column's own
     * amounts settle that if they can, and otherwise any amount in the table that clearly has a decimal comma does.
     */
    public boolean hasDecimalCommas(int column) {
        return decimalCommas.computeIfAbsent(
                column,
                unseen -> column(column).showsDecimalMark(',')
                        || (!column(column).showsDecimalMark('.')
                                && IntStream.range(0, width())
                                        .anyMatch(other -> column(other).showsDecimalMark(','))));
    }

    /** Returns whether some amount in a column shows which mark is the decimal one, as 12.5 does and 1.250 does not. */
    public boolean showsDecimalMark(int column) {
        return column(column).showsDecimalMark('.') || column(column).showsDecimalMark(',');
    }

    /**
     * Returns whether a row's cells have shifted, so that the wrong number may be in this column. An unquoted separator
     * inside a cell pushes the later cells to the right.
     */
    public boolean isShifted(Row row, int column) {
        int headerWidth = names.size();
        if (row.size() <= headerWidth || headerWidth <= column || row.width() <= headerWidth) {
            return false;
        }
        return row.amount(headerWidth) != null
                || IntStream.range(0, headerWidth)
                        .anyMatch(other -> kind(other) == CellKind.NUMBER
                                && !row.cell(other).isEmpty()
                                && !CellText.hasDigit(row.cell(other)));
    }

    /** Refuses a row that {@linkplain #isShifted has shifted}. */
    public void checkNotShifted(Row row, int column) {
        if (isShifted(row, column)) {
            throw new UnreadableException(
                    row.place()
                            + ": the row has more cells than the header, so its numbers may be in the wrong columns; put quotes around any cell that holds the separator");
        }
    }

    /**
     * Returns the column with this name or number. If there is not exactly one, the refusal blames the given setting.
     */
    public int find(Setting setting, String name) {
        List<Integer> found = columnsNamed(candidate -> candidate.equals(name.strip()));
        if (found.isEmpty()) {
            found = columnsNamed(candidate -> CellText.fold(candidate).equals(CellText.fold(name)));
        }
        if (found.size() == 1) {
            return found.get(0);
        }
        if (found.isEmpty() && name.matches("[1-9]\\d{0,4}") && Integer.parseInt(name) <= width()) {
            return Integer.parseInt(name) - 1;
        }
        List<String> choices = (found.isEmpty() ? IntStream.range(0, width()).boxed() : found.stream())
                .map(this::title)
                .toList();
        throw new UnreadableException(
                        "there is " + (found.isEmpty() ? "no" : "more than one") + " column " + MessageText.quote(name)
                                + "; give ",
                        setting,
                        " one of " + MessageText.quoteAll(choices))
                .offering(setting, choices);
    }

    /** Returns whether a name stands for each trial's date. That is so of "day" and "date", if no column is called that. */
    public boolean meansDate(String name) {
        String folded = CellText.fold(name);
        return (folded.equals("day") || folded.equals("date"))
                && columnsNamed(candidate -> CellText.fold(candidate).equals(folded))
                        .isEmpty();
    }

    /** Returns the column that names the groups, or −1 if there are none or they go by date. */
    public int groupColumn(ReaderOptions options) {
        return options.groupBy == null || meansDate(options.groupBy) ? -1 : find(Setting.GROUP_BY, options.groupBy);
    }

    private List<Integer> columnsNamed(Predicate<String> test) {
        return IntStream.range(0, names.size())
                .filter(column -> test.test(names.get(column)))
                .boxed()
                .toList();
    }

    private CellKind kindAt(int row, int column) {
        return column < cellKinds.get(row).length ? cellKinds.get(row)[column] : CellKind.EMPTY;
    }

    /**
     * Returns the commonest kind of cell in a column. Text above the column's first value is probably titles, so it
     * counts only a quarter as much.
     */
    private CellKind dominantKind(int column) {
        List<CellKind> kinds = new ArrayList<>();
        int textAbove = 0;
        for (int row = 0; row < sample.size(); row++) {
            CellKind kind = kindAt(row, column);
            if (kind == CellKind.TEXT && kinds.isEmpty()) {
                textAbove++;
            } else if (kind != CellKind.EMPTY) {
                kinds.add(kind);
            }
        }
        // On a tie the earlier kind wins, so that a header such as "win" does not outvote one row of numbers.
        CellKind best = CellKind.TEXT;
        int bestCount = 0;
        for (CellKind kind : List.of(CellKind.DATE, CellKind.NUMBER, CellKind.LABEL, CellKind.TEXT)) {
            int count = Collections.frequency(kinds, kind);
            if (count > bestCount) {
                best = kind;
                bestCount = count;
            }
        }
        return 4 * bestCount >= textAbove ? best : CellKind.TEXT;
    }
}
