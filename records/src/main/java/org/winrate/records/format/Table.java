package org.winrate.records.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows of a table that are not blank. The first of them can be looked at before they are read. */
public final class Table {
    private static final int SAMPLE_ROWS = 1000;
    private static final int SAMPLE_CHARS = 4 << 20;

    /** A format's rows. */
    interface Source {
        /** Returns the next row, or null at the end. */
        @Nullable
        Row next() throws IOException;

        /** Returns the names of the columns seen so far, if the format keeps them apart from the rows. */
        default List<String> fieldNames() {
            return List.of();
        }
    }

    private final Source source;
    private final List<Row> sample = new ArrayList<>();
    private final List<String> fieldNames;
    private int position;

    Table(Source source) throws IOException {
        this.source = source;
        long chars = 0;
        while (sample.size() < SAMPLE_ROWS && chars < SAMPLE_CHARS) {
            Row row = nextFromSource();
            if (row == null) {
                break;
            }
            sample.add(row);
            chars += row.cells().stream().mapToInt(cell -> cell.length() + 8).sum();
        }
        this.fieldNames = List.copyOf(source.fieldNames());
    }

    public List<Row> sample() {
        return sample;
    }

    public List<String> fieldNames() {
        return fieldNames;
    }

    public @Nullable Row next() throws IOException {
        return position < sample.size() ? sample.get(position++) : nextFromSource();
    }

    private @Nullable Row nextFromSource() throws IOException {
        Row row = source.next();
        while (row != null && row.isBlank()) {
            row = source.next();
        }
        return row;
    }
}
