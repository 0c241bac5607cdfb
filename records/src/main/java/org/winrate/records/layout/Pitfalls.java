package org.winrate.records.layout;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.winrate.records.cell.Amount;
import org.winrate.records.cell.Kind;
import org.winrate.records.cell.Label;
import org.winrate.records.cell.Vocabulary;
import org.winrate.records.common.Options;
import org.winrate.records.common.Remarks;
import org.winrate.records.common.Text;
import org.winrate.records.common.Unreadable;
import org.winrate.records.common.Words;
import org.winrate.records.format.Row;
import org.winrate.records.remark.Remark;
import org.winrate.records.remark.Setting;

/** Layouts in which the likeliest column, read as it stands, would give a wrong record. */
public final class Pitfalls {
    private static final Set<String> ARMS = new Words("columns").list("arm");

    private Pitfalls() {}

    /** Refuses what the caller has not settled. */
    public static void check(Layout layout, List<Row> rows, OutcomeColumn outcome, Options options) {
        String title = Text.quote(layout.title(outcome.index()));
        Vocabulary vocabulary = new Vocabulary(options);
        boolean yesOrNo = rows.stream()
                .map(row -> Label.of(Text.fold(row.cell(outcome.index()))))
                .anyMatch(label -> label != null
                        && (label.family() == Label.Family.TRUTH || label.family() == Label.Family.NUMBER));
        if (!outcome.bySign() && yesOrNo && layout.name(outcome.index()).isNegative() && !vocabulary.namesOutcomes()) {
            throw new Unreadable(
                    "in column " + title + " a yes or a 1 may mean a loss; say which is which, like ",
                    Remarks.set(Setting.WIN, "no"),
                    " ",
                    Remarks.set(Setting.LOSS, "yes"));
        }
        if (!outcome.bySign() || options.column() != null) {
            return;
        }
        for (int column = 0; column < layout.width(); column++) {
            if (column == outcome.index()) {
                continue;
            }
            if (layout.kind(column) == Kind.NUMBER
                    && layout.name(column).isNegative()
                    && rows.stream().noneMatch(row -> sign(row, outcome) < 0)) {
                throw new Unreadable(
                        "the gains are in column " + title + " and the losses in " + Text.quote(layout.title(column))
                                + "; add a column with their difference, and name it with ",
                        Setting.COLUMN);
            }
            if (outcome.evidence() == OutcomeColumn.Evidence.VALUES_ONLY && isCashFlow(rows, outcome, column)) {
                throw new Unreadable(
                        "column " + title
                                + " is cash paid and received, since every buy is negative and every sell positive;"
                                + " export the closed trades with their profits, or insist with ",
                        Setting.COLUMN);
            }
        }
    }

    private static boolean isCashFlow(List<Row> rows, OutcomeColumn outcome, int side) {
        long matching = rows.stream()
                .filter(row -> row.cell(side).equalsIgnoreCase(sign(row, outcome) < 0 ? "buy" : "sell"))
                .count();
        return matching >= 2 && matching >= 0.9 * rows.size();
    }

    private static int sign(Row row, OutcomeColumn outcome) {
        Amount amount = row.amount(outcome.index());
        return amount == null ? 0 : amount.sign();
    }

    /** Returns a warning if the arms of an experiment are being pooled. */
    public static Optional<Remark> pooledArms(Layout layout, OutcomeColumn outcome, Options options) {
        List<String> named = options.namedColumns().stream().map(Text::fold).toList();
        return IntStream.range(0, layout.names().size())
                .filter(column -> column != outcome.index()
                        && ARMS.contains(layout.name(column).folded())
                        && !named.contains(layout.name(column).folded()))
                .mapToObj(column -> Remarks.warning(
                        "The values of " + Text.quote(layout.title(column)) + " are pooled; ",
                        Setting.GROUP_BY,
                        " takes them one at a time."))
                .findFirst();
    }
}
