package org.winrate.records;

import java.io.Closeable;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.winrate.records.remark.Remark;
import org.winrate.records.trial.Trials;

/** A record that has been read and checked. It can be replayed any number of times, and must be closed. */
public final class Results implements Closeable {
    /** Receives the results, from the first trial to the last. */
    @FunctionalInterface
    public interface Visitor {
        /** Receives one result and the index of its group, which is 0 if the record is not grouped. */
        void accept(int group, Result result);
    }

    private final Trials trials;

    Results(Trials trials) {
        this.trials = trials;
    }

    /** Hands over every result. */
    public void forEach(Visitor visitor) throws IOException {
        Result[] meanings = trials.meanings().stream()
                .map(symbol -> Result.valueOf(symbol.name()))
                .toArray(Result[]::new);
        trials.spool().replay(trials.reversed(), meanings, visitor::accept);
    }

    /** Returns the groups' names by index; an empty list if the record is not grouped. */
    public List<String> groups() {
        return trials.groups();
    }

    /** Returns the median profit of the wins among a record of profits, or of the first 4,096 of them. */
    public Optional<BigDecimal> typicalWin() {
        return trials.sizes().typicalWin();
    }

    /** As {@link #typicalWin()}, for the size of the losses. */
    public Optional<BigDecimal> typicalLoss() {
        return trials.sizes().typicalLoss();
    }

    /** Returns sentences that say what was read: the column, the labels, the order, and the rows left out and why. */
    public List<String> notes() {
        return remarks().stream().map(Remark::toString).toList();
    }

    /** Returns the {@link #notes()} as values, which tell a warning from a note. */
    public List<Remark> remarks() {
        return trials.remarks();
    }

    @Override
    public void close() throws IOException {
        trials.spool().close();
    }
}
