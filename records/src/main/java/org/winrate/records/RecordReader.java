package org.winrate.records;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.winrate.records.arms.ArmRecord;
import org.winrate.records.common.ColumnFilter;
import org.winrate.records.common.OutcomeSymbol;
import org.winrate.records.common.ReaderOptions;
import org.winrate.records.common.RowOrder;
import org.winrate.records.common.UnreadableException;
import org.winrate.records.format.ArrivingSequence;
import org.winrate.records.format.FileContent;
import org.winrate.records.format.SourceDocument;
import org.winrate.records.remark.Remark;
import org.winrate.records.trial.ParsedRecord;
import org.winrate.records.trial.SequenceFollower;

/**
 * Reads a record of wins, losses and ties. A reader is immutable; each {@code with…} method returns a copy.
 *
 * <p>Memory does not grow with the number of rows, because a long record is held in a temporary file. The limits are 1
 * MB in a cell, 16,384 cells in a row, 64 levels of JSON, 1,000,000 groups, 1 GB for an unpacked workbook, and 64 MB of
 * text for HTML.
 */
public final class RecordReader {
    private final ReaderOptions options;

    private RecordReader(ReaderOptions options) {
        this.options = options;
    }

    /** Returns a reader that works everything out from the file. */
    public static RecordReader create() {
        return new RecordReader(new ReaderOptions());
    }

    /**
     * Takes the outcomes from the column with this name, or this number counting from 1. The name {@code all} reads a
     * grid of outcomes row by row.
     */
    public RecordReader withColumn(String column) {
        return new RecordReader(options.changed(draft -> draft.column = column));
    }

    /**
     * Reads these labels as this result. Case is ignored, and {@code *} in a label stands for any text. If
     * several labels match, the most specific one wins, so that a lone {@code *} takes whatever is left.
     *
     * <p>The standard labels still apply beside these. But if a standard label is given another meaning, as when "L" is
     * made a win, the standard labels for wins and losses are turned off and only those for ties remain.
     */
    public RecordReader withLabels(Result meaning, List<String> labels) {
        return new RecordReader(
                options.changed(draft -> draft.labels.put(OutcomeSymbol.valueOf(meaning.name()), List.copyOf(labels))));
    }

    /** Keeps only the rows whose cell in a column matches. Case is ignored, and {@code *} stands for any text. */
    public RecordReader where(String column, String pattern) {
        return withFilter(new ColumnFilter(column, pattern, /* keepsMatches= */ true));
    }

    /** Leaves out the rows that {@link #where} would keep. */
    public RecordReader whereNot(String column, String pattern) {
        return withFilter(new ColumnFilter(column, pattern, /* keepsMatches= */ false));
    }

    private RecordReader withFilter(ColumnFilter filter) {
        return new RecordReader(options.changed(draft -> draft.filters.add(filter)));
    }

    /**
     * Puts each result in the group that its cell in this column names. If the name is {@code day} or {@code date} and
     * no column is called that, each calendar date is a group.
     */
    public RecordReader withGroupBy(String column) {
        return new RecordReader(options.changed(draft -> draft.groupBy = column));
    }

    /** Says which end of the file comes first. The default is {@link Order#AUTO}. */
    public RecordReader withOrder(Order order) {
        return new RecordReader(options.changed(draft -> draft.order = RowOrder.valueOf(order.name())));
    }

    /**
     * Reads the sheet of a workbook, the list inside a JSON object, or the titled table that has this name. {@code *}
     * stands for any text.
     */
    public RecordReader withSheet(String sheet) {
        return new RecordReader(options.changed(draft -> draft.sheet = sheet));
    }

    /**
     * Reads games between two sides, such as White and Black, from this player's point of view. The result may name a
     * side or a player, or be a score such as 1-0.
     */
    public RecordReader withPlayer(String name) {
        return new RecordReader(options.changed(draft -> draft.player = name));
    }

    /** Reads a number above this as a win, one below it as a loss, and the number itself as a tie. */
    public RecordReader withThreshold(BigDecimal level) {
        return new RecordReader(options.changed(draft -> draft.threshold = level));
    }

    /** Subtracts fees and commissions from each profit, whichever sign they are written with, and adds its swaps. */
    public RecordReader withNet() {
        return new RecordReader(options.changed(draft -> draft.net = true));
    }

    /**
     * Takes the amounts from the betting odds in the column with this name or number, in place of any profits. Each bet
     * stakes 1: a win pays the odds, a loss is −1 and a push is 0.
     *
     * <p>The odds may be decimal (1.90), American (-110, +150) or fractional (5/2), and the whole column must use one of
     * these. A win or a loss without valid odds is refused. Winnings that do not terminate are rounded to 12 decimals.
     */
    public RecordReader withOdds(String column) {
        return new RecordReader(options.changed(draft -> draft.odds = column));
    }

    /** For {@link #readArms}, names the column that says which arm each row is about. */
    public RecordReader withArm(String column) {
        return new RecordReader(options.changed(draft -> draft.arm = column));
    }

    /** For {@link #readArms}, gives the control's label. Case is ignored. */
    public RecordReader withControl(String label) {
        return new RecordReader(options.changed(draft -> draft.control = label));
    }

    /**
     * For {@link #readArms}, says that each row has totals, with its visitors in this column. {@link #withColumn} names
     * the column of conversions.
     */
    public RecordReader withVisitors(String column) {
        return new RecordReader(options.changed(draft -> {
            draft.visitors = column;
            draft.pairBy = null;
        }));
    }

    /**
     * For {@link #readArms}, says that the arms met the same items, which this column names. It undoes {@link
     * #withVisitors}, and the other way round. Up to 1,000,000 items are held in memory.
     */
    public RecordReader withPairBy(String column) {
        return new RecordReader(options.changed(draft -> {
            draft.pairBy = column;
            draft.visitors = null;
        }));
    }

    /** Says that the record is of coin tosses. A T is then read as tails unless the other labels show otherwise. */
    public RecordReader withTosses() {
        return new RecordReader(options.changed(draft -> draft.tosses = true));
    }

    /**
     * Accepts a table in which each row holds the counts of a whole run, and makes them available through {@link
     * Results#runs()}. Without this, such a table is refused.
     */
    public RecordReader withRunCounts() {
        return new RecordReader(options.changed(draft -> draft.acceptsRunCounts = true));
    }

    /**
     * Keeps every row in memory for {@link Results#entries()}. A file with more than 1,000,000 rows is then refused.
     */
    public RecordReader withEntries() {
        return new RecordReader(options.changed(draft -> draft.keepsEntries = true));
    }

    /**
     * Sets the encoding of text that has no byte-order mark. The default is UTF-8, with Windows-1252 for any byte that
     * is not valid UTF-8.
     */
    public RecordReader withEncoding(Charset encoding) {
        return new RecordReader(options.changed(draft -> draft.encoding = encoding));
    }

    /**
     * Reads the stream to its end, and leaves it open. A long delimited file is read partly on a second thread. If
     * the file is refused, that thread may still read a little further after this method has thrown.
     *
     * @throws RecordException if it holds no record, or one that is ambiguous
     * @throws IOException if the stream fails, or a temporary file cannot be written in {@code java.io.tmpdir}
     */
    public Results read(InputStream bytes) throws IOException {
        try (SourceDocument document = SourceDocument.open(bytes, options)) {
            return new Results(ParsedRecord.read(document, options));
        } catch (UnreadableException refusal) {
            throw new RecordException(refusal);
        }
    }

    /**
     * Returns whether the stream can be {@linkplain #follow followed}. It can if it is a plain sequence of outcomes in UTF-8,
     * such as a "pass" or a "fail" on each line, and no setting asks for a table. This waits for the first line or two, and
     * leaves the stream where it was.
     */
    public boolean canFollow(BufferedInputStream bytes) throws IOException {
        try {
            return ArrivingSequence.find(bytes, options).isPresent();
        } catch (UnreadableException refusal) {
            throw new RecordException(refusal);
        }
    }

    /**
     * Gives the listener each result as soon as it arrives, until the listener returns false or the stream ends. The
     * stream is left open. Returns the remarks on what was read.
     *
     * @throws RecordException if the stream {@linkplain #canFollow cannot be followed}, or at a label that is not known
     * @throws IOException if the stream fails
     */
    public List<Remark> follow(BufferedInputStream bytes, Predicate<Result> listener) throws IOException {
        try {
            return SequenceFollower.follow(bytes, options, meaning -> listener.test(Results.result(meaning)));
        } catch (UnreadableException refusal) {
            throw new RecordException(refusal);
        }
    }

    /**
     * Reads the results of an experiment with up to 32 arms, and leaves the stream open. The table has a row for each
     * visitor, or rows of totals for an arm and perhaps a day. Any column that was not named is found by its name and
     * its values. Unless it was given, the control is the arm whose label says so, such as "control", "base" or "A".
     *
     * <p>A label for a win marks a conversion. On the column of dates, {@link #where} also takes a range such as {@code
     * 2031-04-02..2031-04-09}. The settings for order, groups, players, thresholds and money have no effect.
     *
     * @throws RecordException if it holds no such results, or if they are ambiguous
     * @throws IOException if the stream fails
     */
    public ArmRecord readArms(InputStream bytes) throws IOException {
        try (SourceDocument document = SourceDocument.openTables(bytes, options)) {
            return ParsedRecord.readArms(document, options);
        } catch (UnreadableException refusal) {
            throw new RecordException(refusal);
        }
    }

    /**
     * Reads any table, without looking for outcomes in it. Each row that is not empty is passed to the consumer with
     * its place, such as "line 3". Cells are trimmed, and titles and headers are passed on like any other row.
     */
    public void readRows(InputStream bytes, BiConsumer<String, List<String>> rows) throws IOException {
        try (SourceDocument document = SourceDocument.openTables(bytes, options)) {
            ((FileContent.Book) document.content()).forEachRow(options.sheet, rows);
        } catch (UnreadableException refusal) {
            throw new RecordException(refusal);
        }
    }
}
