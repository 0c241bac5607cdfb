package org.winrate.records.trial;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.winrate.records.arms.ArmRecord;
import org.winrate.records.cell.ArmWords;
import org.winrate.records.common.ColumnFilter;
import org.winrate.records.common.MessageText;
import org.winrate.records.common.ReaderOptions;
import org.winrate.records.common.Remarks;
import org.winrate.records.common.UnreadableException;
import org.winrate.records.format.Row;
import org.winrate.records.layout.ArmColumnFinder;
import org.winrate.records.layout.ArmColumns;
import org.winrate.records.layout.OutcomeColumn;
import org.winrate.records.layout.PeriodColumn;
import org.winrate.records.layout.RepeatedSubjects;
import org.winrate.records.layout.RowExclusions;
import org.winrate.records.layout.SampledTable;
import org.winrate.records.layout.TableLayout;
import org.winrate.records.remark.Remark;
import org.winrate.records.remark.Setting;
import org.winrate.records.trial.PeriodTallies.NamedTally;

/** Reads a table of an experiment's arms in a single scan. Only counts are kept, unless the items are to be paired. */
final class ArmTableReader {
    /** If more of the visitors than this have no date, the days are no fair picture of the test. */
    private static final double MAX_UNDATED_SHARE = 0.02;

    private final TableLayout layout;
    private final ReaderOptions options;
    private final Optional<PeriodColumn> periodColumn;

    /** The filters that give a range of periods. They are applied at the end, when the dates' reading is settled. */
    private final List<ColumnFilter> ranges;

    private final RowExclusions exclusions;
    private final ArmColumns columns;
    private final ArmLabels labels;

    private ArmTableReader(TableLayout layout, ReaderOptions options) {
        this.layout = layout;
        this.options = options;
        // Paired arms met the same items, so it does not matter when they did.
        this.periodColumn = options.pairBy != null
                ? Optional.empty()
                : PeriodColumn.find(layout).filter(this::isFree);
        int period = periodIndex();
        this.ranges = options.filters.stream()
                .filter(filter ->
                        PeriodTallies.isRange(filter) && layout.find(Setting.WHERE, filter.column()) == period)
                .toList();
        this.exclusions = new RowExclusions(layout, options.changed(draft -> draft.filters.removeAll(ranges)));
        this.columns = new ArmColumnFinder(layout, exclusions.sampleToJudge(), period, options).find();
        this.labels = new ArmLabels(columns.arm(), layout.title(columns.arm()));
    }

    private int periodIndex() {
        return periodColumn.map(PeriodColumn::index).orElse(-1);
    }

    /** Returns false if the caller has given the column another use, as when comparing one week with another. */
    private boolean isFree(PeriodColumn column) {
        return (options.arm == null || layout.find(Setting.ARM, options.arm) != column.index())
                && (options.visitors == null || layout.find(Setting.VISITORS, options.visitors) != column.index());
    }

    /** Returns how strong the evidence is that a table holds an experiment's results. Lower is stronger. */
    static int rank(TableLayout layout, ReaderOptions options) {
        try {
            // A table of totals is often only a summary of a table of visitors.
            return OutcomeColumn.CLEAR_RANK + (new ArmTableReader(layout, options).columns.holdsTotals() ? 1 : 0);
        } catch (UnreadableException unclear) {
            return OutcomeColumn.NO_RANK;
        }
    }

    static void read(SampledTable table, TableLayout layout, ReaderOptions options, ParsedRecord record)
            throws IOException {
        if (layout.sampleData().isEmpty()) {
            throw new UnreadableException("it has no rows of results; export it again");
        }
        new ArmTableReader(layout, options).read(table, record);
    }

    private void read(SampledTable table, ParsedRecord record) throws IOException {
        ArmRows rows = columns.holdsTotals()
                ? new TotalsRows(layout, columns, labels, exclusions.keptSample(), periodIndex())
                : visitorRows();
        PeriodTallies periods = periodColumn.map(PeriodTallies::new).orElse(null);
        layout.skipToData(table, record.auditLog::leaveOut);
        for (Row row = table.next(); row != null; row = table.next()) {
            String reason = exclusions.reason(row);
            reason = reason != null ? reason : rows.read(row);
            if (reason != null) {
                record.auditLog.leaveOut(reason, row);
            } else {
                rows.count(row, periods == null ? null : periods.tallyFor(row));
            }
        }
        record.arms = finish(rows, periods, record);
    }

    private VisitorRows visitorRows() {
        VisitorRows rows = new VisitorRows(layout, columns, labels, options);
        rows.learnLabels(exclusions.keptSample());
        return rows;
    }

    private Function<List<Remark>, ArmRecord> finish(
            ArmRows rows, @Nullable PeriodTallies tallies, ParsedRecord record) {
        List<Remark> remarks = record.remarks;
        List<NamedTally> periods = tallies == null ? List.of() : periodsToCompare(tallies, rows.total(), remarks);
        ArmTally total = ranges.isEmpty()
                ? rows.total()
                : periods.stream().map(NamedTally::tally).reduce(new ArmTally(), ArmTally::addAll);
        if (total.allVisitors() == 0) {
            throw new UnreadableException("no visitor is left to count" + (ranges.isEmpty() ? "" : " in that range")
                    + ". " + record.auditLog.describe().orElse(""));
        }
        List<Integer> arms =
                labels.controlFirst(armsWithVisitors(total, remarks), options.control, !columns.holdsTotals());
        remarks.add(Remarks.note("The arms are in column " + MessageText.quote(layout.title(columns.arm()))
                + ", and the control is " + MessageText.quote(labels.label(arms.get(0))) + "."));
        rows.describe(arms, remarks);
        if (!periods.isEmpty()) {
            remarks.add(Remarks.note(
                    "Column " + MessageText.quote(periodColumn.orElseThrow().title()) + " runs from "
                            + periods.get(0).name() + " to "
                            + periods.get(periods.size() - 1).name() + "."));
        }
        addDoubts(remarks);
        if (rows instanceof TotalsRows totals) {
            totals.checkNotRunningTotals(arms, periods, ranges.isEmpty(), tallies != null && tallies.showsOrder())
                    .ifPresent(remarks::add);
        }
        List<ArmRecord.Pairs> pairs = rows instanceof VisitorRows visitors
                ? visitors.items().map(items -> items.pairs(arms, remarks)).orElse(List.of())
                : List.of();
        return allRemarks -> new ArmRecord(
                arms.stream().map(labels::label).toList(),
                total.of(arms),
                pairs,
                periodColumn.map(PeriodColumn::title).filter(title -> !periods.isEmpty()),
                periods.stream()
                        .map(period -> new ArmRecord.Period(
                                period.name(), period.tally().of(arms)))
                        .toList(),
                rows instanceof VisitorRows visitors && ranges.isEmpty() && pairs.isEmpty()
                        ? visitors.runningTotals(arms)
                        : List.of(),
                allRemarks);
    }

    private List<NamedTally> periodsToCompare(PeriodTallies tallies, ArmTally total, List<Remark> remarks) {
        List<NamedTally> all = tallies.inOrder();
        long undated = tallies.undated.allVisitors();
        String cause = "column " + MessageText.quote(periodColumn.orElseThrow().title()) + " gives no day for "
                + MessageText.count(undated) + " of the visitors";
        if (ranges.isEmpty() && undated > MAX_UNDATED_SHARE * total.allVisitors()) {
            remarks.add(Remarks.warning(cause + ", so there was no check that the split stayed the same."));
            return List.of();
        }
        if (undated > 0 && !ranges.isEmpty()) {
            remarks.add(Remarks.warning(cause + ", who were left out."));
        }
        List<NamedTally> kept = all;
        for (ColumnFilter range : ranges) {
            kept = kept.stream().filter(tallies.keeps(range, all)).toList();
        }
        return kept;
    }

    private List<Integer> armsWithVisitors(ArmTally total, List<Remark> remarks) {
        for (int arm = 0; arm < labels.size(); arm++) {
            if (total.of(arm).visitors() == 0) {
                remarks.add(
                        Remarks.warning(MessageText.quote(labels.label(arm)) + " has no visitors, and was left out."));
            }
        }
        return IntStream.range(0, labels.size())
                .filter(arm -> total.of(arm).visitors() > 0)
                .boxed()
                .toList();
    }

    /** Returns whether a column has a few values, of which some arm has more than one. */
    private boolean dividesAnArm(int column) {
        Map<String, Set<String>> valuesByArm = exclusions.keptSample().stream()
                .collect(Collectors.groupingBy(
                        row -> row.cell(columns.arm()),
                        Collectors.mapping(row -> row.cell(column), Collectors.toSet())));
        return valuesByArm.values().stream().anyMatch(values -> values.size() > 1 && values.size() < 10);
    }

    private void addDoubts(List<Remark> remarks) {
        if (columns.item() < 0) {
            RepeatedSubjects.warning(layout, exclusions.keptSample(), columns).ifPresent(remarks::add);
        }
        IntStream.range(0, layout.names().size())
                .filter(column ->
                        column != columns.arm() && column != columns.item() && column != columns.conversions())
                .filter(column -> ArmWords.ARM.isAllOf(layout.name(column)) && dividesAnArm(column))
                .findFirst()
                .ifPresent(column -> remarks.add(Remarks.warning(
                        "the values of " + MessageText.quote(layout.title(column)) + " were added up. If they are"
                                + " different tests, take one at a time with ",
                        Setting.WHERE,
                        ".")));
        if (columns.holdsTotals()
                && options.visitors == null
                && columns.visitors() >= 0
                && !ArmWords.VISITORS.occursIn(layout.name(columns.visitors()))
                && !ArmWords.EXPOSURES.occursIn(layout.name(columns.visitors()))) {
            String title = layout.title(columns.visitors());
            remarks.add(Remarks.warning(
                    "column " + MessageText.quote(title) + " was taken for the visitors because of its values alone."
                            + " If it does count all of them, converted or not, add ",
                    Remarks.mention(Setting.VISITORS, title),
                    "."));
        }
    }
}
