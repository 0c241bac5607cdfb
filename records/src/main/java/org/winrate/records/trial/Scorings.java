package org.winrate.records.trial;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.winrate.records.cell.Kind;
import org.winrate.records.cell.Vocabulary;
import org.winrate.records.common.Glob;
import org.winrate.records.common.Options;
import org.winrate.records.common.Remarks;
import org.winrate.records.common.Text;
import org.winrate.records.common.Unreadable;
import org.winrate.records.format.Row;
import org.winrate.records.layout.Exclusions;
import org.winrate.records.layout.Layout;
import org.winrate.records.layout.Ledger;
import org.winrate.records.layout.OutcomeColumn;
import org.winrate.records.layout.Pitfalls;
import org.winrate.records.layout.RunColumns;
import org.winrate.records.layout.Sides;
import org.winrate.records.remark.Remark;
import org.winrate.records.remark.Setting;

/** Works out how a table says who won, from its columns and from what the caller has settled. */
final class Scorings {
    private Scorings() {}

    /** Returns how plainly a table holds outcomes; lower is plainer. */
    static int rank(Layout layout, Options options) {
        try {
            if (runColumns(layout, options).isPresent()) {
                // Single trials say more than their counts, which are often a summary of them.
                return OutcomeColumn.PLAIN_RANK + 1;
            }
            boolean settled = options.player != null
                    ? Sides.find(layout, Glob.ofName(options.player)).isPresent()
                    : options.threshold != null
                            && options.column == null
                            && !numbers(layout).isEmpty();
            return settled ? OutcomeColumn.PLAIN_RANK : OutcomeColumn.rank(layout, options);
        } catch (Unreadable lacksANamedColumn) {
            return OutcomeColumn.NO_RANK + 1;
        }
    }

    static Optional<RunColumns> runColumns(Layout layout, Options options) {
        boolean open = options.column == null
                && options.player == null
                && options.threshold == null
                && !options.net
                && !new Vocabulary(options).namesOutcomes();
        return Optional.of(layout)
                .filter(table -> open)
                .flatMap(RunColumns::find)
                .filter(counts -> !OutcomeColumn.hasLabels(layout, options, List.of(counts.wins(), counts.losses())));
    }

    /** Chooses, and adds a warning where the choice is in doubt. */
    static Scoring choose(Layout layout, Exclusions exclusions, Options options, List<Remark> warnings) {
        if (options.player != null) {
            return byPlayer(layout, options.player, options);
        }
        if (options.threshold != null) {
            int column = options.column != null
                    ? layout.find(Setting.COLUMN, options.column)
                    : only(numbers(layout), layout, "scores");
            return new ByThreshold(layout, column, options, options.threshold);
        }
        List<Row> kept = layout.data().stream()
                .filter(row -> exclusions.reason(row) == null)
                .toList();
        List<Row> rows = kept.isEmpty() ? layout.data() : kept;
        Pitfalls.checkFormulas(layout, rows, options);
        checkSides(layout, options, warnings);
        OutcomeColumn outcome = OutcomeColumn.choose(layout, rows, options);
        Pitfalls.check(layout, kept, outcome, options);
        warnings.addAll(Pitfalls.warnings(layout, rows, outcome, options));
        if (outcome.bySign()) {
            warnings.addAll(new Ledger(layout, outcome.index(), options).warnings(rows, options));
            return new ByProfit(layout, outcome.index(), options);
        }
        if (options.net) {
            throw new Unreadable(
                    Setting.NET,
                    " applies to profits, but column " + Text.quote(layout.title(outcome.index()))
                            + " has labels; name the profits with ",
                    Setting.COLUMN);
        }
        return new ByLabel(new ReadColumn(layout, outcome.index()), options);
    }

    private static Scoring byPlayer(Layout layout, String name, Options options) {
        Sides sides = Sides.find(layout, Glob.ofName(name))
                .orElseThrow(() -> new Unreadable(
                        "no two columns name the sides of a game with " + Text.quote(name)
                                + " in them, as White and Black do; for one column of players, keep this one's rows with ",
                        Setting.WHERE));
        int column = options.column != null
                ? layout.find(Setting.COLUMN, options.column)
                : only(sides.resultColumns(layout), layout, "result");
        return new ByPlayer(layout, sides, column, name, options);
    }

    /** A result that names a side is a win for a different player from row to row. */
    private static void checkSides(Layout layout, Options options, List<Remark> warnings) {
        Optional<Sides> found = Sides.find(layout, cell -> false);
        List<Integer> results = found.map(sides -> sides.resultColumns(layout)).orElse(List.of());
        if (results.isEmpty()
                || (options.column != null && !results.contains(layout.find(Setting.COLUMN, options.column)))
                || (options.column != null
                        && results.size() == 1
                        && found.get().scores().containsAll(results))) {
            return;
        }
        List<String> players = found.orElseThrow().players(layout);
        String sides = "the sides are in "
                + Text.quoteAll(List.of(
                        layout.title(found.get().first()),
                        layout.title(found.get().second())));
        if (new Vocabulary(options).namesOutcomes()) {
            warnings.add(Remarks.warning(
                    sides + ", and the labels count for a side whoever is on it. To follow one player, use ",
                    Setting.PLAYER,
                    " instead."));
        } else if (!OutcomeColumn.hasLabels(layout, options, List.of())
                && (options.column != null || OutcomeColumn.rank(layout, options) > OutcomeColumn.PLAIN_RANK)) {
            throw new Unreadable(
                            sides + "; say whose record it is with ",
                            Setting.PLAYER,
                            ", one of " + Text.quoteAll(players))
                    .offering(Setting.PLAYER, players);
        }
    }

    /** Returns the columns of numbers that neither count the rows nor tell their times. */
    private static List<Integer> numbers(Layout layout) {
        return IntStream.range(0, layout.width())
                .filter(column -> layout.kind(column) == Kind.NUMBER
                        && !layout.name(column).suggestsCounter()
                        && !layout.name(column).suggestsTime())
                .boxed()
                .toList();
    }

    private static int only(List<Integer> columns, Layout layout, String what) {
        if (columns.size() == 1) {
            return columns.get(0);
        }
        List<String> titles = (columns.isEmpty()
                        ? IntStream.range(0, layout.width()).boxed()
                        : columns.stream())
                .map(layout::title)
                .toList();
        throw new Unreadable(
                        "it is unclear which column has the " + what + "; give ",
                        Setting.COLUMN,
                        " one of " + Text.quoteAll(titles))
                .offering(Setting.COLUMN, titles);
    }
}
