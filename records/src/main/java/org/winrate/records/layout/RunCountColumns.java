package org.winrate.records.layout;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.winrate.records.cell.CellKind;
import org.winrate.records.cell.ParsedAmount;
import org.winrate.records.common.WordLists;
import org.winrate.records.format.Row;

/**
 * The columns of counts in a table that has a whole run in each row.
 *
 * @param ties −1 if there is no such column
 */
public record RunCountColumns(int wins, int losses, int ties) {
    private static final WordLists LISTS = WordLists.of("columns");
    private static final Set<String> WINS = LISTS.list("wins");
    private static final Set<String> LOSSES = LISTS.list("losses");
    static final Set<String> TIES = LISTS.list("ties");
    private static final Set<String> FILLER_WORDS =
            Set.of("", "#", "n", "no", "of", "num", "number", "count", "games", "matches", "trades");

    /**
     * Finds the columns by their names. It finds nothing if they are running counts beside a record of single trials,
     * or if they hold the money won and lost.
     */
    public static Optional<RunCountColumns> find(TableLayout layout) {
        RunCountColumns found =
                new RunCountColumns(columnNamed(layout, WINS), columnNamed(layout, LOSSES), columnNamed(layout, TIES));
        if (found.wins < 0 || found.losses < 0) {
            return Optional.empty();
        }
        List<Row> rows = layout.sampleData().stream()
                .filter(row -> row.amount(found.wins) != null && row.amount(found.losses) != null)
                .toList();
        long[] trialsPerRow = rows.stream()
                .mapToLong(row -> count(row, found.wins) + count(row, found.losses))
                .toArray();
        boolean allWholeNumbers =
                rows.stream().allMatch(row -> count(row, found.wins) >= 0 && count(row, found.losses) >= 0);
        boolean someRowHasBoth =
                rows.stream().anyMatch(row -> count(row, found.wins) > 0 && count(row, found.losses) > 0);
        boolean areRunningCounts = rows.size() > 2
                && IntStream.range(1, rows.size()).allMatch(i -> found.trialsBetween(rows.get(i - 1), rows.get(i)) <= 1)
                && Math.min(trialsPerRow[0], trialsPerRow[trialsPerRow.length - 1]) <= 1;
        boolean rowsHoldSeveralTrials = LongStream.of(trialsPerRow).anyMatch(size -> size > 1)
                && (someRowHasBoth || layout.name(found.wins).words().contains("wins"));
        return allWholeNumbers && rowsHoldSeveralTrials && !areRunningCounts ? Optional.of(found) : Optional.empty();
    }

    private long trialsBetween(Row one, Row other) {
        return Math.abs(count(one, wins) - count(other, wins)) + Math.abs(count(one, losses) - count(other, losses));
    }

    private static int columnNamed(TableLayout layout, Set<String> names) {
        return IntStream.range(0, layout.names().size())
                .filter(column -> {
                    List<String> words = layout.name(column).words().stream()
                            .filter(word -> !FILLER_WORDS.contains(word))
                            .toList();
                    return words.size() == 1 && names.contains(words.get(0)) && layout.kind(column) == CellKind.NUMBER;
                })
                .findFirst()
                .orElse(-1);
    }

    /**
     * Returns the count in a cell, or −1 if it has none. A point or a comma before three digits marks thousands here.
     */
    public static long count(Row row, int column) {
        ParsedAmount amount = row.amount(column);
        double value = amount == null || amount.hasUnit() || amount.percent()
                ? -1
                : amount.withPoint() % 1 == 0 ? amount.withPoint() : amount.withComma();
        return value >= 0 && value < 1e12 && value % 1 == 0 ? (long) value : -1;
    }
}
