package org.winrate.records.trial;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.winrate.records.cell.LabelVocabulary;
import org.winrate.records.cell.ParsedAmount;
import org.winrate.records.common.CellText;
import org.winrate.records.common.MessageText;
import org.winrate.records.common.OutcomeSymbol;
import org.winrate.records.common.ReaderOptions;
import org.winrate.records.common.Remarks;
import org.winrate.records.common.UnreadableException;
import org.winrate.records.format.Row;
import org.winrate.records.layout.TableLayout;
import org.winrate.records.layout.TieColumn;
import org.winrate.records.layout.TotalWords;

/** Scores each row by a label, such as W or L. */
final class LabelScoring implements Scoring {
    private static final int MAX_FAMILIAR = 4;
    private static final int MAX_LABELS_LISTED = 6;

    /** The first few distinct labels. A later row is compared with them without making a string of its cell. */
    private final char[][] familiarLabels = new char[MAX_FAMILIAR][];

    private final OutcomeSymbol[] familiarSymbols = new OutcomeSymbol[MAX_FAMILIAR];
    private final Set<String> seen = new HashSet<>();
    private int familiarCount;
    private final TotalWords totalWords = new TotalWords();
    private final ScoredColumn column;
    private final LabelVocabulary vocabulary;
    private final @Nullable TieColumn ties;

    LabelScoring(TableLayout layout, int index, ReaderOptions options, @Nullable TieColumn ties) {
        this.ties = ties;
        ScoredColumn scored = new ScoredColumn(layout, index);
        this.column = scored;
        this.vocabulary = new LabelVocabulary(options, cell -> adviceOnUnknown(cell, layout, scored, options));
    }

    /**
     * Returns the end of the refusal of an unknown label. Leaving its rows out is advised only for a stray one. A label
     * is an outcome if it is in many rows or beside a profit, and may well be one if the wins or the losses are unknown too.
     */
    private static Object adviceOnUnknown(String cell, TableLayout layout, ScoredColumn column, ReaderOptions options) {
        LabelVocabulary known = new LabelVocabulary(options);
        Set<String> labels = layout.texts(column.index());
        List<String> otherUnknown = labels.stream()
                .filter(label -> !known.knows(label) && !label.equals(cell))
                .toList();
        boolean knowsWinsAndLosses = labels.stream().anyMatch(label -> known.likelySign(label) > 0)
                && labels.stream()
                        .flatMap(label -> known.likelySymbol(label).stream())
                        .anyMatch(symbol -> symbol == OutcomeSymbol.LOSS || symbol == OutcomeSymbol.ZERO);
        if ((otherUnknown.isEmpty() || knowsWinsAndLosses)
                && !layout.isCommon(column.index(), cell)
                && !layout.standsBesideProfit(column.index(), cell)) {
            return column.adviceToLeaveOut(cell);
        }
        String columnRead = ". The column read was " + column.quoted();
        if (otherUnknown.isEmpty()) {
            return columnRead;
        }
        return columnRead + ", which also has "
                + MessageText.quoteAll(otherUnknown.subList(0, Math.min(otherUnknown.size(), MAX_LABELS_LISTED)))
                + (otherUnknown.size() > MAX_LABELS_LISTED ? " and others" : "")
                + ". In a label, * stands for any text";
    }

    @Override
    public int column() {
        return column.index();
    }

    @Override
    public @Nullable ParsedAmount amount(Row row) {
        String cell = row.cell(column());
        boolean isWord = cell.isEmpty()
                || (Character.isLetter(cell.charAt(0)) && (!CellText.hasDigit(cell) || vocabulary.knows(cell)));
        return isWord ? null : row.amount(column());
    }

    @Override
    public boolean isValid(Row row, @Nullable ParsedAmount amount) {
        return vocabulary.knows(row.cell(column())) || (vocabulary.takesOtherLabels() && !totalWords.marksRow(row));
    }

    @Override
    public OutcomeSymbol symbol(Row row, @Nullable ParsedAmount amount) {
        if (ties != null && ties.marks(row)) {
            return OutcomeSymbol.TIE;
        }
        int index = indexOfFamiliar(row);
        if (index >= 0) {
            return familiarSymbols[index];
        }
        String cell = row.cell(column());
        OutcomeSymbol symbol = vocabulary.read(cell, row::place);
        if (amount == null
                && familiarCount < MAX_FAMILIAR
                && seen.add(cell)
                && !cell.equalsIgnoreCase(column.title())) {
            familiarLabels[familiarCount] = cell.toCharArray();
            familiarSymbols[familiarCount++] = symbol;
        }
        return symbol;
    }

    @Override
    public boolean isFamiliar(Row row) {
        return indexOfFamiliar(row) >= 0;
    }

    private int indexOfFamiliar(Row row) {
        for (int i = 0; i < familiarCount; i++) {
            if (row.cellEquals(column(), familiarLabels[i])) {
                return i;
            }
        }
        return -1;
    }

    @Override
    public void finish(ParsedRecord record) {
        record.meanings = vocabulary.meanings();
        record.remarks.add(Remarks.note("Read column " + column.quoted() + ": " + vocabulary.describe() + "."));
        if (ties != null) {
            record.remarks.add(ties.note());
        }
    }

    @Override
    public UnreadableException nothingRead(String leftOut) {
        return column.nothingRead(leftOut);
    }
}
