package org.winrate.records.layout;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.winrate.records.cell.ArmWords;
import org.winrate.records.common.MessageText;
import org.winrate.records.common.Remarks;
import org.winrate.records.format.Row;
import org.winrate.records.remark.Remark;
import org.winrate.records.remark.Setting;

/** Looks in a table's first rows for a visitor or an item that is counted more than once. */
public final class RepeatedSubjects {
    /** A column with fewer values than this is more likely to name categories than visitors. */
    private static final int LEAST_SUBJECTS = 10;

    private RepeatedSubjects() {}

    /** Returns a warning if the rows are not independent visitors, judging by a column such as "user" or "item". */
    public static Optional<Remark> warning(TableLayout layout, List<Row> rows, ArmColumns columns) {
        return IntStream.range(0, layout.names().size())
                .filter(column -> column != columns.arm() && ArmWords.SUBJECT.isAllOf(layout.name(column)))
                .mapToObj(column -> warning(layout, rows, columns, column))
                .flatMap(Optional::stream)
                .findFirst();
    }

    private static Optional<Remark> warning(TableLayout layout, List<Row> sample, ArmColumns columns, int subject) {
        List<Row> rows =
                sample.stream().filter(row -> !row.cell(subject).isEmpty()).toList();
        long subjects = rows.stream().map(row -> row.cell(subject)).distinct().count();
        long meetings = rows.stream()
                .map(row -> List.of(row.cell(subject), row.cell(columns.arm())))
                .distinct()
                .count();
        String title = MessageText.quote(layout.title(subject));
        if (subjects < LEAST_SUBJECTS) {
            return Optional.empty();
        }
        if (meetings < rows.size() || columns.holdsTotals()) {
            return Optional.of(Remarks.warning(
                    "the same " + title + " is counted several times in an arm. The results of one visitor or item tend"
                            + " to agree, so the ranges may be too narrow and the p-values too small. Count each only once",
                    meetings == rows.size() && columns.misses() < 0
                            ? List.of(
                                    ", as converted or not, with ",
                                    Remarks.mention(Setting.COLUMN, layout.title(columns.conversions())),
                                    " ",
                                    Remarks.mention(Setting.LOSS, "0"),
                                    " ",
                                    Remarks.mention(Setting.WIN, "*"))
                            : "",
                    "."));
        }
        return meetings < 1.5 * subjects
                ? Optional.empty()
                : Optional.of(Remarks.warning(
                        "the arms share values of " + title + ". If they were tried on the same items, add ",
                        Remarks.mention(Setting.PAIR_BY, layout.title(subject)),
                        "."));
    }
}
