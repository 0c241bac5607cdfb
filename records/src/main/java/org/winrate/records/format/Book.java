package org.winrate.records.format;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;

/** A file with several tables. */
public non-sealed interface Book extends Content, Closeable {
    List<String> names();

    default boolean isVisible(String name) {
        return true;
    }

    /** Opens a table from its start. It stays readable until the book is closed. */
    Table open(String name) throws IOException;
}
