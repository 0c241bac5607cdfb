package org.winrate.records.trial;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.winrate.records.cell.Amount;
import org.winrate.records.common.Options;
import org.winrate.records.common.Remarks;
import org.winrate.records.common.Text;
import org.winrate.records.common.Unreadable;
import org.winrate.records.format.Row;
import org.winrate.records.layout.Exclusions;
import org.winrate.records.layout.Layout;
import org.winrate.records.layout.RunColumns;
import org.winrate.records.layout.Table;

/** Reads a table that has a run to a row. */
final class RunTable implements OutcomeCell {
    private final Layout layout;
    private final RunColumns columns;
    private final int nameColumn;
    private final Trials trials;
    private final Map<String, Integer> names = new LinkedHashMap<>();

    /** Takes the column whose values are the runs, or −1 to have one for each row. */
    RunTable(Layout layout, RunColumns columns, int groupColumn, Trials trials) {
        this.layout = layout;
        this.columns = columns;
        this.nameColumn = groupColumn;
        this.trials = trials;
    }

    void read(Table table, Exclusions exclusions, Options options) throws IOException {
        String counts = Text.quoteAll(IntStream.of(columns.wins(), columns.losses(), columns.ties())
                .filter(column -> column >= 0)
                .mapToObj(layout::title)
                .toList());
        if (!options.takesRuns) {
            throw new Unreadable(
                    "each row is a whole run, with its counts in " + counts + ", and single trials are needed here");
        }
        new DataRows(layout, exclusions, this, this::take, trials, options).read(table);
        if (trials.runs.isEmpty()) {
            throw new ReadColumn(layout, column())
                    .nothingRead(trials.journal.describe().orElse(""));
        }
        trials.groups = trials.runs.stream().map(Trials.Counts::name).toList();
        trials.remarks.add(Remarks.note("Read "
                + (nameColumn < 0 ? "a run from each row" : "a run for each " + Text.quote(layout.title(nameColumn)))
                + ", with its counts in " + counts + "."));
    }

    @Override
    public int column() {
        return columns.wins();
    }

    /** A total is the sum in both columns. Weighing them unlike makes one number that is a sum only if both are. */
    @Override
    public @Nullable Amount amount(Row row) {
        double mixed = RunColumns.count(row, columns.wins()) + Math.PI * RunColumns.count(row, columns.losses());
        return isValid(row, null) ? new Amount(1, mixed, mixed, false, false) : null;
    }

    @Override
    public boolean isValid(Row row, @Nullable Amount amount) {
        return RunColumns.count(row, columns.wins()) >= 0 && RunColumns.count(row, columns.losses()) >= 0;
    }

    private void take(Row row, @Nullable Amount amount) {
        long ties = columns.ties() < 0 || row.cell(columns.ties()).isEmpty() ? 0 : count(row, columns.ties());
        boolean named = columns.wins() > 0
                && columns.losses() > 0
                && columns.ties() != 0
                && !row.cell(0).isEmpty();
        String name = nameColumn >= 0 ? row.cell(nameColumn) : named ? row.cell(0) : row.place();
        Trials.Counts own = new Trials.Counts(name, count(row, columns.wins()), count(row, columns.losses()), ties);
        int run = nameColumn < 0 ? trials.runs.size() : names.computeIfAbsent(name, absent -> names.size());
        if (run < trials.runs.size()) {
            Trials.Counts sum = trials.runs.get(run);
            trials.runs.set(
                    run,
                    new Trials.Counts(
                            name, sum.wins() + own.wins(), sum.losses() + own.losses(), sum.ties() + own.ties()));
        } else if (trials.runs.add(own) && run == TableRecord.MAX_GROUPS) {
            throw new Unreadable(
                    row.place() + ": this is past the limit of " + Text.count(TableRecord.MAX_GROUPS) + " runs");
        }
        trials.journal.take(row.number(), own.wins() + "-" + own.losses() + (ties > 0 ? "-" + ties : ""), run, null);
    }

    private long count(Row row, int column) {
        long count = RunColumns.count(row, column);
        if (count < 0) {
            throw new Unreadable(row.place() + ": " + Text.quote(row.cell(column)) + " in column "
                    + Text.quote(layout.title(column)) + " is not a count; mend it");
        }
        return count;
    }
}
