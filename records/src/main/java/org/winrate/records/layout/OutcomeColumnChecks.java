package org.winrate.records.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.winrate.records.cell.Cell;
import org.winrate.records.cell.CellKind;
import org.winrate.records.cell.ColumnName.Topic;
import org.winrate.records.cell.LabelVocabulary;
import org.winrate.records.cell.StandardLabel;
import org.winrate.records.common.CellText;
import org.winrate.records.common.MessageText;
import org.winrate.records.common.OutcomeSymbol;
import org.winrate.records.common.ReaderOptions;
import org.winrate.records.common.Remarks;
import org.winrate.records.common.UnreadableException;
import org.winrate.records.common.WordLists;
import org.winrate.records.format.Row;
import org.winrate.records.remark.RecordFix;
import org.winrate.records.remark.Remark;
import org.winrate.records.remark.Setting;

/** Checks for tables in which the likeliest column would give a wrong record if it were simply read. */
public final class OutcomeColumnChecks {
    private static final Set<String> ARMS = WordLists.of("columns").list("arm");

    private OutcomeColumnChecks() {}

    /**
     * Refuses labels that are all unknown, a yes that may mean a loss, gains and losses kept in separate columns, and
     * the cash flow of buys and sells.
     */
    public static void check(TableLayout layout, List<Row> rows, OutcomeColumn outcome, ReaderOptions options) {
        String title = MessageText.quote(layout.title(outcome.index()));
        LabelVocabulary vocabulary = new LabelVocabulary(options);
        if (!outcome.holdsProfits()
                && layout.name(outcome.index()).isNegative()
                && !vocabulary.hasCustomWinsOrLosses()) {
            checkYesMeansAWin(rows, outcome.index(), title);
        }
        ColumnSample sample = layout.column(outcome.index(), rows);
        if (outcome.evidence() == OutcomeColumn.Evidence.NAME_ONLY && !vocabulary.hasCustom()) {
            checkLabelsAreKnown(sample, vocabulary, title);
        }
        if (outcome.holdsProfits()) {
            checkIsNoCash(layout, rows, outcome.index(), options);
        }
        for (int column = 0; column < layout.width() && outcome.holdsProfits(); column++) {
            if (column != outcome.index()
                    && options.column == null
                    && layout.kind(column) == CellKind.NUMBER
                    && layout.name(column).isNegative()
                    && !sample.hasNegative()) {
                throw new UnreadableException(
                        "the gains are in column " + title + " and the losses in "
                                + MessageText.quote(layout.title(column))
                                + "; add a column with their difference, and name it with ",
                        Setting.COLUMN);
            }
        }
    }

    private static void checkIsNoCash(TableLayout layout, List<Row> rows, int column, ReaderOptions options) {
        CashFlows cashFlows = new CashFlows(layout, rows);
        if (cashFlows.areIn(column)) {
            throw CashFlows.refusal(layout.title(column));
        }
        if (options.column == null) {
            cashFlows.codesBehindSigns(column).ifPresent(codes -> {
                throw new UnreadableException(
                        "the signs in column " + MessageText.quote(layout.title(column)) + " follow the labels in "
                                + MessageText.quote(layout.title(codes))
                                + ", like cash paid and received for buys and sells; export the closed trades with their profits."
                                + " Only if each row already is a profit or a loss, name the column with ",
                        Setting.COLUMN);
            });
        }
    }

    /** Returns the columns that vary between two labels, other than those that plainly describe the trial. */
    static IntStream columnsOfTwoLabels(TableLayout layout, List<Row> rows, ReaderOptions options) {
        LabelVocabulary vocabulary = new LabelVocabulary(options);
        return IntStream.range(0, layout.width()).filter(column -> {
            ColumnSample sample = layout.column(column, rows);
            return sample.texts().size() == 2
                    && sample.size() > 2
                    && (layout.kind(column) == CellKind.TEXT || sample.isMostly(vocabulary::knows))
                    && column != layout.groupColumn(options)
                    && !layout.name(column).describesEntry()
                    && !layout.name(column).isCircumstance();
        });
    }

    private static void checkLabelsAreKnown(ColumnSample sample, LabelVocabulary vocabulary, String title) {
        if (sample.amounts().isEmpty() && sample.texts().size() == 2 && sample.count(vocabulary::knows) == 0) {
            throw new UnreadableException(
                    "column " + title + " has the labels " + MessageText.quoteAll(sample.texts())
                            + "; say which is which with ",
                    Setting.WIN,
                    " and ",
                    Setting.LOSS);
        }
    }

    private static void checkYesMeansAWin(List<Row> rows, int column, String title) {
        Map<Boolean, String> labelsByIsYes = new HashMap<>();
        for (Row row : rows) {
            StandardLabel label = StandardLabel.of(CellText.fold(row.cell(column)));
            if (label != null
                    && (label.family() == StandardLabel.Family.TRUTH
                            || label.family() == StandardLabel.Family.NUMBER)) {
                labelsByIsYes.putIfAbsent(label.symbol() == OutcomeSymbol.WIN, row.cell(column));
            }
        }
        if (!labelsByIsYes.isEmpty()) {
            Remark.Mention win = Remarks.mention(Setting.WIN, labelsByIsYes.getOrDefault(false, "no"));
            Remark.Mention loss = Remarks.mention(Setting.LOSS, labelsByIsYes.getOrDefault(true, "yes"));
            throw new UnreadableException(
                            "in column " + title + " a yes or a 1 may mean a loss; say which is which, like ",
                            win,
                            " ",
                            loss)
                    .fixedBy(new RecordFix.SetTogether(List.of(win, loss)));
        }
    }

    /** Returns whether a column's usual labels are all such as yes and no, or 1 and 0, and none such as W and L. */
    public static boolean holdsOnlyYesOrNo(List<Row> rows, int column) {
        Set<StandardLabel.Family> families = rows.stream()
                .map(row -> StandardLabel.of(CellText.fold(row.cell(column))))
                .filter(Objects::nonNull)
                .map(StandardLabel::family)
                .collect(Collectors.toSet());
        return !families.contains(StandardLabel.Family.GAME)
                && (families.contains(StandardLabel.Family.TRUTH) || families.contains(StandardLabel.Family.NUMBER));
    }

    /** Refuses a column of formulas that were never calculated, if a setting names it or it may hold the outcomes. */
    public static void checkFormulas(TableLayout layout, List<Row> rows, ReaderOptions options) {
        for (int column = 0; column < layout.width(); column++) {
            int index = column;
            List<Row> formulas = layout.kind(column) != CellKind.TEXT
                    ? List.of()
                    : rows.stream()
                            .filter(row -> row.typedCell(index).type() == Cell.Type.FORMULA)
                            .toList();
            if (2 * formulas.size() > rows.size()
                    && (options.namedColumns().stream()
                                    .anyMatch(name ->
                                            !layout.meansDate(name) && layout.find(Setting.COLUMN, name) == index)
                            || (options.column == null
                                    && (layout.name(column).isKeyName()
                                            || OutcomeColumnChooser.rank(layout, options)
                                                    > OutcomeColumn.CLEAR_RANK)))) {
                throw uncalculated(formulas.get(0), column);
            }
        }
    }

    public static UnreadableException uncalculated(Row row, int column) {
        return new UnreadableException(
                row.place() + ": " + MessageText.quote(row.cell(column))
                        + " is a formula that was never calculated; open the workbook in a spreadsheet, recalculate it and save it again");
    }

    /** Returns warnings that the chosen column may be the wrong one, or may need to be read in another way. */
    public static List<Remark> warnings(
            TableLayout layout, List<Row> rows, OutcomeColumn outcome, ReaderOptions options) {
        List<Remark> warnings = new ArrayList<>();
        String title = MessageText.quote(layout.title(outcome.index()));
        boolean weakEvidence = outcome.evidence() == OutcomeColumn.Evidence.VALUES_ONLY
                || outcome.evidence() == OutcomeColumn.Evidence.NONE;
        boolean isOnlyColumn = layout.names().isEmpty()
                && rows.stream().allMatch(row -> row.filledCells().size() == 1);
        if (options.column == null && weakEvidence && !isOnlyColumn) {
            warnings.add(Remarks.warning(
                    "column " + title
                            + " was read for want of a better one, but its name does not say that it holds the outcomes. If it does, name it with ",
                    Setting.COLUMN,
                    "."));
        }
        Set<Integer> signs = new HashSet<>();
        layout.column(outcome.index(), rows).amounts().forEach(amount -> signs.add(amount.sign()));
        if (outcome.holdsProfits()
                && !layout.name(outcome.index()).saysProfit()
                && signs.contains(1) != signs.contains(-1)) {
            warnings.add(Remarks.warning(
                    "the amounts in column " + title
                            + " all have one sign. If they are scores and not profits, give the level to beat with ",
                    Setting.THRESHOLD,
                    "."));
        }
        if (outcome.holdsProfits() && options.sheet == null && new SymbolRows(layout).mayBeSummary()) {
            warnings.add(
                    Remarks.warning(
                            "each symbol has one undated row, which was counted as one trade. If a row adds up several, export the single trades instead."));
        }
        if (!outcome.holdsProfits()) {
            unstakedRows(layout, rows, outcome.index()).ifPresent(warnings::add);
        }
        if (outcome.holdsProfits() && signs.equals(Set.of(0, 1))) {
            warnings.add(Remarks.warning(
                    "no amount in column " + title
                            + " is negative, and 0 was read as a tie. If these are payouts, and 0 is a lost bet, add ",
                    Remarks.mention(Setting.THRESHOLD, "0.001"),
                    "."));
        }
        rowsFlaggedAsVoid(layout, rows, outcome.index()).ifPresent(warnings::add);
        pooledArms(layout, outcome, options)
                .ifPresent(column -> warnings.add(Remarks.warning(
                        "the values of " + MessageText.quote(column) + " are pooled; ",
                        Remarks.mention(Setting.GROUP_BY, column),
                        " takes them one at a time.")));
        return warnings;
    }

    /** Returns a warning if a column such as "cancelled" has a yes in a row that has an outcome. */
    private static Optional<Remark> rowsFlaggedAsVoid(TableLayout layout, List<Row> rows, int outcomes) {
        int flags = layout.firstColumn(name -> RowExclusions.VOIDED.equals(
                NonTradeRows.whyUndecided(name.folded().replaceFirst("^is[ _]?", ""))));
        if (flags < 0 || flags == outcomes || !holdsOnlyYesOrNo(rows, flags)) {
            return Optional.empty();
        }
        LabelVocabulary standardLabels = new LabelVocabulary(new ReaderOptions());
        return rows.stream()
                .filter(row -> standardLabels.likelySign(row.cell(flags)) > 0
                        && !row.cell(outcomes).isEmpty())
                .findFirst()
                .map(row -> Remarks.warning(
                        "the rows that column " + MessageText.quote(layout.title(flags))
                                + " marks were counted (the first at " + row.place() + "). To leave them out, add ",
                        Remarks.mention(Setting.WHERE, layout.title(flags) + "!=" + row.cell(flags)),
                        "."));
    }

    /** Returns a warning if some wins or losses have a stake and others have none. A stake of 0 is a free bet. */
    private static Optional<Remark> unstakedRows(TableLayout layout, List<Row> rows, int outcomes) {
        int stakes = layout.firstColumn(name -> name.mentions(Topic.STAKE));
        if (stakes < 0 || layout.kind(stakes) != CellKind.NUMBER) {
            return Optional.empty();
        }
        List<Row> decided = rows.stream()
                .filter(row -> StandardLabel.namesAnOutcome(CellText.fold(row.cell(outcomes))))
                .toList();
        return decided.stream()
                .filter(row -> row.amount(stakes) == null)
                .findFirst()
                .filter(row -> decided.stream().anyMatch(other -> other.amount(stakes) != null))
                .map(row -> Remarks.warning(
                        "rows with no stake were counted (the first at " + row.place()
                                + "). If they are legs of a parlay, or bets that were not placed, leave them out with ",
                        Remarks.mention(Setting.WHERE, layout.title(stakes) + "!=" + row.cell(stakes)),
                        "."));
    }

    /** Returns the title of a column that seems to name the arms of an experiment, and that the caller has not used. */
    public static Optional<String> pooledArms(TableLayout layout, OutcomeColumn outcome, ReaderOptions options) {
        List<String> named = options.namedColumns().stream().map(CellText::fold).toList();
        return IntStream.range(0, layout.names().size())
                .filter(column -> column != outcome.index()
                        && ARMS.contains(layout.name(column).folded())
                        && !named.contains(layout.name(column).folded()))
                .mapToObj(layout::title)
                .findFirst();
    }
}
