package org.winrate.records.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.winrate.records.cell.CellKind;
import org.winrate.records.cell.ColumnName;
import org.winrate.records.cell.ColumnName.Role;
import org.winrate.records.cell.ColumnName.Topic;
import org.winrate.records.cell.LabelVocabulary;
import org.winrate.records.cell.ParsedAmount;
import org.winrate.records.common.MessageText;
import org.winrate.records.common.OutcomeSymbol;
import org.winrate.records.common.ReaderOptions;
import org.winrate.records.common.Remarks;
import org.winrate.records.common.UnreadableException;
import org.winrate.records.format.Row;
import org.winrate.records.layout.OutcomeColumn.Evidence;
import org.winrate.records.remark.RecordFix;
import org.winrate.records.remark.Setting;

/**
 * Chooses the column that holds the outcomes. Each column is first judged alone, as an {@link OutcomeColumn}, and the
 * best are then checked against one another and against the rest of the table.
 */
public final class OutcomeColumnChooser {
    private static final int MAX_CANDIDATES = 100;

    private final TableLayout layout;
    private final List<Row> rows;
    private final ReaderOptions options;
    private final LabelVocabulary vocabulary;

    /** The columns that are as good as the chosen one, and that have the same outcome in every sampled row. */
    private List<OutcomeColumn> agreeing = List.of();

    /** Takes some or all of the layout's sampled rows. */
    public OutcomeColumnChooser(TableLayout layout, List<Row> rows, ReaderOptions options) {
        this.layout = layout;
        this.rows = rows;
        this.options = options;
        this.vocabulary = new LabelVocabulary(options);
    }

    /** Returns how strong the evidence is that a table holds outcomes. Lower is stronger. */
    public static int rank(TableLayout layout, ReaderOptions options) {
        OutcomeColumnChooser chooser = new OutcomeColumnChooser(layout, layout.sampleData(), options);
        if (options.column != null) {
            return Math.min(chooser.named(options.column).evidence().rank, OutcomeColumn.NO_RANK - 1);
        }
        if (new RowExclusions(layout, options).tradeNumberColumn() >= 0) {
            return OutcomeColumn.CLEAR_RANK - 1;
        }
        List<OutcomeColumn> candidates = chooser.candidates();
        return candidates.isEmpty() ? OutcomeColumn.NO_RANK : candidates.get(0).evidence().rank;
    }

    /** Returns whether some column other than these clearly has labels for wins and losses. */
    public static boolean hasLabels(TableLayout layout, ReaderOptions options, List<Integer> except) {
        return new OutcomeColumnChooser(layout, layout.sampleData(), options)
                .candidates().stream()
                        .anyMatch(column -> column.evidence() == Evidence.LABELS && !except.contains(column.index()));
    }

    /** Returns the column that the caller named, or else the only plausible one. Anything else is refused. */
    public OutcomeColumn choose() {
        if (options.column != null) {
            return named(options.column);
        }
        List<OutcomeColumn> best = rivals(withoutCashFlows(candidates()));
        if (best.isEmpty() || (best.size() == 1 && isUnnamedFlag(best.get(0)))) {
            List<Integer> filled = filledColumns();
            if (filled.size() == 1) {
                return judge(filled.get(0));
            }
            throw noPlausibleColumn();
        }
        if (best.size() > 1 && (mayBeAGrid(best) || !allAgree(best))) {
            throw ambiguity(best, "");
        }
        checkConstantStatus(best.get(0));
        agreeing = best.size() > 1 ? best : List.of();
        return best.get(0);
    }

    /** Refuses a "success" in every row, which may only say that the row was run, if another column has two labels. */
    private void checkConstantStatus(OutcomeColumn status) {
        if (status.evidence() == Evidence.VALUES_ONLY && status.isConstantFlag(sample(status.index()), vocabulary)) {
            List<OutcomeColumn> varying = OutcomeColumnChecks.columnsOfTwoLabels(layout, rows, options)
                    .mapToObj(this::judge)
                    .toList();
            if (!varying.isEmpty()) {
                throw ambiguity(
                        Stream.concat(varying.stream(), Stream.of(status)).toList(), "");
            }
        }
    }

    /** Refuses a trial on which the columns disagree, if one of them was chosen only because they agreed. */
    public void checkAgreement(Row row) {
        if (!agreeing.isEmpty() && !agreeOn(row, agreeing)) {
            throw ambiguity(agreeing, ", which disagree at " + row.place());
        }
    }

    private ColumnSample sample(int column) {
        return layout.column(column, rows);
    }

    private OutcomeColumn judge(int column) {
        return OutcomeColumn.judge(column, layout.name(column), sample(column), vocabulary);
    }

    /** Judges the column that the caller named. Its numbers are profits unless they are labels or one-digit codes. */
    private OutcomeColumn named(String name) {
        OutcomeColumn column = judge(layout.find(Setting.COLUMN, name));
        ColumnSample sample = sample(column.index());
        boolean holdsAmounts = !column.holdsProfits()
                && !vocabulary.hasCustomWinsOrLosses()
                && sample.isNumeric()
                && !sample.isMostly(cell -> vocabulary.knows(cell) || cell.matches("\\d(\\.0)?"));
        return holdsAmounts ? new OutcomeColumn(column.index(), /* holdsProfits= */ true, column.evidence()) : column;
    }

    /** Returns the columns with any evidence, the best first. */
    private List<OutcomeColumn> candidates() {
        int group = layout.groupColumn(options);
        int odds = options.odds == null ? -1 : layout.find(Setting.ODDS, options.odds);
        List<OutcomeColumn> all = new ArrayList<>();
        for (int index = 0; index < layout.width() && all.size() < MAX_CANDIDATES; index++) {
            boolean isSpokenFor = index == group
                    || index == odds
                    || (layout.kind(index) == CellKind.DATE
                            && layout.name(index).suggestsTime());
            OutcomeColumn column = isSpokenFor ? null : judge(index);
            if (column != null
                    && column.evidence() != Evidence.NONE
                    && (column.evidence() != Evidence.VALUES_ONLY
                            || !layout.name(index).isCircumstance())) {
                all.add(column);
            }
        }
        List<OutcomeColumn> candidates = new ArrayList<>(all);
        candidates.removeIf(column -> column.holdsProfits()
                && all.stream().anyMatch(other -> MoneyColumns.addsUp(column.index(), other.index(), rows)));
        if (candidates.size() > 1) {
            if (candidates.stream().anyMatch(column -> column.variesLikeOutcomes(sample(column.index())))) {
                candidates.removeIf(column -> column.isConstantFlag(sample(column.index()), vocabulary));
            }
            candidates.sort(Comparator.comparing(OutcomeColumn::evidence).thenComparingInt(this::drawbacks));
        }
        return candidates;
    }

    /**
     * Returns whether a column's yes and no are more likely a flag than outcomes. That is so if the table has no header,
     * and has more columns of numbers than a row number and an amount would explain.
     */
    private boolean isUnnamedFlag(OutcomeColumn column) {
        return layout.names().isEmpty()
                && column.evidence() == Evidence.VALUES_ONLY
                && !column.holdsProfits()
                && filledColumns().stream()
                                .filter(other -> sample(other).isNumeric()
                                        && sample(other).texts().size() > ColumnOffers.FEW_LABELS)
                                .count()
                        > 2;
    }

    /** Orders the columns that have equal evidence. Lower is better. */
    private int drawbacks(OutcomeColumn column) {
        ColumnName name = layout.name(column.index());
        return (sample(column.index()).isConstant() ? 8 : 0)
                + (name.isNegative() || name.words().contains("gross") ? 4 : 0)
                + (name.mentions(Topic.NET) ? 0 : 2)
                + (name.words().size() > 1 ? 1 : 0);
    }

    /** Drops the cash paid and received, and refuses the table if that was all that it had. */
    private List<OutcomeColumn> withoutCashFlows(List<OutcomeColumn> candidates) {
        List<OutcomeColumn> others = new ArrayList<>(candidates);
        others.removeIf(column -> column.holdsProfits() && new CashFlows(layout, rows).areIn(column.index()));
        if (others.size() < candidates.size()
                && (others.isEmpty() || others.get(0).evidence().compareTo(Evidence.SECONDARY_PROFIT) > 0)) {
            List<OutcomeColumn> cash = new ArrayList<>(candidates);
            cash.removeIf(others::contains);
            throw CashFlows.refusal(layout.title(cash.get(0).index()));
        }
        return others;
    }

    /** Returns the best candidate, followed by those that could as well hold the outcomes. */
    private List<OutcomeColumn> rivals(List<OutcomeColumn> candidates) {
        if (candidates.size() < 2) {
            return candidates;
        }
        // The caller's own labels point to the column that has them.
        List<OutcomeColumn> pointedTo = candidates.stream()
                .filter(column -> vocabulary.hasCustomWinsOrLosses()
                        && column.evidence() == Evidence.LABELS
                        && !sample(column.index()).isConstant()
                        && sample(column.index()).count(vocabulary::isCustom) > 0)
                .toList();
        OutcomeColumn best = candidates.get(0);
        return !pointedTo.isEmpty()
                ? pointedTo
                : candidates.stream()
                        .filter(column -> column.index() == best.index() || isRival(column, best))
                        .filter(column -> candidates.stream().noneMatch(other -> isNetOfSomethingElse(column, other)))
                        .toList();
    }

    private boolean isRival(OutcomeColumn column, OutcomeColumn best) {
        return column.evidence() == best.evidence()
                || switch (best.evidence()) {
                    // Labels and profits usually describe the same trials, so they compete only if they often disagree.
                    case LABELS ->
                        column.evidence() == Evidence.PROFIT && options.odds == null && oftenContradict(best, column);
                    case GRADES ->
                        column.holdsProfits()
                                || (column.evidence() == Evidence.NAME_ONLY
                                        && sample(column.index()).texts().size() <= ColumnOffers.FEW_LABELS);
                    // A "result" with unknown labels is as likely as an unnamed column of yes and no.
                    case VALUES_ONLY -> true;
                    default -> false;
                };
    }

    /** Returns whether a name such as "Net position" only sounds like a profit, since the real profits contradict it. */
    private boolean isNetOfSomethingElse(OutcomeColumn column, OutcomeColumn profits) {
        ColumnName name = layout.name(column.index());
        ColumnName profitName = layout.name(profits.index());
        return column.evidence() == Evidence.PROFIT
                && profits.evidence() == Evidence.PROFIT
                && name.mentions(Topic.NET)
                && name.role() == Role.PROFIT
                && !name.saysProfit()
                && name.words().size() > 1
                && profitName.saysProfit()
                && !profitName.words().contains("gross")
                && 4
                                * rows.stream()
                                        .filter(row -> outcome(row, column) != outcome(row, profits))
                                        .count()
                        > rows.size();
    }

    /** Returns whether one column has a win and the other a loss in more than a quarter of the rows. */
    private boolean oftenContradict(OutcomeColumn labels, OutcomeColumn profits) {
        int contradictions = 0;
        for (Row row : rows) {
            ParsedAmount amount = row.amount(profits.index());
            contradictions +=
                    amount != null && amount.sign() * vocabulary.likelySign(row.cell(labels.index())) < 0 ? 1 : 0;
        }
        return 4 * contradictions > rows.size();
    }

    /** Returns whether the columns may be one sequence of labels, wrapped into lines. They can then agree by chance. */
    private boolean mayBeAGrid(List<OutcomeColumn> columns) {
        return layout.names().isEmpty() && columns.stream().noneMatch(OutcomeColumn::holdsProfits);
    }

    private boolean allAgree(List<OutcomeColumn> columns) {
        return columns.stream()
                        .noneMatch(column -> column.evidence() == Evidence.NAME_ONLY
                                && sample(column.index()).size() > 0)
                && rows.stream().allMatch(row -> agreeOn(row, columns));
    }

    private boolean agreeOn(Row row, List<OutcomeColumn> columns) {
        OutcomeSymbol first = outcome(row, columns.get(0));
        for (int i = 1; i < columns.size(); i++) {
            if (outcome(row, columns.get(i)) != first) {
                return false;
            }
        }
        return true;
    }

    /** Returns a row's outcome according to one column, or null if it has none. A yes under "lost" is a loss. */
    private @Nullable OutcomeSymbol outcome(Row row, OutcomeColumn column) {
        if (column.holdsProfits()) {
            ParsedAmount amount = row.amount(column.index());
            return amount == null ? null : ofSign(amount.sign());
        }
        String cell = row.cell(column.index());
        OutcomeSymbol symbol = vocabulary.likelySymbol(cell).orElse(null);
        int sign = symbol == OutcomeSymbol.ZERO ? -1 : vocabulary.likelySign(cell);
        boolean reversed = layout.name(column.index()).isNegative() && !vocabulary.hasCustomWinsOrLosses();
        return sign == 0 ? symbol : ofSign(reversed ? -sign : sign);
    }

    private static OutcomeSymbol ofSign(int sign) {
        return sign > 0 ? OutcomeSymbol.WIN : sign < 0 ? OutcomeSymbol.LOSS : OutcomeSymbol.TIE;
    }

    private List<Integer> filledColumns() {
        return IntStream.range(0, layout.width())
                .filter(column -> sample(column).size() > 0)
                .boxed()
                .toList();
    }

    private UnreadableException ambiguity(List<OutcomeColumn> columns, String detail) {
        List<String> titles = Stream.concat(
                        labelsBesideWeakColumns(columns), columns.stream().map(OutcomeColumn::index))
                .distinct()
                .map(layout::title)
                .toList();
        String howToReadAsGrid = columns.size() == filledColumns().size()
                ? "read row by row"
                : "delete the other columns and read row by row";
        return orBoundaries(new UnreadableException(
                        "the outcomes could be in any of the columns " + MessageText.quoteAll(titles) + detail
                                + "; choose one with ",
                        Setting.COLUMN,
                        mayBeAGrid(columns)
                                ? List.of(", or " + howToReadAsGrid + " with ", Remarks.mention(Setting.COLUMN, "all"))
                                : "")
                .offering(Setting.COLUMN, titles));
    }

    /** If only their values speak for the candidates, returns the columns of unknown labels that could as well be meant. */
    private Stream<Integer> labelsBesideWeakColumns(List<OutcomeColumn> candidates) {
        if (mayBeAGrid(candidates)
                || candidates.stream().anyMatch(column -> column.evidence() != Evidence.VALUES_ONLY)) {
            return Stream.empty();
        }
        ColumnOffers offers = new ColumnOffers(layout, rows);
        Predicate<Integer> goesWithACandidate = labels -> candidates.stream()
                .anyMatch(candidate -> offers.hasLabelForAnOutcome(labels, row -> outcome(row, candidate)));
        return filledColumns().stream()
                .filter(labels -> offers.hasLabelsLikeOutcomes(labels) || goesWithACandidate.test(labels));
    }

    private UnreadableException noPlausibleColumn() {
        return orBoundaries(new ColumnOffers(layout, rows).noPlausibleColumn(filledColumns()));
    }

    private UnreadableException orBoundaries(UnreadableException refusal) {
        return layout.names().containsAll(List.of("trials", "lower", "upper"))
                ? refusal.fixedBy(new RecordFix.ReadAsBoundaries())
                : refusal;
    }
}
