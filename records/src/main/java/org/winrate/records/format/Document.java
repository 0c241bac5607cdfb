package org.winrate.records.format;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.winrate.records.common.Options;
import org.winrate.records.common.Unreadable;
import org.winrate.records.remark.Remark;

/** An open file whose format has been recognised. */
public final class Document implements Closeable {
    /** The first to take a file has it. Binary formats come before any that asks for text, and the last takes all. */
    private static final List<Format> FORMATS = List.of(
            Foreign.BINARY,
            new Xlsx(),
            new Html(),
            new Pgn(),
            Foreign.TEXT,
            new Json(),
            new PlainText(),
            new Delimited());

    private final Input input;
    private final Content content;

    private Document(Input input, Content content) {
        this.input = input;
        this.content = content;
    }

    public static Document open(InputStream bytes, Options options) throws IOException {
        return open(bytes, options, FORMATS);
    }

    /** Opens the file as one table or several, even if its cells would pass for a plain sequence. */
    public static Document openTables(InputStream bytes, Options options) throws IOException {
        return open(
                bytes,
                options,
                FORMATS.stream()
                        .filter(format -> !(format instanceof PlainText))
                        .toList());
    }

    private static Document open(InputStream bytes, Options options, List<Format> formats) throws IOException {
        Input input = new Input(bytes, options.encoding);
        try {
            Optional<Content> content = Optional.empty();
            for (Iterator<Format> format = formats.iterator(); content.isEmpty(); ) {
                content = format.next().open(input, options);
            }
            return new Document(input, content.get());
        } catch (Unreadable refusal) {
            input.close();
            throw input.hinted(refusal);
        } catch (IOException | RuntimeException e) {
            input.close();
            throw e;
        }
    }

    public Content content() {
        return content;
    }

    /** Returns a refusal with a hint added, if the text is in an encoding that had to be guessed. */
    public Unreadable hinted(Unreadable refusal) {
        return input.hinted(refusal);
    }

    /** Returns what there is to say of the text that has been read so far. */
    public List<Remark> remarks() {
        return input.remarks();
    }

    @Override
    public void close() throws IOException {
        try (input) {
            if (content instanceof Content.Book book) {
                book.resources().close();
            }
        }
    }
}
