package org.winrate.records.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.winrate.records.cell.ArmWords;
import org.winrate.records.cell.CellKind;
import org.winrate.records.cell.ColumnName;
import org.winrate.records.cell.LabelVocabulary;
import org.winrate.records.common.CellText;
import org.winrate.records.common.MessageText;
import org.winrate.records.common.ReaderOptions;
import org.winrate.records.common.UnreadableException;
import org.winrate.records.format.Row;
import org.winrate.records.remark.Setting;

/**
 * Finds the {@link ArmColumns} from a table's first rows, by the columns' names and values. Where two columns are
 * about as likely, it refuses and lists them.
 *
 * <p>The first rows can mislead in two ways. A file that is sorted by arm shows only one arm, and a rare conversion may
 * not appear at all. So a column is never ruled out for having just one value, unless those rows are the whole table.
 */
public final class ArmColumnFinder {
    /** The share of a column's cells that must be of one sort for the column to be of that sort. */
    private static final double MAJORITY = 0.6;

    private final TableLayout layout;
    private final ReaderOptions options;
    private final LabelVocabulary vocabulary;
    private final List<Row> rows;
    private final int period;
    private final int item;

    /** For each column, its distinct folded values. */
    private final List<Set<String>> values = new ArrayList<>();

    /** The columns that already have a use. */
    private final List<Integer> taken = new ArrayList<>();

    /** Takes the rows to judge by, and the column of days or −1. */
    public ArmColumnFinder(TableLayout layout, List<Row> sample, int period, ReaderOptions options) {
        this.layout = layout;
        this.options = options;
        this.vocabulary = new LabelVocabulary(options);
        this.period = period;
        TotalWords totals = new TotalWords();
        List<Row> withoutTotals =
                sample.stream().filter(row -> !totals.marksRow(row)).toList();
        this.rows = withoutTotals.isEmpty() ? sample : withoutTotals;
        for (int column = 0; column < layout.width(); column++) {
            values.add(cells(column).stream().map(CellText::fold).collect(Collectors.toSet()));
        }
        this.item = options.pairBy == null ? -1 : take(Setting.PAIR_BY, options.pairBy);
    }

    public ArmColumns find() {
        int namedOutcome = options.column == null ? -1 : take(Setting.COLUMN, options.column);
        int namedVisitors = options.visitors == null ? -1 : take(Setting.VISITORS, options.visitors);
        int arm = options.arm == null ? findArm() : take(Setting.ARM, options.arm);
        taken.add(arm);
        List<Integer> yesOrNo = namedOutcome >= 0
                ? IntStream.of(namedOutcome).filter(this::holdsYesOrNo).boxed().toList()
                : freeColumns(
                        column -> holdsYesOrNo(column) && !layout.name(column).isCircumstance());
        // Totals have no labels, so a caller who gives some is reading a row for each visitor.
        boolean hasLabels = vocabulary.hasCustomWinsOrLosses();
        if (hasLabels && namedVisitors >= 0) {
            throw new UnreadableException(
                    "a table of totals has no labels; leave out ",
                    Setting.WIN,
                    " and ",
                    Setting.LOSS,
                    ", or ",
                    Setting.VISITORS);
        }
        boolean holdsTotals =
                namedVisitors >= 0 || (item < 0 && !hasLabels && looksLikeTotals(arm, namedOutcome, yesOrNo));
        if (holdsTotals) {
            return findCounts(arm, namedOutcome, namedVisitors);
        }
        return new ArmColumns(arm, namedOutcome >= 0 ? namedOutcome : findOutcome(yesOrNo), -1, -1, item);
    }

    /** Returns whether the names and the values both say that this is a table of each arm's visitors and conversions. */
    public boolean isClearlyTotals() {
        try {
            ArmColumns found = find();
            return found.holdsTotals()
                    && layout.name(found.arm()).role() != ColumnName.Role.OUTCOME
                    && (found.misses() >= 0 || isNamedAsVisitors(found.visitors()));
        } catch (UnreadableException unclear) {
            return false;
        }
    }

    /** Returns a column that may name the arms: one whose name or labels say so, or else one with just two values. */
    public Optional<Integer> possibleArm(int outcome) {
        options.namedColumns().forEach(name -> taken.add(layout.find(Setting.COLUMN, name)));
        taken.add(outcome);
        return freeColumns(column -> (values.get(column).size() == 2 && rows.size() > 2)
                        || (couldHoldArms(column) && saysItHoldsArms(column)))
                .stream()
                .min(Comparator.comparing(column -> !saysItHoldsArms(column)));
    }

    private int take(Setting setting, String name) {
        int column = layout.find(setting, name);
        if (taken.contains(column)) {
            throw new UnreadableException(
                    "column " + MessageText.quote(layout.title(column)) + " is given two uses; choose another for ",
                    setting);
        }
        taken.add(column);
        return column;
    }

    private int findArm() {
        List<Integer> possible = freeColumns(column -> column != period && couldHoldArms(column));
        // A table with a column of passes for each model has names such as "model a" over yes and no.
        boolean hasOutcomesForEachArm = possible.stream()
                        .filter(column -> holdsYesOrNo(column) && isNamedAsArms(column))
                        .count()
                > 1;
        List<Integer> likely = narrow(
                possible,
                column -> saysItHoldsArms(column) && !(hasOutcomesForEachArm && holdsYesOrNo(column)),
                column -> values.get(column).size() > 1
                        && values.get(column).size() <= Math.max(2, rows.size() / 2)
                        && layout.kind(column) == CellKind.TEXT);
        likely = prefer(likely, this::hasGivenControl);
        likely = prefer(likely, column -> isNamedAsArms(column) && hasLabelsOfArms(column));
        if (likely.stream().anyMatch(column -> isNamedAsArms(column) && hasAControl(column))) {
            likely = prefer(likely, column -> values.get(column).size() > 1);
        }
        List<Integer> yesOrNo = possible.stream().filter(this::holdsYesOrNo).toList();
        boolean mayStandSideBySide = likely.isEmpty() ? yesOrNo.size() > 1 : shareAnOutcomeWord(yesOrNo);
        if (mayStandSideBySide && likely.stream().noneMatch(this::saysItHoldsArms)) {
            // Offering these columns would lead to one arm's outcomes being compared by the other's.
            throw new UnreadableException(
                    "no column seems to name the arms, and several hold yes and no. If they are the arms' outcomes side"
                            + " by side, put them one below the other, with a column that names the arm. Only if a column"
                            + " already says which arm a row is in, name it with ",
                    Setting.ARM);
        }
        if (likely.isEmpty()) {
            throw ask(
                    "no column seems to name the arms. Each row must be about one arm, so if the arms stand side by"
                            + " side, put them one below the other. Otherwise give ",
                    Setting.ARM,
                    freeColumns(column -> true));
        }
        return only(likely, "names the arms", Setting.ARM);
    }

    /** Returns whether two columns share their word for the outcome, as "correct before" and "correct after" do. */
    private boolean shareAnOutcomeWord(List<Integer> columns) {
        List<String> words = columns.stream()
                .flatMap(column -> layout.name(column).words().stream())
                .filter(word -> ColumnName.of(word).role() == ColumnName.Role.OUTCOME)
                .toList();
        return Set.copyOf(words).size() < words.size();
    }

    private boolean couldHoldArms(int column) {
        int distinct = values.get(column).size();
        return distinct > 0 && distinct <= ArmColumns.MAX_ARMS && layout.kind(column) != CellKind.DATE;
    }

    private boolean saysItHoldsArms(int column) {
        return isNamedAsArms(column) || hasLabelsOfArms(column) || hasGivenControl(column);
    }

    private boolean isNamedAsArms(int column) {
        return ArmWords.ARM.isAllOf(layout.name(column));
    }

    private boolean hasLabelsOfArms(int column) {
        return values.get(column).stream()
                .anyMatch(label -> ArmWords.CONTROL.occursIn(label) || ArmWords.TREATMENT.occursIn(label));
    }

    private boolean hasGivenControl(int column) {
        return options.control != null
                && values.get(column).contains(CellText.fold(options.control))
                && (isNamedAsArms(column) || layout.kind(column) == CellKind.TEXT);
    }

    private boolean hasAControl(int column) {
        return values.get(column).size() > 1
                && values.get(column).stream()
                        .anyMatch(label -> ArmWords.isLetterA(label) || ArmWords.MAYBE_CONTROL.occursIn(label));
    }

    private boolean holdsYesOrNo(int column) {
        List<String> cells = cells(column);
        if (layout.kind(column) == CellKind.NUMBER) {
            return cells.stream().allMatch(cell -> vocabulary.knows(cell) || !CellText.hasDigit(cell));
        }
        return !cells.isEmpty()
                && (cells.stream().filter(vocabulary::knows).count() >= MAJORITY * cells.size()
                        || cells.stream().anyMatch(vocabulary::isCustom));
    }

    /**
     * Tells totals from visitors. Small counts of conversions can be all 0 or 1, and a visitor's row can have a count
     * of sessions, so it also matters whether an arm has several rows for one day.
     */
    private boolean looksLikeTotals(int arm, int namedOutcome, List<Integer> yesOrNo) {
        List<Integer> larger = freeColumns(column -> holdsCounts(column) && !holdsYesOrNo(column));
        if (larger.isEmpty() || (namedOutcome >= 0 && !holdsCounts(namedOutcome))) {
            return false;
        }
        List<Integer> visitors = narrow(larger, this::isNamedAsVisitors);
        if (yesOrNo.isEmpty()) {
            return !visitors.isEmpty()
                    || hasOneRowPerDay(arm)
                    || larger.stream().anyMatch(this::isNamedAsMisses);
        }
        boolean countsPeople = visitors.stream().anyMatch(column -> ArmWords.VISITORS.occursIn(layout.name(column)));
        if (visitors.isEmpty() || !(countsPeople || hasOneRowPerDay(arm))) {
            return false;
        }
        List<Integer> named = narrow(yesOrNo, this::isNamedAsConversions);
        boolean hasLargerConversions = named.isEmpty() && namedOutcome < 0 && larger.size() > visitors.size();
        return hasLargerConversions
                || (prefer(yesOrNo, named::contains).stream().anyMatch(this::holdsCounts)
                        && (countsPeople || countsLargeGroups(visitors.get(0))));
    }

    /** Returns whether a column's counts are too large to be one visitor's sessions. */
    private boolean countsLargeGroups(int column) {
        return rows.stream().allMatch(row -> RunCountColumns.count(row, column) >= 20);
    }

    /** Returns whether the arms share their days, as they would not share timestamps, and have one row for each. */
    private boolean hasOneRowPerDay(int arm) {
        long cells = rows.stream()
                .map(row -> List.of(row.cell(arm), period < 0 ? "" : row.cell(period)))
                .distinct()
                .count();
        return cells == rows.size() && (period < 0 || values.get(period).size() <= 0.75 * rows.size());
    }

    private int findOutcome(List<Integer> yesOrNo) {
        List<Integer> likely = prefer(yesOrNo, column -> cells(column).stream().anyMatch(vocabulary::isCustom));
        likely = narrow(likely, this::isNamedAsConversions, column -> true);
        List<Integer> named = freeColumns(column -> isNamedAsConversions(column) && !holdsCounts(column));
        if (likely.isEmpty() && named.size() == 1) {
            // Its labels are unknown, and reading them will ask what they mean.
            return named.get(0);
        }
        if (likely.isEmpty()) {
            throw ask(
                    List.of(
                            "no column has a yes or a no for each visitor. If the rows are totals, name the column of"
                                    + " visitors with ",
                            Setting.VISITORS,
                            ". Otherwise give "),
                    Setting.COLUMN,
                    freeColumns(column -> true));
        }
        if (!vocabulary.hasCustom() && likely.stream().noneMatch(this::isNamedAsConversions)) {
            likely = new ArrayList<>(likely);
            likely.addAll(named);
        }
        return only(likely, "says who converted", Setting.COLUMN);
    }

    private ArmColumns findCounts(int arm, int namedConversions, int namedVisitors) {
        List<Integer> counts = freeColumns(this::holdsCounts);
        if (counts.stream().anyMatch(column -> !layout.name(column).isRunningTotal())) {
            counts = prefer(counts, column -> !layout.name(column).isRunningTotal());
        }
        List<Integer> visitors = namedVisitors >= 0
                ? List.of(namedVisitors)
                : prefer(
                        narrow(counts, this::isNamedAsVisitors),
                        column -> ArmWords.VISITORS.occursIn(layout.name(column)));
        List<Integer> misses = visitors.isEmpty() ? narrow(counts, this::isNamedAsMisses) : List.of();
        if (visitors.isEmpty() && misses.size() != 1) {
            visitors = counts.size() == (namedConversions >= 0 ? 1 : 2) ? largestInEveryRow(counts) : List.of();
        }
        boolean usesMisses = visitors.isEmpty() && misses.size() == 1;
        int size = usesMisses
                ? misses.get(0)
                : only(visitors.isEmpty() ? counts : visitors, "has the visitors", Setting.VISITORS);
        List<Integer> others = narrow(counts, column -> column != size && !isNamedAsVisitors(column));
        List<Integer> conversions = prefer(others, column -> isNamedAsConversions(column) && !isNamedAsMisses(column));
        int converted =
                namedConversions >= 0 ? namedConversions : only(conversions, "has the conversions", Setting.COLUMN);
        return new ArmColumns(arm, converted, usesMisses ? -1 : size, usesMisses ? size : -1, -1);
    }

    private List<Integer> largestInEveryRow(List<Integer> columns) {
        return narrow(
                columns,
                column -> rows.stream()
                        .allMatch(row -> columns.stream()
                                .allMatch(other ->
                                        RunCountColumns.count(row, column) >= RunCountColumns.count(row, other))));
    }

    private boolean holdsCounts(int column) {
        List<Row> filled =
                rows.stream().filter(row -> !row.cell(column).isEmpty()).toList();
        return column != period
                && layout.kind(column) == CellKind.NUMBER
                && (layout.names().isEmpty() || !layout.name(column).folded().isEmpty())
                && !ArmWords.NOT_A_COUNT.occursIn(layout.name(column))
                && filled.stream()
                                .filter(row -> RunCountColumns.count(row, column) >= 0)
                                .count()
                        >= MAJORITY * filled.size();
    }

    private boolean isNamedAsVisitors(int column) {
        ColumnName name = layout.name(column);
        return (ArmWords.VISITORS.occursIn(name) || ArmWords.EXPOSURES.occursIn(name))
                && !isNamedAsConversions(column)
                && !ArmWords.EVENT.occursIn(name)
                && !isNamedAsMisses(column);
    }

    private boolean isNamedAsConversions(int column) {
        return ArmWords.CONVERSION.occursIn(layout.name(column))
                || layout.name(column).role() == ColumnName.Role.OUTCOME;
    }

    private boolean isNamedAsMisses(int column) {
        return ArmWords.MISS.occursIn(layout.name(column))
                || layout.name(column).folded().equals("no");
    }

    private List<String> cells(int column) {
        return rows.stream()
                .map(row -> row.cell(column))
                .filter(cell -> !cell.isEmpty())
                .toList();
    }

    private List<Integer> freeColumns(IntPredicate test) {
        return IntStream.range(0, layout.width())
                .filter(column -> !taken.contains(column) && !values.get(column).isEmpty())
                .filter(test)
                .boxed()
                .toList();
    }

    /** Returns the columns that pass the first test that any of them passes. */
    private static List<Integer> narrow(List<Integer> columns, IntPredicate... tests) {
        for (IntPredicate test : tests) {
            List<Integer> passing = columns.stream().filter(test::test).toList();
            if (!passing.isEmpty()) {
                return passing;
            }
        }
        return List.of();
    }

    /** Returns the columns that pass a test, or all of them if none does. */
    private static List<Integer> prefer(List<Integer> columns, IntPredicate test) {
        return narrow(columns, test, column -> true);
    }

    private int only(List<Integer> columns, String role, Setting setting) {
        if (columns.size() != 1) {
            throw ask(
                    "it is unclear which column " + role + "; give ",
                    setting,
                    columns.isEmpty() ? freeColumns(column -> true) : columns);
        }
        return columns.get(0);
    }

    private UnreadableException ask(Object cause, Setting setting, List<Integer> columns) {
        if (columns.isEmpty()) {
            return new UnreadableException("it has too few columns; a test's file needs one with the arms, and either"
                    + " one with each visitor's outcome or two with the counts of visitors and conversions");
        }
        List<String> titles = columns.stream().map(layout::title).toList();
        return new UnreadableException(cause, setting, " one of " + MessageText.quoteAll(titles))
                .offering(setting, titles);
    }
}
