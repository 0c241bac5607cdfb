package org.winrate.records.trial;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.winrate.records.cell.Amount;
import org.winrate.records.cell.Cell;
import org.winrate.records.cell.Kind;
import org.winrate.records.cell.Vocabulary;
import org.winrate.records.common.Options;
import org.winrate.records.common.Remarks;
import org.winrate.records.common.Symbol;
import org.winrate.records.common.Text;
import org.winrate.records.common.Unreadable;
import org.winrate.records.format.Row;
import org.winrate.records.format.Table;
import org.winrate.records.layout.Exclusions;
import org.winrate.records.layout.Layout;
import org.winrate.records.layout.OutcomeColumn;
import org.winrate.records.layout.Pitfalls;
import org.winrate.records.layout.Timeline;
import org.winrate.records.layout.Totals;
import org.winrate.records.remark.Remark;
import org.winrate.records.remark.Setting;

/** Reads the outcomes of a table, row by row, in one pass. */
final class TableRecord {
    private static final int MAX_GROUPS = 1_000_000;

    /** More odd rows together than this are not a footer. */
    private static final int MAX_FOOTER = 30;

    private final Table table;
    private final Spool spool;
    private final Layout layout;
    private final Vocabulary vocabulary;
    private final Exclusions exclusions;
    private final OutcomeColumn outcome;
    private final Totals totals;
    private final Timeline timeline;
    private final Optional<Remark> pooledArms;
    private final int groupColumn;
    private final Map<String, Integer> groups = new LinkedHashMap<>();
    private final Sizes sizes = new Sizes();
    private final LeftOut leftOut = new LeftOut();
    private final Deque<Row> footer = new ArrayDeque<>();
    private @Nullable Row doubtful;

    TableRecord(Table table, Options options, Spool spool) {
        this.table = table;
        this.spool = spool;
        this.layout = new Layout(table, options);
        if (layout.data().isEmpty()) {
            throw new Unreadable(
                    table.sample().isEmpty()
                            ? "the file is empty; it should hold outcomes such as W and L"
                            : table.sample().get(0).place() + ": "
                                    + Text.quote(String.join(
                                            ",", table.sample().get(0).cells()))
                                    + " is not a known outcome, and no rows follow it; name your labels with ",
                    Setting.WIN,
                    " and ",
                    Setting.LOSS);
        }
        this.vocabulary = new Vocabulary(options);
        this.exclusions = new Exclusions(layout, options);
        List<Row> kept = layout.data().stream()
                .filter(row -> exclusions.reason(row) == null)
                .toList();
        this.outcome = OutcomeColumn.choose(layout, kept.isEmpty() ? layout.data() : kept, options);
        Pitfalls.check(layout, kept, outcome, options);
        this.pooledArms = Pitfalls.pooledArms(layout, outcome, options);
        this.groupColumn = options.groupBy() == null ? -1 : layout.find(Setting.GROUP_BY, options.groupBy());
        this.totals = new Totals(layout, outcome.index());
        this.timeline = new Timeline(layout, options.order(), outcome.index(), exclusions.tradeNumber());
    }

    Trials read() throws IOException {
        for (int i = 0; i < layout.firstData(); i++) {
            Row above = Objects.requireNonNull(table.next());
            if (i < layout.titles()) {
                leftOut.add("above the table", above);
            }
        }
        for (Row row = table.next(); row != null; row = table.next()) {
            sort(row);
        }
        footer.forEach(row -> leftOut.add("of totals or notes below the table", row));
        if (spool.isEmpty()) {
            throw new Unreadable("no row has an outcome in column " + title() + ". "
                    + leftOut.describe().orElse(""));
        }
        List<Symbol> meanings = vocabulary.meanings();
        Timeline.Decision order = timeline.decide();
        List<Remark> notes =
                new ArrayList<>(List.of(Remarks.note("Read column " + title() + describeValues() + "."), order.note()));
        leftOut.describe().map(Remarks::note).ifPresent(notes::add);
        pooledArms.ifPresent(notes::add);
        if (doubtful != null && footer.isEmpty()) {
            notes.add(Remarks.warning("The last row (" + doubtful.place()
                    + ") was counted as a trial, but it equals the sum of those above; if it is a total, delete it."));
        }
        return new Trials(spool, meanings, order.reversed(), List.copyOf(groups.keySet()), sizes, notes);
    }

    private String title() {
        return Text.quote(layout.title(outcome.index()));
    }

    private String describeValues() {
        String labels = vocabulary.describe();
        return outcome.bySign()
                ? " as profits, using only their signs: above 0 is a win, below 0 a loss and 0 a tie"
                        + (labels.isEmpty() ? "" : "; " + labels)
                : ": " + labels;
    }

    private void sort(Row row) throws IOException {
        String cell = row.cell(outcome.index());
        if (layout.isHeader(row, outcome.index())) {
            leftOut.add("repeating the header", row);
            return;
        }
        if (cell.isEmpty()) {
            leftOut.add(Objects.requireNonNullElse(exclusions.reason(row), "with no outcome"), row);
            return;
        }
        boolean labelled = outcome.bySign() ? vocabulary.isCustom(cell) : vocabulary.knows(cell);
        boolean word = labelled && Character.isLetter(cell.charAt(0));
        Amount amount = word ? null : row.amount(outcome.index());
        Totals.Verdict verdict = word
                ? Totals.Verdict.TRIAL
                : totals.judge(row, amount, labelled || (outcome.bySign() && amount != null));
        if (verdict == Totals.Verdict.TOTAL) {
            leftOut.add("of totals", row);
        } else if (verdict == Totals.Verdict.SUMMARY_IF_LAST && footer.size() < MAX_FOOTER) {
            footer.add(row);
        } else {
            while (!footer.isEmpty()) {
                Row held = footer.remove();
                count(held, held.amount(outcome.index()));
            }
            count(row, amount);
            doubtful = verdict == Totals.Verdict.DOUBTFUL && outcome.bySign() ? row : null;
        }
    }

    private void count(Row row, @Nullable Amount amount) throws IOException {
        String reason = exclusions.reason(row);
        if (reason != null) {
            leftOut.add(reason, row);
            return;
        }
        if (amount != null) {
            checkAlignment(row);
        }
        int group = groupColumn < 0 ? 0 : groups.computeIfAbsent(row.cell(groupColumn), name -> groups.size());
        if (group == MAX_GROUPS) {
            throw new Unreadable(row.place() + ": this is past the limit of " + Text.count(MAX_GROUPS)
                    + " groups; group by a coarser column");
        }
        spool.add(group, symbol(row, amount));
        timeline.add(row, group);
    }

    private Symbol symbol(Row row, @Nullable Amount amount) {
        String cell = row.cell(outcome.index());
        if (row.typed(outcome.index()).type() == Cell.Type.FORMULA) {
            throw new Unreadable(row.place() + ": " + Text.quote(cell)
                    + " is a formula that was never calculated; open the workbook in a spreadsheet and save it again");
        }
        if (!outcome.bySign() || vocabulary.isCustom(cell)) {
            return vocabulary.read(cell, row::place);
        }
        if (amount == null) {
            throw new Unreadable(
                    row.place() + ": " + Text.quote(cell) + " in column " + title()
                            + " is not an amount; mend it, count it with ",
                    Setting.TIE,
                    ", or leave its row out with ",
                    Setting.WHERE);
        }
        sizes.add(amount, cell);
        return amount.sign() > 0 ? Symbol.WIN : amount.sign() < 0 ? Symbol.LOSS : Symbol.TIE;
    }

    /** A separator that should have been quoted pushes the cells along, and one number would pass for another. */
    private void checkAlignment(Row row) {
        int named = layout.names().size();
        if (named > outcome.index() && row.size() > named && row.width() > named) {
            boolean shifted = row.amount(named) != null
                    || IntStream.range(0, named)
                            .anyMatch(column -> layout.kind(column) == Kind.NUMBER
                                    && !row.cell(column).isEmpty()
                                    && !Text.hasDigit(row.cell(column)));
            if (shifted) {
                throw new Unreadable(
                        row.place()
                                + ": the row has more cells than the header, so its numbers may be in the wrong columns; put quotes around any cell that holds the separator");
            }
        }
    }
}
