package org.winrate.records.layout;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.winrate.records.cell.ColumnName;
import org.winrate.records.cell.LabelVocabulary;
import org.winrate.records.cell.StandardLabel;
import org.winrate.records.common.MessageText;
import org.winrate.records.common.OutcomeSymbol;
import org.winrate.records.common.ReaderOptions;
import org.winrate.records.common.Remarks;
import org.winrate.records.format.Row;
import org.winrate.records.remark.Remark;
import org.winrate.records.remark.Setting;

/** A column of yes and no, such as "is_draw", that tells the ties from the losses among the noes of a column such as "won". */
public final class TieColumn {
    private final LabelVocabulary standardLabels = new LabelVocabulary(new ReaderOptions());
    private final int index;
    private final int outcomes;
    private final TableLayout layout;

    /** How the outcome column spells its no. */
    private String no = "";

    private TieColumn(TableLayout layout, int index, int outcomes) {
        this.index = index;
        this.outcomes = outcomes;
        this.layout = layout;
    }

    /**
     * Returns the column, or null if there is none. A column is not used if it marks a row that was won, or one
     * with a negative profit, as in a log of bets on drawn matches. Nor is it used if the caller said that a no is a loss.
     */
    public static @Nullable TieColumn find(TableLayout layout, List<Row> rows, int outcomes, ReaderOptions options) {
        int index = layout.firstColumn(TieColumn::namesTies);
        if (index < 0 || index == outcomes || !OutcomeColumnChecks.holdsOnlyYesOrNo(rows, outcomes)) {
            return null;
        }
        TieColumn ties = new TieColumn(layout, index, outcomes);
        ColumnSample marks = layout.column(index, rows);
        LabelVocabulary given = new LabelVocabulary(options);
        int profits = layout.firstColumn(ColumnName::saysProfit);
        for (Row row : rows) {
            if (ties.isYes(row, index)) {
                ties.no = row.cell(outcomes);
                if (ties.isYes(row, outcomes)
                        || (profits >= 0 && layout.number(row, profits) < 0)
                        || (given.isCustom(ties.no) && given.likelySign(ties.no) < 0)) {
                    return null;
                }
            }
        }
        return !ties.no.isEmpty() && marks.count(ties.standardLabels::knows) == marks.size() ? ties : null;
    }

    /** Returns whether it is a word for a tie, or for a count of them. A single letter says too little. */
    private static boolean namesTies(ColumnName name) {
        List<String> words =
                name.words().stream().filter(word -> !word.equals("is")).toList();
        if (words.size() != 1 || words.get(0).length() == 1) {
            return false;
        }
        StandardLabel label = StandardLabel.of(words.get(0));
        return (label != null && label.isWordForTie()) || RunCountColumns.TIES.contains(words.get(0));
    }

    private boolean isYes(Row row, int column) {
        return standardLabels.likelySymbol(row.cell(column)).orElse(null) == OutcomeSymbol.WIN;
    }

    public boolean marks(Row row) {
        return isYes(row, index) && !isYes(row, outcomes);
    }

    public Remark note() {
        return Remarks.note(
                "The rows that column " + MessageText.quote(layout.title(index))
                        + " marks were read as ties; if they are losses, add ",
                Remarks.mention(Setting.COLUMN, layout.title(outcomes)),
                " ",
                Remarks.mention(Setting.LOSS, no),
                ".");
    }
}
