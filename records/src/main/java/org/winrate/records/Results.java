package org.winrate.records;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

/** A record that has been read and checked. It can be replayed any number of times, and must be closed. */
public final class Results implements Closeable {
    /** Receives the results, from the first trial to the last. */
    @FunctionalInterface
    public interface Visitor {
        /** Receives one result and the index of its group, which is 0 if the record is not grouped. */
        void accept(int group, Result result);
    }

    private final Spool spool;
    private final Result[] meanings;
    private final boolean reversed;
    private final List<String> groups;
    private final List<String> notes;

    Results(Spool spool, Result[] meanings, boolean reversed, List<String> groups, List<String> notes) {
        this.spool = spool;
        this.meanings = meanings;
        this.reversed = reversed;
        this.groups = List.copyOf(groups);
        this.notes = List.copyOf(notes);
    }

    Results noting(List<String> more) {
        return new Results(
                spool,
                meanings,
                reversed,
                groups,
                Stream.concat(notes.stream(), more.stream()).toList());
    }

    /** Hands over every result. */
    public void forEach(Visitor visitor) throws IOException {
        spool.replay(reversed, meanings, visitor);
    }

    /** Returns the groups' names by index; an empty list if the record is not grouped. */
    public List<String> groups() {
        return groups;
    }

    /** Returns sentences that say what was read: the column, the labels, the order, and the rows left out and why. */
    public List<String> notes() {
        return notes;
    }

    @Override
    public void close() throws IOException {
        spool.close();
    }
}
