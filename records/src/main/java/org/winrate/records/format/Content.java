package org.winrate.records.format;

import java.io.Reader;

/** What a format makes of a file. */
public sealed interface Content permits Content.Sequence, Content.OneTable, Book {
    /** Outcomes that stand one after another. */
    record Sequence(Reader text) implements Content {}

    /** A file that is one table. */
    record OneTable(Table table) implements Content {}
}
