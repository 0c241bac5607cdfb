package org.winrate.records.trial;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.winrate.records.cell.ParsedAmount;
import org.winrate.records.common.MessageText;
import org.winrate.records.common.OutcomeSymbol;
import org.winrate.records.common.ReaderOptions;
import org.winrate.records.common.UnreadableException;
import org.winrate.records.format.Row;
import org.winrate.records.layout.ArmColumnFinder;
import org.winrate.records.layout.MoneyColumns;
import org.winrate.records.layout.NonTradeRows;
import org.winrate.records.layout.OutcomeColumn;
import org.winrate.records.layout.PeriodColumn;
import org.winrate.records.layout.RowExclusions;
import org.winrate.records.layout.RowOrderDetector;
import org.winrate.records.layout.RunCountColumns;
import org.winrate.records.layout.SampledTable;
import org.winrate.records.layout.TableLayout;
import org.winrate.records.layout.TimeSortKeys;
import org.winrate.records.layout.TrialDates;
import org.winrate.records.remark.RecordFix;
import org.winrate.records.remark.Setting;

/** Reads a table that has one trial in each row, in a single scan. */
final class TrialTableReader {

    private final Scoring scoring;
    private final @Nullable AmountSource amounts;
    private final RowOrderDetector orderDetector;
    private final ParsedRecord record;
    private final TrialGroups groups;

    private TrialTableReader(
            Scoring scoring,
            @Nullable AmountSource amounts,
            RowOrderDetector orderDetector,
            TrialGroups groups,
            ParsedRecord record) {
        this.scoring = scoring;
        this.amounts = amounts;
        this.orderDetector = orderDetector;
        this.groups = groups;
        this.record = record;
    }

    static void read(SampledTable table, TableLayout layout, ReaderOptions options, ParsedRecord record)
            throws IOException {
        try {
            readTrials(table, layout, options, record);
        } catch (UnreadableException refusal) {
            throw options.column == null && holdsTotalsOfArms(layout, options) ? totalsOfArms() : refusal;
        }
    }

    private static UnreadableException totalsOfArms() {
        return new UnreadableException("its rows are totals of an arm's visitors and conversions, and not trials")
                .fixedBy(new RecordFix.ReadAsArms());
    }

    private static boolean holdsTotalsOfArms(TableLayout layout, ReaderOptions options) {
        int period = PeriodColumn.find(layout).map(PeriodColumn::index).orElse(-1);
        boolean isTableOfRuns = options.acceptsRunCounts
                && ScoringChooser.runColumns(layout, options).isPresent();
        return !isTableOfRuns
                && ScoringChooser.rank(layout, options) > OutcomeColumn.CLEAR_RANK
                && new ArmColumnFinder(layout, layout.sampleData(), period, new ReaderOptions()).isClearlyTotals();
    }

    private static void readTrials(SampledTable table, TableLayout layout, ReaderOptions options, ParsedRecord record)
            throws IOException {
        if (layout.sampleData().isEmpty() || layout.isOnlyAHeader()) {
            Row first = table.sample().get(0);
            throw new UnreadableException(
                    first.place() + ": " + MessageText.quote(String.join(",", first.cells()))
                            + " is not a known outcome, and no rows follow it; name your labels with ",
                    Setting.WIN,
                    " and ",
                    Setting.LOSS);
        }
        RowExclusions exclusions = new RowExclusions(layout, options);
        TrialGroups groups = new TrialGroups(layout, options);
        Optional<RunCountColumns> counts = ScoringChooser.runColumns(layout, options);
        if (counts.isPresent()) {
            new RunTableReader(layout, counts.get(), groups.columnWithoutDates(), record)
                    .read(table, exclusions, options);
            return;
        }
        Scoring scoring = ScoringChooser.choose(layout, exclusions, options, record);
        boolean readsCountsAsProfits = scoring.readsProfits()
                && options.threshold == null
                && layout.name(scoring.column()).folded().startsWith("conver");
        boolean columnIsInDoubt = options.column == null
                && options.threshold == null
                && options.player == null
                && !record.remarks.isEmpty();
        if ((readsCountsAsProfits || columnIsInDoubt) && holdsTotalsOfArms(layout, new ReaderOptions())) {
            throw totalsOfArms();
        }
        NonTradeRows nonTradeRows = new NonTradeRows(layout, scoring.column(), scoring.readsProfits(), options);
        if (scoring.readsProfits()) {
            record.remarks.addAll(nonTradeRows.warnings(exclusions.sampleToJudge(), options));
        }
        MoneyColumns moneyColumns = new MoneyColumns(layout, exclusions.sampleToJudge());
        AmountSource amounts = AmountChooser.choose(layout, moneyColumns, scoring, options, record);
        try (RowOrderDetector orderDetector =
                new RowOrderDetector(layout, options.order, scoring.column(), exclusions.tradeNumberColumn())) {
            TrialTableReader reader = new TrialTableReader(scoring, amounts, orderDetector, groups, record);
            new DataRowFilter(layout, exclusions, scoring, nonTradeRows, reader::addTrial, record).read(table);
            reader.finish();
        }
        if (!record.hasAmounts()) {
            AmountChooser.warnOfUnreadMoney(layout, moneyColumns, scoring, options, record);
        }
    }

    private void finish() throws IOException {
        if (record.spool.size() == 0) {
            throw scoring.nothingRead(record.auditLog.describe().orElse(""));
        }
        scoring.finish(record);
        TrialDates.Decision dates = orderDetector.decideDates();
        record.groups = groups.names(dates);
        if (amounts != null) {
            amounts.finish(record);
        }
        record.dateReading = dates.reading();
        if (record.unsubtractedCharges != null) {
            record.unsubtractedCharges.report(record);
        }
        RowOrderDetector.Decision order = orderDetector.decide();
        if (record.hasAmounts() && !(dates.needsOnlyItsColumn() && order.namesDateColumn())) {
            dates.note().ifPresent(record.remarks::add);
        }
        record.remarks.add(order.note());
        record.reversed = order.reversed();
        if (order.sortBy().isPresent()) {
            sort(order.sortBy().get());
        }
    }

    private void sort(TimeSortKeys keys) throws IOException {
        record.reversed = keys.mostlyFall();
        TrialSpool unsorted = record.spool;
        record.spool = TrialSorter.sorted(record, keys, record.reversed);
        unsorted.close();
        List<RowAuditLog.LoggedRow> listed = record.auditLog.rows().stream()
                .filter(line -> line.symbol() != null)
                .toList();
        double[] times = keys.read(0, listed.size());
        record.sortedRows = IntStream.range(0, listed.size())
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(i -> times[i])
                        .thenComparingInt(i -> record.reversed ? -i : i))
                .map(listed::get)
                .toList();
    }

    private void addTrial(Row row, @Nullable ParsedAmount amount) throws IOException {
        String reason = scoring.reasonToLeaveOut(row);
        if (reason != null) {
            record.auditLog.leaveOut(reason, row);
            return;
        }
        int groupOfRow = groups.ofRow(row);
        OutcomeSymbol symbol = scoring.symbol(row, amount);
        if (record.columnChooser != null) {
            record.columnChooser.checkAgreement(row);
        }
        if (amounts != null) {
            record.spool.addAmount(amounts.read(row, symbol, amount));
        }
        long possibleDays = orderDetector.add(row, groupOfRow);
        int group = groups.ofTrial(row, groupOfRow, possibleDays);
        record.spool.setNextDate(possibleDays);
        record.spool.add(group, symbol);
        if (record.auditLog.keepsEntries()) {
            record.auditLog.logTrial(row.number(), row.cell(scoring.column()), group, symbol);
        }
    }
}
