package org.winrate.records.trial;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.winrate.records.cell.CellKind;
import org.winrate.records.cell.LabelVocabulary;
import org.winrate.records.common.GlobPattern;
import org.winrate.records.common.MessageText;
import org.winrate.records.common.ReaderOptions;
import org.winrate.records.common.Remarks;
import org.winrate.records.common.UnreadableException;
import org.winrate.records.format.Row;
import org.winrate.records.layout.ArmColumnFinder;
import org.winrate.records.layout.OutcomeColumn;
import org.winrate.records.layout.OutcomeColumnChecks;
import org.winrate.records.layout.OutcomeColumnChooser;
import org.winrate.records.layout.RowExclusions;
import org.winrate.records.layout.RunCountColumns;
import org.winrate.records.layout.SideColumns;
import org.winrate.records.layout.TableLayout;
import org.winrate.records.layout.TieColumn;
import org.winrate.records.remark.Remark;
import org.winrate.records.remark.Setting;

/** Chooses a table's {@link Scoring}, from its columns and the caller's settings. */
final class ScoringChooser {
    private ScoringChooser() {}

    /** Returns how strong the evidence is that a table holds outcomes. Lower is stronger. */
    static int rank(TableLayout layout, ReaderOptions options) {
        try {
            if (runColumns(layout, options).isPresent()) {
                // Rank this below a table of single trials, which the counts often only summarise.
                return OutcomeColumn.CLEAR_RANK + 1;
            }
            if (options.net
                    && options.column == null
                    && countColumns(layout, options).isPresent()) {
                // Asking for net profits must not make a summary a rival of the trades.
                return Math.max(OutcomeColumn.CLEAR_RANK + 1, OutcomeColumnChooser.rank(layout, options));
            }
            boolean settingsFit = options.player != null
                    ? SideColumns.find(layout, GlobPattern.ofName(options.player))
                            .isPresent()
                    : options.threshold != null
                            && options.column == null
                            && !scoreColumns(layout).isEmpty();
            return settingsFit ? OutcomeColumn.CLEAR_RANK : OutcomeColumnChooser.rank(layout, options);
        } catch (UnreadableException lacksANamedColumn) {
            return OutcomeColumn.NO_RANK + 1;
        }
    }

    /** Returns the columns of counts, if each row is a whole run and no setting asks for single trials. */
    static Optional<RunCountColumns> runColumns(TableLayout layout, ReaderOptions options) {
        boolean nothingAsksForTrials = options.column == null
                && options.player == null
                && options.threshold == null
                && !options.net
                && options.odds == null
                && !new LabelVocabulary(options).hasCustomWinsOrLosses();
        return nothingAsksForTrials ? countColumns(layout, options) : Optional.empty();
    }

    private static Optional<RunCountColumns> countColumns(TableLayout layout, ReaderOptions options) {
        return RunCountColumns.find(layout)
                .filter(counts ->
                        !OutcomeColumnChooser.hasLabels(layout, options, List.of(counts.wins(), counts.losses())));
    }

    /** Returns the scoring for a table, and adds a warning wherever the choice is in doubt. */
    static Scoring choose(TableLayout layout, RowExclusions exclusions, ReaderOptions options, ParsedRecord record) {
        List<Remark> warnings = record.remarks;
        if (options.player != null) {
            return byPlayer(layout, options.player, options);
        }
        if (options.threshold != null) {
            int column = options.column != null
                    ? layout.find(Setting.COLUMN, options.column)
                    : onlyColumn(scoreColumns(layout), layout, "scores");
            return new ThresholdScoring(layout, column, options, options.threshold);
        }
        List<Row> kept = exclusions.keptSample();
        List<Row> rows = exclusions.sampleToJudge();
        OutcomeColumnChecks.checkFormulas(layout, rows, options);
        checkSides(layout, options, warnings);
        OutcomeColumnChooser chooser = new OutcomeColumnChooser(layout, rows, options);
        OutcomeColumn outcome = chooser.choose();
        record.columnChooser = chooser;
        OutcomeColumnChecks.check(layout, kept, outcome, options);
        warnings.addAll(OutcomeColumnChecks.warnings(layout, rows, outcome, options));
        record.pooledArmColumn = OutcomeColumnChecks.pooledArms(layout, outcome, options);
        if (outcome.holdsProfits()) {
            return new ProfitScoring(layout, outcome.index(), options);
        }
        if (options.net) {
            throw new UnreadableException(
                    Setting.NET,
                    " applies to profits, but column " + MessageText.quote(layout.title(outcome.index()))
                            + " has labels; name the profits with ",
                    Setting.COLUMN);
        }
        record.possibleArmColumn = () -> !new LabelVocabulary(options).hasCustomWinsOrLosses()
                        && OutcomeColumnChecks.holdsOnlyYesOrNo(rows, outcome.index())
                ? new ArmColumnFinder(layout, rows, -1, options)
                        .possibleArm(outcome.index())
                        .map(layout::title)
                : Optional.empty();
        return new LabelScoring(
                layout, outcome.index(), options, TieColumn.find(layout, rows, outcome.index(), options));
    }

    private static Scoring byPlayer(TableLayout layout, String name, ReaderOptions options) {
        SideColumns sides = SideColumns.find(layout, GlobPattern.ofName(name))
                .orElseThrow(() -> new UnreadableException(
                        "no two columns name the sides of a game with " + MessageText.quote(name)
                                + " in them, as White and Black do; for one column of players, keep this one's rows with ",
                        Setting.WHERE));
        int column = options.column != null
                ? layout.find(Setting.COLUMN, options.column)
                : onlyColumn(sides.resultColumns(layout), layout, "result");
        return new PlayerScoring(layout, sides, column, name, options);
    }

    /**
     * Refuses, or warns about, a table of games between two sides when no player is named. A result that names a side
     * is a win for a different player from row to row, so counting it would describe nobody's record.
     */
    private static void checkSides(TableLayout layout, ReaderOptions options, List<Remark> warnings) {
        if (layout.countTextColumns() < 2) {
            return;
        }
        Optional<SideColumns> found = SideColumns.find(layout, cell -> false);
        List<Integer> results = found.map(sides -> sides.resultColumns(layout)).orElse(List.of());
        if (results.isEmpty()) {
            return;
        }
        if (options.column != null) {
            boolean namesResult = results.contains(layout.find(Setting.COLUMN, options.column));
            boolean namesOneSidesScore =
                    results.size() == 1 && found.get().scoreColumns().containsAll(results);
            if (!namesResult || namesOneSidesScore) {
                return;
            }
        }
        List<String> players = found.orElseThrow().players(layout);
        String sides = "the sides are in "
                + MessageText.quoteAll(List.of(
                        layout.title(found.get().first()),
                        layout.title(found.get().second())));
        if (new LabelVocabulary(options).hasCustomWinsOrLosses()) {
            warnings.add(Remarks.warning(
                    sides + ", and the labels count for a side whoever is on it. To follow one player, use ",
                    Setting.PLAYER,
                    " instead."));
        } else if (!OutcomeColumnChooser.hasLabels(layout, options, List.of())
                && (options.column != null || OutcomeColumnChooser.rank(layout, options) > OutcomeColumn.CLEAR_RANK)) {
            throw new UnreadableException(
                            sides + "; say whose record it is with ",
                            Setting.PLAYER,
                            ", one of " + MessageText.quoteAll(players))
                    .offering(Setting.PLAYER, players);
        }
    }

    /** Returns the numeric columns, except those that number the rows or hold times. */
    private static List<Integer> scoreColumns(TableLayout layout) {
        return IntStream.range(0, layout.width())
                .filter(column -> layout.kind(column) == CellKind.NUMBER
                        && !layout.name(column).suggestsCounter()
                        && !layout.name(column).suggestsTime())
                .boxed()
                .toList();
    }

    /** Returns the one candidate, or refuses the table and lists the columns to choose from. */
    private static int onlyColumn(List<Integer> columns, TableLayout layout, String what) {
        if (columns.size() == 1) {
            return columns.get(0);
        }
        List<String> titles = (columns.isEmpty()
                        ? IntStream.range(0, layout.width()).boxed()
                        : columns.stream())
                .map(layout::title)
                .toList();
        throw new UnreadableException(
                        "it is unclear which column has the " + what + "; give ",
                        Setting.COLUMN,
                        " one of " + MessageText.quoteAll(titles))
                .offering(Setting.COLUMN, titles);
    }
}
