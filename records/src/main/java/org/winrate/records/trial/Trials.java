package org.winrate.records.trial;

import java.io.Closeable;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.winrate.records.common.Options;
import org.winrate.records.common.Remarks;
import org.winrate.records.common.Symbol;
import org.winrate.records.common.Unreadable;
import org.winrate.records.format.Content;
import org.winrate.records.format.Document;
import org.winrate.records.remark.Remark;

/** A record that has been read to its end. The stage that reads it fills it in. */
public final class Trials implements Closeable {
    /** A row that holds a whole run. */
    public record Counts(String name, long wins, long losses, long ties) {}

    final Journal journal;
    public final List<Remark> remarks = new ArrayList<>();
    public final List<Counts> runs = new ArrayList<>();
    Spool spool;

    /** What each symbol has turned out to be, in the order of {@link Symbol}: a win, a loss or a tie. */
    List<Symbol> meanings = List.of(Symbol.values());

    public boolean reversed;
    public List<String> groups = List.of();
    public Optional<BigDecimal> typicalWin = Optional.empty();
    public Optional<BigDecimal> typicalLoss = Optional.empty();

    /** The listed trials in their order, if that is not the file's one way or the other. */
    List<Journal.Line> sortedLines = List.of();

    Trials(Options options, String unit) {
        this.journal = new Journal(options.lists, unit);
        this.spool = new Spool(options.groupBy != null);
    }

    /** Takes a document through every stage. */
    public static Trials read(Document document, Options options) throws IOException {
        try {
            Trials trials = document.content() instanceof Content.Sequence sequence
                    ? PlainSequence.read(sequence.text(), options)
                    : TableChoice.read((Content.Book) document.content(), options);
            trials.journal.describe().map(Remarks::note).ifPresent(trials.remarks::add);
            trials.remarks.addAll(document.remarks());
            return trials;
        } catch (Unreadable refusal) {
            throw document.hinted(refusal);
        }
    }

    /** What fills in a record. */
    interface Filler {
        void fill(Trials trials) throws IOException;
    }

    /** Returns this record filled in, and closes it if that fails. */
    Trials filledBy(Filler filler) throws IOException {
        try {
            filler.fill(this);
            return this;
        } catch (IOException | RuntimeException e) {
            close();
            throw e;
        }
    }

    /** Hands over each trial, in order, as whatever the caller makes of a win, a loss and a tie. */
    public <T> void replay(Function<Symbol, T> as, IntFunction<T[]> array, Spool.Visitor<T> visitor)
            throws IOException {
        spool.replay(reversed, meanings.stream().map(as).toArray(array), visitor);
    }

    @SuppressWarnings("EnumOrdinal") // the list is in that order
    public Symbol meaning(Symbol symbol) {
        return meanings.get(symbol.ordinal());
    }

    /** Returns the trials in their order, with the rows left out among them, or after them if they were sorted. */
    public List<Journal.Line> lines() {
        Comparator<Journal.Line> down = Comparator.comparingLong(Journal.Line::number);
        List<Journal.Line> lines = new ArrayList<>(journal.lines().stream()
                .filter(line -> sortedLines.isEmpty() || line.symbol() == null)
                .sorted(down)
                .toList());
        if (reversed && sortedLines.isEmpty()) {
            Collections.reverse(lines);
        }
        lines.addAll(0, sortedLines);
        return lines;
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
