package org.winrate.records.trial;

import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.winrate.records.cell.ColumnName.Topic;
import org.winrate.records.cell.LabelVocabulary;
import org.winrate.records.common.MessageText;
import org.winrate.records.common.ReaderOptions;
import org.winrate.records.common.Remarks;
import org.winrate.records.layout.MoneyColumns;
import org.winrate.records.layout.TableLayout;
import org.winrate.records.remark.Setting;

/** Chooses where a table's amounts come from: odds that the caller named, its outcome column, or a column of profits. */
final class AmountChooser {
    private AmountChooser() {}

    /** Returns the source, or null if there is none. The record is then told why, unless there is simply no such column. */
    static @Nullable AmountSource choose(
            TableLayout layout, MoneyColumns columns, Scoring scoring, ReaderOptions options, ParsedRecord record) {
        if (options.odds != null) {
            int odds = layout.find(Setting.ODDS, options.odds);
            return new OddsAmounts(layout, odds, profitsBesideOdds(layout, columns, scoring, options));
        }
        if (options.threshold != null || options.player != null) {
            record.whyNoAmounts = Remarks.note(
                    "the outcomes were read with ",
                    options.player != null ? Setting.PLAYER : Setting.THRESHOLD,
                    ", which gives no profits.");
            return null;
        }
        List<Integer> candidates = profitColumns(columns, scoring, options);
        if (candidates.size() > 1) {
            record.warnOfNoAmounts(
                    "the profits could be in any of the columns "
                            + MessageText.quoteAll(
                                    candidates.stream().map(layout::title).toList())
                            + ", so the amounts were left out. Choose one with ",
                    Setting.COLUMN,
                    ".");
        }
        if (candidates.size() != 1) {
            return null;
        }
        int column = candidates.get(0);
        String title = "column " + MessageText.quote(layout.title(column));
        if (columns.isRunningTotal(column)) {
            record.warnOfNoAmounts(
                    title
                            + " seems to be a running total, so the amounts were left out. Name each trial's own profit with ",
                    Setting.COLUMN,
                    ".");
            return null;
        }
        if (columns.includesStake(column)) {
            record.warnOfNoAmounts("the wins in " + title
                    + " include the stake, so they are not profits, and the amounts were left out.");
            return null;
        }
        columns.finerThan(column).ifPresent(finer -> {
            record.amountsAreCoarse = true;
            record.remarks.add(Remarks.warning(
                    "the profits in " + title
                            + " seem to be rounded to one digit, so their sum may be far off. For finer ones, add ",
                    Remarks.mention(Setting.COLUMN, layout.title(finer)),
                    "."));
        });
        record.openRowCounter = record.openTrades.rowCounter(
                layout,
                layout.name(column).mentions(Topic.PERCENT)
                        ? column
                        : columns.unrealizedColumn().orElse(column),
                options);
        ProfitAmounts profits = new ProfitAmounts(layout, column, scoring.readsProfits(), options);
        record.voidRowCounter = profits::addVoidRow;
        return profits;
    }

    private static List<Integer> profitColumns(MoneyColumns columns, Scoring scoring, ReaderOptions options) {
        return scoring.readsProfits()
                ? List.of(scoring.column())
                : columns.profitsBeside(scoring.column(), new LabelVocabulary(options));
    }

    /** Returns the profits that would be the amounts if the caller had named no odds, or null if there are none. */
    private static @Nullable ProfitAmounts profitsBesideOdds(
            TableLayout layout, MoneyColumns columns, Scoring scoring, ReaderOptions options) {
        if (options.threshold != null || options.player != null) {
            return null;
        }
        List<Integer> candidates = profitColumns(columns, scoring, options);
        if (candidates.size() != 1) {
            return null;
        }
        int column = candidates.get(0);
        return columns.isRunningTotal(column) || columns.includesStake(column)
                ? null
                : new ProfitAmounts(layout, column, scoring.readsProfits(), options);
    }

    /** Warns if a record has turned out to have no amounts, although its odds, stakes or balance show that it is about money. */
    static void warnOfUnreadMoney(
            TableLayout layout, MoneyColumns columns, Scoring scoring, ReaderOptions options, ParsedRecord record) {
        OptionalInt odds = columns.oddsColumn();
        if (odds.isEmpty() && record.whyNoAmounts.equals(ParsedRecord.NO_PROFITS)) {
            columns.stakeOrBalanceColumn(scoring.column(), new LabelVocabulary(options))
                    .ifPresent(column -> record.warnOfNoAmounts("column " + MessageText.quote(layout.title(column))
                            + " suggests that money was at stake, but no column has what each row made. To judge the"
                            + " money, add a column 'Profit'."));
        }
        odds.ifPresent(column -> record.warnOfNoAmounts(
                "column " + MessageText.quote(layout.title(column))
                        + " looks like betting odds, and a win rate alone does not show whether bets made money. To count the winnings, add ",
                columns.hasLayBets()
                        ? "a column 'Profit' with what each bet made, since a lay bet does not pay the odds"
                        : Remarks.mention(Setting.ODDS, layout.title(column)),
                "."));
    }
}
