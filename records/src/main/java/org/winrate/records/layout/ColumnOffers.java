package org.winrate.records.layout;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.winrate.records.cell.CellKind;
import org.winrate.records.cell.ColumnName;
import org.winrate.records.cell.ColumnName.Role;
import org.winrate.records.cell.ColumnName.Topic;
import org.winrate.records.common.MessageText;
import org.winrate.records.common.OutcomeSymbol;
import org.winrate.records.common.UnreadableException;
import org.winrate.records.format.Row;
import org.winrate.records.remark.Setting;

/** Finds the columns that a refusal should offer: those that could hold the outcomes, but are too doubtful to read unasked. */
final class ColumnOffers {
    /** A column with more distinct labels than this is more likely to hold names or remarks than outcomes. */
    static final int FEW_LABELS = 6;

    /** In a wider table, many columns have a few labels, and nearly all of those only describe the trial. */
    private static final int FEW_COLUMNS = 8;

    private final TableLayout layout;
    private final List<Row> rows;

    ColumnOffers(TableLayout layout, List<Row> rows) {
        this.layout = layout;
        this.rows = rows;
    }

    /** Refuses the table, and offers the columns of signed numbers, then those of a few labels, then the scores. */
    UnreadableException noPlausibleColumn(List<Integer> filledColumns) {
        CashFlows cashFlows = new CashFlows(layout, rows);
        List<Integer> varied = filledColumns.stream()
                .filter(column -> !sample(column).isConstant() && layout.kind(column) != CellKind.DATE)
                .filter(column -> sample(column).size() > 1 || sample(column).hasWinsOrLosses())
                .filter(column -> !layout.name(column).isRunningTotal() && !cashFlows.describesFills(column))
                .toList();
        List<Integer> signed = varied.stream()
                .filter(column -> sample(column).hasManyNegatives())
                .toList();
        List<Integer> labelled = varied.stream()
                .filter(column -> hasFewLabels(column) || sample(column).hasWinsOrLosses() || marksWins(column))
                .sorted(Comparator.comparingInt(column -> sample(column).texts().size()))
                .toList();
        List<Integer> scores = varied.stream()
                .filter(column ->
                        sample(column).isNumeric() && layout.name(column).mentions(Topic.GRADE))
                .toList();
        List<String> titles = Stream.of(signed, labelled, scores)
                .flatMap(List::stream)
                .distinct()
                .map(layout::title)
                .toList();
        if (signed.isEmpty()
                && cashFlows.listsBuysAndSells()
                && labelled.stream().noneMatch(column -> sample(column).isMostly(NonTradeRows::saysHowATradeEnded))) {
            return new UnreadableException("its rows are buys and sells, which have cash flows but no profits;"
                    + " export the closed trades with their profits");
        }
        return new UnreadableException(
                        "no column looks like outcomes or profits; "
                                + (titles.isEmpty()
                                        ? "if one does hold them, name it"
                                        : "if one of " + MessageText.quoteAll(titles) + " holds them, choose it")
                                + " with ",
                        Setting.COLUMN,
                        ", and name any labels with ",
                        Setting.WIN,
                        " and ",
                        Setting.LOSS,
                        scores.isEmpty() ? "" : List.of(", or give the score to beat with ", Setting.THRESHOLD))
                .offering(Setting.COLUMN, titles);
    }

    private boolean hasFewLabels(int column) {
        ColumnName name = layout.name(column);
        ColumnSample sample = sample(column);
        int labels = sample.texts().size();
        return labels <= FEW_LABELS
                && (labels < sample.size() || (labels <= 2 && !sample.isNumeric()))
                && name.role() != Role.OTHER
                && !name.mentions(Topic.SUBJECT)
                && !name.mentions(Topic.STAKE)
                && !name.isCircumstance()
                && !name.suggestsTime()
                && !(sample.isNumeric() && name.suggestsCounter())
                && ((layout.width() <= FEW_COLUMNS && !name.describesEntry())
                        || sample.count(ColumnOffers::soundsLikeOutcome) > 0);
    }

    private static boolean soundsLikeOutcome(String label) {
        return NonTradeRows.saysHowATradeEnded(label) || ColumnName.of(label).role() == Role.OUTCOME;
    }

    /** Returns whether a name that promises a count, such as "X wins", has only 1 and 0, and so may mark single games. */
    private boolean marksWins(int column) {
        return layout.name(column).words().contains("wins")
                && sample(column).count(cell -> cell.equals("0") || cell.equals("1"))
                        == sample(column).size();
    }

    boolean hasLabelsLikeOutcomes(int column) {
        return !sample(column).isConstant()
                && hasFewLabels(column)
                && sample(column).count(ColumnOffers::soundsLikeOutcome) > 0;
    }

    /** Returns whether the column has a few labels, of which one marks exactly the given wins, or exactly the losses. */
    boolean hasLabelForAnOutcome(int column, Function<Row, @Nullable OutcomeSymbol> outcomes) {
        ColumnSample sample = sample(column);
        if (layout.kind(column) != CellKind.TEXT || sample.texts().size() > Math.min(FEW_LABELS, sample.size() - 1)) {
            return false;
        }
        return Stream.of(OutcomeSymbol.WIN, OutcomeSymbol.LOSS)
                .anyMatch(outcome -> sample.texts().stream()
                        .anyMatch(label -> rows.stream()
                                .allMatch(row -> row.cell(column).equals(label) == (outcomes.apply(row) == outcome))));
    }

    private ColumnSample sample(int column) {
        return layout.column(column, rows);
    }
}
