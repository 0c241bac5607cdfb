package org.winrate.records.format;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import de.siegmar.fastcsv.reader.RecordType;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import org.winrate.records.common.Text;
import org.winrate.records.common.Unreadable;

/** The rows of CSV and its relatives. */
final class DelimitedRows implements Table.Source {

    private final Cells cells;
    private final Iterator<Row> rows;

    DelimitedRows(Reader text, char separator, boolean padded, long linesBefore) {
        this.cells = new Cells(separator == ' ', linesBefore);
        this.rows = CsvReader.builder()
                .fieldSeparator(separator)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .allowUnclosedQuote(false)
                .trimWhitespacesAroundQuotes(padded)
                .maxBufferSize(4 * Text.MAX_CELL) // a power of two, since FastCSV overruns a last step that is short
                .build(cells, text)
                .iterator();
    }

    @Override
    public @Nullable Row next() throws IOException {
        try {
            return rows.hasNext() ? rows.next() : null;
        } catch (UncheckedIOException e) {
            throw new IOException(e.getMessage(), e.getCause());
        } catch (CsvParseException e) {
            if (e.getCause() instanceof Unreadable refusal) {
                throw refusal;
            }
            if (e.getCause() != null) {
                throw e;
            }
            throw String.valueOf(e.getMessage()).contains("buffer size")
                    ? Text.cellTooLong(cells.place())
                    : new Unreadable(cells.place()
                            + ": a quote is opened and not closed where the cell ends; close it, or double it");
        }
    }

    private static final class Cells extends CsvCallbackHandler<Row> {
        private final boolean dropsEmpty;
        private final long linesBefore;
        private String[] cells = new String[16];
        private int count;
        private int chars;
        private long line;

        Cells(boolean dropsEmpty, long linesBefore) {
            this.linesBefore = linesBefore;
            this.dropsEmpty = dropsEmpty;
        }

        String place() {
            return "line " + line;
        }

        @Override
        protected void beginRecord(long startingLine) {
            line = linesBefore + startingLine;
            count = 0;
            chars = 0;
        }

        @Override
        protected void addField(char[] buffer, int offset, int length, boolean quoted) {
            if (length > Text.MAX_CELL) {
                throw Text.cellTooLong(place());
            }
            chars += length;
            if (count == Row.MAX_CELLS || chars > Row.MAX_CHARS) {
                throw Row.tooWide(place());
            }
            if (count == cells.length) {
                cells = Arrays.copyOf(cells, 2 * count);
            }
            if (length > 0 || quoted || !dropsEmpty) {
                cells[count++] = Text.clean(new String(buffer, offset, length));
            }
        }

        @Override
        protected Row buildRecord() {
            return new Row("line", line, Arrays.copyOf(cells, count));
        }

        @Override
        protected RecordType getRecordType() {
            return RecordType.DATA;
        }

        @Override
        protected int getFieldCount() {
            return count;
        }

        @Override
        protected void setComment(char[] buffer, int offset, int length) {}

        @Override
        protected void setEmpty() {}
    }
}
