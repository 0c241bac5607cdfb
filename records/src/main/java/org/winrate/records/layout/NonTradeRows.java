package org.winrate.records.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.winrate.records.cell.CellKind;
import org.winrate.records.cell.ColumnName;
import org.winrate.records.cell.ColumnName.Topic;
import org.winrate.records.cell.ParsedAmount;
import org.winrate.records.cell.StandardLabel;
import org.winrate.records.common.CellText;
import org.winrate.records.common.ColumnFilter;
import org.winrate.records.common.MessageText;
import org.winrate.records.common.ReaderOptions;
import org.winrate.records.common.Remarks;
import org.winrate.records.common.WordLists;
import org.winrate.records.format.Row;
import org.winrate.records.remark.Remark;
import org.winrate.records.remark.Setting;

/**
 * Recognises the rows of an account statement that have an amount but are not closed trades: deposits, fees and the
 * like, fills that open a position, and trades that are still open.
 *
 * <p>No list of words can hold every broker's names for its charges. So where a column marks the rows that close a
 * position, its other rows are left out unless their labels or their figures show that they are trades too.
 */
public final class NonTradeRows {
    private static final WordLists LISTS = WordLists.of("rows");
    private static final Set<String> MONEY = LISTS.list("money");
    private static final Set<String> MONEY_AT_END = LISTS.list("money-at-end");
    private static final Set<String> MONEY_AS_TYPE = LISTS.list("money-as-type");
    private static final Set<String> ALSO_A_TRADE = LISTS.list("also-a-trade");
    private static final Set<String> TRADE = LISTS.list("trade");
    private static final Set<String> OPENING = LISTS.list("opening");
    private static final Set<String> CLOSING = LISTS.list("closing");
    private static final Set<String> MAYBE_CLOSING = LISTS.list("maybe-closing");
    private static final Set<String> FILL_WORDS = LISTS.union("fill", "opening", "closing", "maybe-closing", "trade");
    private static final Set<String> ENDING = LISTS.list("ending");
    private static final Set<String> UNSETTLED = LISTS.list("unsettled");
    private static final Set<String> VOID = LISTS.list("void");
    private static final int MAX_REMEMBERED = 4096;
    private static final int MAX_STATE_LENGTH = 12;

    /** Outside a column named as a type, a longer text is a comment and does not say what kind of row this is. */
    private static final int FEW_WORDS = 4;

    private static final String MOVING_MONEY = "moving money in or out, or paying a fee";
    private static final String NOT_CLOSING = "not closing a position";

    /** What a label says about its row. */
    private enum RowKind {
        MONEY,
        /** A word such as "swap", which is usually a charge but may be a kind of trade. */
        MONEY_OR_TRADE,
        OPENING,
        CLOSING,
        /** A mark such as "C" or "out", which means a closing only in a column that has openings too. */
        MAYBE_CLOSING,
        /** A side such as "sell", or an ending such as "stop loss". */
        TRADE,
        UNSETTLED,
        UNKNOWN
    }

    private final List<TextColumn> columns = new ArrayList<>();
    private final TableLayout layout;
    private final int outcomeColumn;

    /** Whether the table lists single fills. Only a fill that closes a position has a realized profit other than 0. */
    private final boolean zeroIsAnOpening;

    /** The column of the price or the time of each trade's exit, if every profit other than 0 has one; or else −1. */
    private final int exitColumn;

    private final @Nullable ProfitlessLabels openingMarks;

    /**
     * Finds the columns of text that may say what kind each row is. A column is skipped if the caller's filter on it
     * keeps one exact value. The filter * keeps the rows that were in doubt, or every row if none was.
     *
     * @param readsProfits false if the outcomes are not profits. Only a column named as a type or a status then counts
     */
    public NonTradeRows(TableLayout layout, int outcomeColumn, boolean readsProfits, ReaderOptions options) {
        this.layout = layout;
        this.outcomeColumn = outcomeColumn;
        this.zeroIsAnOpening = !Collections.disjoint(layout.name(outcomeColumn).words(), Set.of("realized", "realised"))
                && layout.firstColumn(name -> name.folded().equals("side")) >= 0
                && layout.firstColumn(name -> name.mentions(Topic.CLOSING)) < 0;
        this.exitColumn = readsProfits ? findExitColumn(layout, outcomeColumn) : -1;
        Map<Integer, String> filters = valuesToKeep(layout, options);
        this.openingMarks = readsProfits
                ? ProfitlessLabels.ofOpenings(layout, outcomeColumn)
                        .filter(marks -> !filters.containsKey(marks.column()))
                        .orElse(null)
                : null;
        for (int index = 0; index < layout.width(); index++) {
            ColumnName name = layout.name(index);
            boolean mayMarkRows = readsProfits || name.mentions(Topic.TYPE) || name.mentions(Topic.STATUS);
            if (index != outcomeColumn
                    && mayMarkRows
                    && layout.kind(index) == CellKind.TEXT
                    && !name.mentions(Topic.SUBJECT)) {
                String filter = filters.get(index);
                TextColumn column = new TextColumn(index, /* keepsDoubtful= */ "*".equals(filter));
                if (!column.onlySoundsLikeFees()
                        && (filter == null
                                || (column.keepsDoubtful
                                        && !column.doubtfulLabels().isEmpty()))) {
                    columns.add(column);
                }
            }
        }
    }

    private static int findExitColumn(TableLayout layout, int profits) {
        int exits = layout.firstColumn(
                name -> name.mentions(Topic.CLOSING) && (name.mentions(Topic.PRICE) || name.suggestsTime()));
        boolean everyTradeHasOne = exits >= 0
                && layout.column(exits).size() > 0
                && layout.sampleData().stream()
                        .noneMatch(row -> row.cell(exits).isEmpty() && Math.abs(layout.number(row, profits)) > 0);
        return everyTradeHasOne ? exits : -1;
    }

    /** Returns the caller's filters that keep one exact value, or everything with *, by their columns. */
    private static Map<Integer, String> valuesToKeep(TableLayout layout, ReaderOptions options) {
        Map<Integer, String> values = new HashMap<>();
        for (ColumnFilter filter : options.filters) {
            if (filter.keepsMatches()
                    && (filter.pattern().equals("*") || !filter.pattern().contains("*"))) {
                values.put(layout.find(Setting.WHERE, filter.column()), filter.pattern());
            }
        }
        return values;
    }

    /** Returns why a row with this in place of its outcome is left out, as for "pending"; null for any other text. */
    public static @Nullable String whyUndecided(String cell) {
        String state = cell.length() > MAX_STATE_LENGTH ? "" : cell.toLowerCase(Locale.ROOT);
        return UNSETTLED.contains(state)
                ? RowExclusions.STILL_OPEN
                : VOID.contains(state) ? RowExclusions.VOIDED : null;
    }

    /** Returns whether a label is one such as "stop loss", "T/P" or "won". */
    static boolean saysHowATradeEnded(String label) {
        List<String> words = CellText.words(label);
        return !Collections.disjoint(words, ENDING)
                || ENDING.contains(String.join("", words))
                || StandardLabel.namesAnOutcome(CellText.fold(label));
    }

    /** The last noun says what a label is: "Stop loss hit" is a trade's ending, but "Stop loss premium" is not. */
    private static boolean isEnding(String label, String lastWord) {
        boolean mayBeVerb = lastWord.length() <= 3 || lastWord.endsWith("ed");
        return saysHowATradeEnded(mayBeVerb || FILL_WORDS.contains(lastWord) ? label : lastWord);
    }

    /** A bare "close" may be one reason for an exit among others, but "Position closed" is an entry in a ledger. */
    private static boolean closesAPosition(List<String> words) {
        return !Collections.disjoint(words, CLOSING) && (words.contains("position") || words.contains("trade"));
    }

    /** Returns why the row is left out, as a phrase that follows the word "row"; null if it is kept. */
    public @Nullable String reason(Row row, @Nullable ParsedAmount amount) {
        for (int i = 0; i < columns.size(); i++) {
            String reason = columns.get(i).reason(row, amount == null || amount.sign() == 0);
            if (reason != null) {
                return reason;
            }
        }
        boolean isOpening = amount != null
                && amount.sign() == 0
                && (zeroIsAnOpening
                        || (openingMarks != null && openingMarks.areIn(row))
                        || (exitColumn >= 0 && row.cell(exitColumn).isEmpty()));
        return isOpening ? RowExclusions.OPENING : null;
    }

    /** Returns whether a row is a deposit, a fee or the like. */
    public boolean movesMoney(Row row) {
        return columns.stream().anyMatch(column -> MOVING_MONEY.equals(column.reason(row, /* hasNoProfit= */ false)));
    }

    /** Returns warnings if some of these rows may have been wrongly left out or counted. */
    public List<Remark> warnings(List<Row> rows, ReaderOptions options) {
        List<Remark> warnings = new ArrayList<>();
        for (TextColumn column : columns) {
            List<String> doubtful = column.doubtfulLabels();
            doubtful.removeIf(
                    label -> !layout.column(column.index, rows).texts().contains(label));
            if (!doubtful.isEmpty() && !column.keepsDoubtful) {
                warnings.add(Remarks.warning(
                        "rows marked " + MessageText.quoteAll(doubtful) + " were left out"
                                + (column.marksClosings
                                        ? ", since they do not close a position"
                                        : " as money paid or received")
                                + ". If they are trades, keep them with ",
                        Remarks.mention(Setting.WHERE, layout.title(column.index) + "=*"),
                        "."));
            }
        }
        ProfitlessLabels.ofStatuses(layout, outcomeColumn)
                .flatMap(statuses -> rows.stream()
                        .filter(row -> statuses.areIn(row)
                                && layout.number(row, outcomeColumn) == 0
                                && reason(row, row.amount(outcomeColumn)) == null)
                        .findFirst()
                        .map(row -> statuses.warningOfTies(layout, row)))
                .ifPresent(warnings::add);
        if (options.net
                && rows.stream()
                        .anyMatch(row -> RowExclusions.OPENING.equals(reason(row, row.amount(outcomeColumn))))) {
            warnings.add(
                    Remarks.warning(
                            Setting.NET,
                            " takes only the fees in a trade's closing row. Any that were paid on opening it are not counted."));
        }
        return warnings;
    }

    private final class TextColumn {
        private final int index;
        private final boolean keepsDoubtful;
        private final boolean namedAsType;
        private final boolean namedAsStatus;
        private final Map<String, RowKind> kindsByLabel = new HashMap<>();

        /** The labels of the sampled rows whose amount is not 0, in the order in which they first appear. */
        private final Set<String> labelsWithAmounts = new LinkedHashSet<>();

        /** Whether a word such as "in" or "O" marks an opening fill here, and is not just part of a name. */
        private final boolean marksOpenings;

        private final boolean marksClosings;

        /** Set once the sample has shown that the column marks no fills, so that later labels are classified faster. */
        private boolean marksOnlyMoney;

        TextColumn(int index, boolean keepsDoubtful) {
            ColumnName name = layout.name(index);
            this.index = index;
            this.keepsDoubtful = keepsDoubtful;
            this.namedAsType = name.mentions(Topic.TYPE);
            this.namedAsStatus = name.mentions(Topic.STATUS);
            for (Row row : layout.sampleData()) {
                ParsedAmount amount = row.amount(outcomeColumn);
                if (amount != null && amount.sign() != 0) {
                    labelsWithAmounts.add(row.cell(index));
                }
            }
            boolean hasOpenings =
                    layout.sampleData().stream().anyMatch(row -> kindOf(row.cell(index)) == RowKind.OPENING);
            // Under "Exit type" or "Status", every label is a way in which a trade can end.
            boolean isLedger = !name.mentions(Topic.CLOSING)
                    && (namedAsType
                            || hasAmounts(RowKind.MONEY)
                            || labelsWithAmounts.stream()
                                    .anyMatch(label -> kindOf(label) == RowKind.CLOSING
                                            && closesAPosition(CellText.words(label))));
            this.marksClosings = !namedAsStatus
                    && (hasAmounts(RowKind.CLOSING)
                            ? hasOpenings || isLedger
                            : hasOpenings && hasAmounts(RowKind.MAYBE_CLOSING));
            this.marksOpenings = namedAsType || marksClosings || hasAmounts(RowKind.TRADE);
            this.marksOnlyMoney = !marksClosings && !namedAsType && !hasOpenings;
            labelsWithAmounts.forEach(this::promoteIfLikeClosings);
        }

        /** Takes an unknown label for a kind of trade if the figures in its rows are like those of the closings. */
        private void promoteIfLikeClosings(String label) {
            if (marksClosings
                    && kindOf(label) == RowKind.UNKNOWN
                    && new FillFigures(layout, outcomeColumn, index)
                            .resemble(label, other -> kindOf(other) == RowKind.CLOSING)) {
                kindsByLabel.put(label, RowKind.TRADE);
            }
        }

        private boolean hasAmounts(RowKind kind) {
            return labelsWithAmounts.stream().anyMatch(label -> kindOf(label) == kind);
        }

        /** Returns whether every row would be a fee, so that the column must hold names. */
        boolean onlySoundsLikeFees() {
            return !namedAsType
                    && layout.sampleData().stream()
                            .map(row -> kindOf(row.cell(index)))
                            .allMatch(kind -> kind == RowKind.MONEY || kind == RowKind.MONEY_OR_TRADE);
        }

        /** Returns the labels that would be left out with their amounts, although they may mark trades. */
        List<String> doubtfulLabels() {
            List<String> labels = new ArrayList<>(labelsWithAmounts);
            boolean swapsMayBeTrades = !marksClosings && !hasAmounts(RowKind.MONEY);
            labels.removeIf(label -> !isDoubtful(kindOf(label), swapsMayBeTrades));
            return labels;
        }

        private boolean isDoubtful(RowKind kind, boolean swapsMayBeTrades) {
            return kind == RowKind.UNKNOWN ? marksClosings : kind == RowKind.MONEY_OR_TRADE && swapsMayBeTrades;
        }

        @Nullable
        String reason(Row row, boolean hasNoProfit) {
            String label = row.cell(index);
            return switch (kindOf(label)) {
                case MONEY -> MOVING_MONEY;
                case MONEY_OR_TRADE -> keepsDoubtful && !marksClosings ? null : MOVING_MONEY;
                case UNSETTLED -> RowExclusions.STILL_OPEN;
                case OPENING -> marksClosings || (marksOpenings && hasNoProfit) ? RowExclusions.OPENING : null;
                case CLOSING, MAYBE_CLOSING -> null;
                case TRADE -> marksClosings && hasNoProfit && !labelsWithAmounts.contains(label) ? NOT_CLOSING : null;
                case UNKNOWN -> marksClosings && (hasNoProfit || !keepsDoubtful) ? NOT_CLOSING : null;
            };
        }

        private RowKind kindOf(String label) {
            RowKind kind = kindsByLabel.get(label);
            if (kind == null) {
                kind = classify(label);
                if (kindsByLabel.size() < MAX_REMEMBERED && label.length() < 100) {
                    kindsByLabel.put(label, kind);
                }
            }
            return kind;
        }

        private RowKind classify(String label) {
            List<String> words = CellText.words(label);
            if (words.isEmpty()) {
                return RowKind.TRADE;
            }
            if (namedAsStatus && words.size() == 1 && UNSETTLED.contains(words.get(0))) {
                return RowKind.UNSETTLED;
            }
            if (movesMoney(words)) {
                return ALSO_A_TRADE.contains(CellText.fold(label)) ? RowKind.MONEY_OR_TRADE : RowKind.MONEY;
            }
            // "Sell to close" has only words for fills, and "Transfer out" has not.
            if (FILL_WORDS.containsAll(words)) {
                return kindOfFill(words);
            }
            if (marksOnlyMoney) {
                return RowKind.UNKNOWN;
            }
            if (namedAsType && closesAPosition(words)) {
                return RowKind.CLOSING;
            }
            if (isEnding(label, words.get(words.size() - 1)) || !Collections.disjoint(words, TRADE)) {
                return RowKind.TRADE;
            }
            return startsWithOpening(words) && (namedAsType || FILL_WORDS.contains(words.get(1)))
                    ? RowKind.OPENING
                    : RowKind.UNKNOWN;
        }

        /** A type such as "Opening trade (margin)" has other words too. A lone letter may be part of a name. */
        private static boolean startsWithOpening(List<String> words) {
            return words.size() <= FEW_WORDS && words.get(0).length() > 2 && OPENING.contains(words.get(0));
        }

        private RowKind kindOfFill(List<String> words) {
            if (!Collections.disjoint(words, CLOSING)) {
                return RowKind.CLOSING;
            }
            if (!Collections.disjoint(words, MAYBE_CLOSING)) {
                return RowKind.MAYBE_CLOSING;
            }
            return Collections.disjoint(words, OPENING) ? RowKind.TRADE : RowKind.OPENING;
        }

        /**
         * Returns whether the words describe money paid in or out. "Overnight swap" in a column of types does, but
         * "Credit spread" is a trade and "New Balance" is a company.
         */
        private boolean movesMoney(List<String> words) {
            String first = words.get(0);
            String last = words.get(words.size() - 1);
            if (namedAsType) {
                return MONEY.contains(last)
                        || MONEY_AT_END.contains(last)
                        || MONEY_AS_TYPE.contains(last)
                        || (!TRADE.contains(first) && !Collections.disjoint(words, MONEY));
            }
            return (words.size() <= FEW_WORDS && (MONEY.contains(first) || MONEY.contains(last)))
                    || (words.size() == 1 && MONEY_AT_END.contains(first));
        }
    }
}
