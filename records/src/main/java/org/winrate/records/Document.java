package org.winrate.records;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.io.PushbackReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A file whose format has been recognised: one sequence, one table, or a book of tables. */
final class Document implements Closeable {
    /** How much text the format is judged by. */
    private static final int HEAD = 1 << 17;

    private static final Pattern JSON = Pattern.compile("\\{|\\[\\s*+(?:[\\[\\]{\"\\d-]|true|false|null)|//");

    private final Options options;
    private final List<String> notes = new ArrayList<>();
    private @Nullable Path copy;
    private @Nullable Book book;
    private @Nullable Decoder decoder;
    private Reader text = Reader.nullReader();
    private String head = "";
    private boolean json;

    private Document(Options options) {
        this.options = options;
    }

    static Document open(InputStream in, Options options) throws IOException {
        Document document = new Document(options);
        try {
            document.recognise(in);
            return document;
        } catch (IOException | RuntimeException e) {
            document.close();
            throw e;
        }
    }

    private void recognise(InputStream in) throws IOException {
        byte[] start = in.readNBytes(16);
        PushbackInputStream bytes = new PushbackInputStream(in, 16);
        bytes.unread(start);
        String magic = new String(start, StandardCharsets.ISO_8859_1);
        Foreign.refuseBinary(magic);
        if (magic.startsWith("PK\u0003\u0004")) {
            try (OutputStream out = Files.newOutputStream(newCopy())) {
                Workbook.copy(bytes, out);
            }
            book = Workbook.open(Objects.requireNonNull(copy));
            return;
        }
        decoder = new Decoder(bytes, options.encoding());
        peek(decoder);
        String content = Text.clean(head);
        if (content.isEmpty()) {
            throw new RecordException("the file is empty; it should hold outcomes such as W and L");
        }
        Foreign.refuseText(content);
        json = JSON.matcher(content).lookingAt();
        if (json && JsonBook.isWrapper(content)) {
            try (Writer out = Files.newBufferedWriter(newCopy())) {
                text.transferTo(out);
            }
            book = new JsonBook(Objects.requireNonNull(copy), options.sheet() != null);
        } else if (options.sheet() != null) {
            throw new RecordException("--sheet applies to a workbook, or to lists inside a JSON object; leave it out");
        }
    }

    /** Reads the head, up to the end of a line if it is not the whole text, and puts it back. */
    private void peek(Reader source) throws IOException {
        char[] chars = new char[HEAD];
        int size = 0;
        for (int got = 0; got >= 0 && size < HEAD; got = source.read(chars, size, HEAD - size)) {
            size += got;
        }
        PushbackReader whole = new PushbackReader(source, HEAD);
        whole.unread(chars, 0, size);
        text = whole;
        head = new String(chars, 0, size);
        int lastBreak = Math.max(head.lastIndexOf('\n'), head.lastIndexOf('\r'));
        head = size == HEAD && lastBreak > HEAD / 2 ? head.substring(0, lastBreak) : head;
    }

    private Path newCopy() throws IOException {
        copy = Files.createTempFile("winrate", ".copy");
        return copy;
    }

    /** Returns the text, if it is a plain sequence of outcomes. */
    Optional<Reader> sequence() {
        return book == null && !json && SequenceShape.fits(head, options) ? Optional.of(text) : Optional.empty();
    }

    Table firstTable() throws IOException {
        return book == null ? soleTable() : book.open(sheets(book).get(0));
    }

    /** Returns the table that most plainly holds outcomes. */
    Table bestTable() throws IOException {
        if (book == null) {
            return soleTable();
        }
        List<String> sheets = sheets(book);
        if (sheets.size() > 1) {
            TreeMap<Integer, List<String>> ranked = new TreeMap<>();
            for (String sheet : sheets) {
                ranked.computeIfAbsent(OutcomeColumn.rank(book.open(sheet), options), rank -> new ArrayList<>())
                        .add(sheet);
            }
            sheets = ranked.firstEntry().getValue();
        }
        if (sheets.size() > 1) {
            throw new RecordException(
                    "the outcomes could be in any of " + Text.quoteAll(sheets) + "; choose one with --sheet",
                    "--sheet",
                    sheets);
        }
        if (book.names().size() > 1) {
            notes.add("The table read was " + Text.quote(sheets.get(0)) + ", of " + Text.quoteAll(book.names())
                    + " (--sheet chooses).");
        }
        return book.open(sheets.get(0));
    }

    private List<String> sheets(Book from) {
        String wanted = options.sheet();
        List<String> names = from.names().stream()
                .filter(name ->
                        wanted == null ? from.isVisible(name) : Text.fold(name).equals(Text.fold(wanted)))
                .toList();
        if (names.isEmpty()) {
            throw new RecordException(
                    wanted == null
                            ? "it has no rows of outcomes"
                            : "it has no sheet " + Text.quote(wanted) + "; give --sheet one of "
                                    + Text.quoteAll(from.names()),
                    "--sheet",
                    from.names());
        }
        return names;
    }

    private Table soleTable() throws IOException {
        return json ? JsonRows.ofDocument(text, head) : DelimitedRows.open(text, head, options);
    }

    List<String> notes() {
        if (decoder != null && decoder.fellBack()) {
            notes.add("The text is not UTF-8, and was read as Windows-1252; if names look wrong, give its --encoding.");
        }
        return notes;
    }

    @Override
    public void close() throws IOException {
        try {
            if (book != null) {
                book.close();
            }
        } finally {
            if (copy != null) {
                Files.deleteIfExists(copy);
            }
        }
    }
}
