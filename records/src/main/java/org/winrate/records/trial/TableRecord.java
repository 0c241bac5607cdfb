package org.winrate.records.trial;

import java.io.IOException;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.winrate.records.cell.Amount;
import org.winrate.records.common.Options;
import org.winrate.records.common.Symbol;
import org.winrate.records.common.Text;
import org.winrate.records.common.Unreadable;
import org.winrate.records.format.Row;
import org.winrate.records.layout.Exclusions;
import org.winrate.records.layout.Layout;
import org.winrate.records.layout.RunColumns;
import org.winrate.records.layout.Table;
import org.winrate.records.layout.TimeKeys;
import org.winrate.records.layout.Timeline;
import org.winrate.records.remark.Setting;

/** Reads the trials of a table, row by row, in one pass. */
final class TableRecord {
    static final int MAX_GROUPS = 1_000_000;

    private final Scoring scoring;
    private final Timeline timeline;
    private final Trials trials;
    private final int groupColumn;
    private final Map<String, Integer> groups = new LinkedHashMap<>();

    private TableRecord(Scoring scoring, Timeline timeline, int groupColumn, Trials trials) {
        this.scoring = scoring;
        this.timeline = timeline;
        this.groupColumn = groupColumn;
        this.trials = trials;
    }

    static void read(Table table, Layout layout, Options options, Trials trials) throws IOException {
        if (layout.data().isEmpty()) {
            Row first = table.sample().get(0);
            throw new Unreadable(
                    first.place() + ": " + Text.quote(String.join(",", first.cells()))
                            + " is not a known outcome, and no rows follow it; name your labels with ",
                    Setting.WIN,
                    " and ",
                    Setting.LOSS);
        }
        Exclusions exclusions = new Exclusions(layout, options);
        int groupColumn = options.groupBy == null ? -1 : layout.find(Setting.GROUP_BY, options.groupBy);
        Optional<RunColumns> counts = Scorings.runColumns(layout, options);
        if (counts.isPresent()) {
            new RunTable(layout, counts.get(), groupColumn, trials).read(table, exclusions, options);
            return;
        }
        Scoring scoring = Scorings.choose(layout, exclusions, options, trials.remarks);
        try (Timeline timeline = new Timeline(layout, options.order, scoring.column(), exclusions.tradeNumber())) {
            TableRecord record = new TableRecord(scoring, timeline, groupColumn, trials);
            new DataRows(layout, exclusions, scoring, record::take, trials, options).read(table);
            record.finish();
        }
    }

    private void finish() throws IOException {
        if (trials.spool.size() == 0) {
            throw scoring.nothingRead(trials.journal.describe().orElse(""));
        }
        scoring.finish(trials);
        trials.groups = List.copyOf(groups.keySet());
        Timeline.Decision order = timeline.decide();
        trials.remarks.add(order.note());
        trials.reversed = order.reversed();
        if (order.sortBy().isPresent()) {
            sort(order.sortBy().get());
        }
    }

    private void sort(TimeKeys keys) throws IOException {
        trials.reversed = keys.mostlyFall();
        try (Spool unsorted = trials.spool) {
            trials.spool = Sorter.sorted(unsorted, keys, trials.reversed);
        }
        List<Journal.Line> listed = trials.journal.lines().stream()
                .filter(line -> line.symbol() != null)
                .toList();
        double[] times = keys.read(0, listed.size());
        trials.sortedLines = IntStream.range(0, listed.size())
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(i -> times[i])
                        .thenComparingInt(i -> trials.reversed ? -i : i))
                .map(listed::get)
                .toList();
    }

    private void take(Row row, @Nullable Amount amount) throws IOException {
        String reason = scoring.noTrial(row);
        if (reason != null) {
            trials.journal.leaveOut(reason, row);
            return;
        }
        int group = groupColumn < 0 ? 0 : groups.computeIfAbsent(row.cell(groupColumn), name -> groups.size());
        if (group == MAX_GROUPS) {
            throw new Unreadable(row.place() + ": this is past the limit of " + Text.count(MAX_GROUPS)
                    + " groups; group by a coarser column");
        }
        Symbol symbol = scoring.symbol(row, amount);
        trials.spool.add(group, symbol);
        timeline.add(row, group);
        if (trials.journal.lists()) {
            trials.journal.take(row.number(), row.cell(scoring.column()), group, symbol);
        }
    }
}
