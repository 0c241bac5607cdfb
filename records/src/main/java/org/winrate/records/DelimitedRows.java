package org.winrate.records;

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

/** The rows of CSV and its relatives. */
final class DelimitedRows implements Table.Source {
    private static final int MAX_ROW = 8 << 20;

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

    static Table open(Reader text, String head, Options options) throws IOException {
        char separator = Separator.detect(head, new Vocabulary(options));
        boolean padded = Separator.isPadded(head, separator);
        Table.Source rows = separator == ' '
                ? new DelimitedRows(text, separator, padded, 0)
                : new UnquotedRows(text, separator, padded);
        if (Separator.isDeclared(head)) {
            rows.next();
        }
        return new Table(rows);
    }

    @Override
    public @Nullable Row next() throws IOException {
        try {
            return rows.hasNext() ? rows.next() : null;
        } catch (UncheckedIOException e) {
            throw new IOException(e.getMessage(), e.getCause());
        } catch (CsvParseException e) {
            if (e.getCause() instanceof RecordException refusal) {
                throw refusal;
            }
            if (e.getCause() != null) {
                throw e;
            }
            throw String.valueOf(e.getMessage()).contains("buffer size")
                    ? Text.cellTooLong(cells.place())
                    : new RecordException(cells.place()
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
            if (count == Row.MAX_CELLS || chars > MAX_ROW) {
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
