package org.winrate.records.trial;

import java.io.Closeable;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.winrate.records.arms.ArmRecord;
import org.winrate.records.cell.PossibleDays;
import org.winrate.records.common.OutcomeSymbol;
import org.winrate.records.common.ReaderOptions;
import org.winrate.records.common.Remarks;
import org.winrate.records.common.UnreadableException;
import org.winrate.records.format.FileContent;
import org.winrate.records.format.Row;
import org.winrate.records.format.SourceDocument;
import org.winrate.records.layout.OutcomeColumnChooser;
import org.winrate.records.remark.Remark;

/** A record that has been read to its end. It starts empty, and the class that reads the file fills it in. */
public final class ParsedRecord implements Closeable {
    static final Remark NO_PROFITS = Remarks.note("no column holds profits.");

    /** A sum that was not counted matters if it is at least this share of the total profit. */
    private static final double SHARE_THAT_MATTERS = 0.1;

    /** The counts of a whole run. */
    public record Counts(String name, long wins, long losses, long ties) {}

    final RowAuditLog auditLog;
    public final List<Remark> remarks = new ArrayList<>();
    public final List<Counts> runs = new ArrayList<>();
    TrialSpool spool;

    /** Whether each symbol is a win, a loss or a tie in this record, indexed by the symbol's ordinal. */
    List<OutcomeSymbol> meanings = List.of(OutcomeSymbol.values());

    public boolean reversed;
    public List<String> groups = List.of();
    public Optional<String> pooledArmColumn = Optional.empty();
    public Optional<BigDecimal> typicalWin = Optional.empty();
    public Optional<BigDecimal> typicalLoss = Optional.empty();

    /** For a table of yes and no, finds the title of another column that may name an experiment's arms. */
    public Supplier<Optional<String>> possibleArmColumn = Optional::empty;

    /** Makes the results of an experiment's arms, once all the remarks are in. Null if the table was read as trials. */
    @Nullable
    Function<List<Remark>, ArmRecord> arms;

    /** Null unless the outcomes are the labels or the profits of one column. */
    @Nullable
    OutcomeColumnChooser columnChooser;

    /** Null if the trials have no amounts. */
    @Nullable
    AmountSource amountSource;

    Remark whyNoAmounts = NO_PROFITS;
    boolean amountsArePercent;
    public boolean amountsAreCoarse;
    public boolean amountsLeaveOutLosses;

    /** The sum of the amounts, if they come from a column of profits. It is only for warnings, and is not exact. */
    OptionalDouble profitTotal = OptionalDouble.empty();

    /** Null if the profits have no charges beside them, or if those were subtracted. */
    @Nullable
    UnsubtractedCharges unsubtractedCharges;

    final OpenTrades openTrades = new OpenTrades();

    /** Receives each row that is left out because its trade is still open. */
    Consumer<Row> openRowCounter = row -> {};

    /** Receives each row that is left out because its label says that it is void. */
    Consumer<Row> voidRowCounter = row -> {};

    /** Empty unless the amounts come from odds. It has 0 for a group of pushes without odds. */
    List<BigDecimal> longestOddsByGroup = List.of();

    /** How to read the stored dates; empty if the trials have none. */
    OptionalInt dateReading = OptionalInt.empty();

    /** The logged trials in order of time, if they had to be sorted; otherwise empty. */
    List<RowAuditLog.LoggedRow> sortedRows = List.of();

    ParsedRecord(ReaderOptions options, String unit) {
        this.auditLog = new RowAuditLog(options.keepsEntries, unit);
        this.spool = new TrialSpool(options.groupBy != null);
    }

    /** Reads a document as a plain sequence or as tables, whichever it holds. */
    public static ParsedRecord read(SourceDocument document, ReaderOptions options) throws IOException {
        return read(document, options, TableChooser.Subject.TRIALS);
    }

    /** Reads a document that was opened as tables, and returns the results of an experiment's arms. */
    public static ArmRecord readArms(SourceDocument document, ReaderOptions options) throws IOException {
        try (ParsedRecord record = read(document, options, TableChooser.Subject.ARMS)) {
            return Objects.requireNonNull(record.arms).apply(record.remarks());
        }
    }

    private static ParsedRecord read(SourceDocument document, ReaderOptions options, TableChooser.Subject subject)
            throws IOException {
        try {
            ParsedRecord record = document.content() instanceof FileContent.Sequence sequence
                    ? PlainSequenceReader.read(sequence.text(), options)
                    : TableChooser.read((FileContent.Book) document.content(), options, subject);
            record.auditLog.describe().map(Remarks::note).ifPresent(record.remarks::add);
            record.remarks.addAll(document.remarks());
            return record;
        } catch (UnreadableException refusal) {
            throw document.withEncodingHint(refusal);
        }
    }

    /** Fills in an empty record. */
    interface Filler {
        void fill(ParsedRecord record) throws IOException;
    }

    /** Fills in this record and returns it. If that fails, the record is closed. */
    ParsedRecord filledBy(Filler filler) throws IOException {
        try {
            filler.fill(this);
            return this;
        } catch (IOException | RuntimeException e) {
            close();
            throw e;
        }
    }

    /** Passes each trial to the visitor in order, after converting its win, loss or tie to the caller's type. */
    public <T> void replay(Function<OutcomeSymbol, T> convert, IntFunction<T[]> newArray, TrialSpool.Visitor<T> visitor)
            throws IOException {
        spool.replay(reversed, meanings.stream().map(convert).toArray(newArray), visitor);
    }

    /** Receives a trial with its amount and date, where the record has them. */
    public interface DetailVisitor {
        void accept(int group, OutcomeSymbol meaning, Optional<BigDecimal> amount, Optional<LocalDate> date);
    }

    /** Passes each trial to the visitor in order, with its amount and date. */
    public void replayWithDetails(DetailVisitor visitor) throws IOException {
        spool.forEachBatch(reversed, (first, count) -> replayBatch(first, count, visitor));
    }

    private void replayBatch(long first, int count, DetailVisitor visitor) throws IOException {
        OutcomeSymbol[] settled = meanings.toArray(new OutcomeSymbol[0]);
        AmountSource source = amountSource;
        int[] codes = spool.codes(first, count);
        long[] amounts = source == null ? new long[0] : spool.amounts(first, count);
        long[] days = hasDates() ? spool.days(first, count) : null;
        long lastDays = PossibleDays.NONE;
        Optional<LocalDate> date = Optional.empty();
        for (int step = 0; step < count; step++) {
            int i = reversed ? count - 1 - step : step;
            if (days != null && days[i] != lastDays) {
                lastDays = days[i];
                date = Optional.of(PossibleDays.date(lastDays, dateReading.getAsInt()));
            }
            OutcomeSymbol meaning = settled[TrialSpool.symbolOrdinal(codes[i])];
            visitor.accept(
                    TrialSpool.group(codes[i]),
                    meaning,
                    source == null ? Optional.empty() : Optional.of(source.amount(amounts[i], meaning)),
                    date);
        }
    }

    /** Adds a warning that also explains why the record has no amounts. */
    void warnOfNoAmounts(Object... parts) {
        whyNoAmounts = Remarks.warning(parts);
        remarks.add(whyNoAmounts);
    }

    /** Returns whether the record has a total profit, and a sum that was not counted is large beside it. */
    boolean mattersToTotal(double sum) {
        return profitTotal.isPresent()
                && sum != 0
                && Math.abs(sum) >= SHARE_THAT_MATTERS * Math.abs(profitTotal.getAsDouble());
    }

    public boolean hasAmounts() {
        return amountSource != null;
    }

    public Remark whyNoAmounts() {
        return whyNoAmounts;
    }

    public boolean amountsArePercent() {
        return amountsArePercent;
    }

    public List<BigDecimal> longestOddsByGroup() {
        return longestOddsByGroup;
    }

    public boolean hasDates() {
        return dateReading.isPresent();
    }

    @SuppressWarnings("EnumOrdinal") // the list is in that order
    public OutcomeSymbol meaning(OutcomeSymbol symbol) {
        return meanings.get(symbol.ordinal());
    }

    /**
     * Returns the logged trials in order. The rows that were left out are among them, or after them if the trials were
     * sorted.
     */
    public List<RowAuditLog.LoggedRow> loggedRows() {
        Comparator<RowAuditLog.LoggedRow> byPlace = Comparator.comparingLong(RowAuditLog.LoggedRow::number);
        List<RowAuditLog.LoggedRow> rows = new ArrayList<>(auditLog.rows().stream()
                .filter(row -> sortedRows.isEmpty() || row.symbol() == null)
                .sorted(byPlace)
                .toList());
        if (reversed && sortedRows.isEmpty()) {
            Collections.reverse(rows);
        }
        rows.addAll(0, sortedRows);
        return rows;
    }

    public List<String> groups() {
        return groups;
    }

    public List<Counts> runs() {
        return runs;
    }

    public List<Remark> remarks() {
        return List.copyOf(remarks);
    }

    public Optional<BigDecimal> typicalWin() {
        return typicalWin;
    }

    public Optional<BigDecimal> typicalLoss() {
        return typicalLoss;
    }

    @Override
    public void close() throws IOException {
        spool.close();
    }
}
