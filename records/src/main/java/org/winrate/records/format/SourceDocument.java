package org.winrate.records.format;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.winrate.records.common.ReaderOptions;
import org.winrate.records.common.UnreadableException;
import org.winrate.records.remark.Remark;

/** An open file whose format has been recognised. */
public final class SourceDocument implements Closeable {
    /**
     * The formats, in the order in which they are tried. The binary ones must come before any that decodes the text,
     * and the last accepts everything. A test report comes before HTML, because a test's output may quote a page.
     */
    private static final List<FileFormat> FORMATS = List.of(
            UnsupportedFormats.BINARY,
            new XlsxFormat(),
            new JunitFormat(),
            new HtmlFormat(),
            new PgnFormat(),
            UnsupportedFormats.TEXT,
            new JsonFormat(),
            new PlainSequenceFormat(),
            new DelimitedFormat());

    private final PeekableInput input;
    private final FileContent content;

    private SourceDocument(PeekableInput input, FileContent content) {
        this.input = input;
        this.content = content;
    }

    public static SourceDocument open(InputStream bytes, ReaderOptions options) throws IOException {
        return open(bytes, options, FORMATS);
    }

    /** Opens the file as tables, even if its cells would pass for a plain sequence. */
    public static SourceDocument openTables(InputStream bytes, ReaderOptions options) throws IOException {
        return open(
                bytes,
                options,
                FORMATS.stream()
                        .filter(format -> !(format instanceof PlainSequenceFormat))
                        .toList());
    }

    private static SourceDocument open(InputStream bytes, ReaderOptions options, List<FileFormat> formats)
            throws IOException {
        PeekableInput input = new PeekableInput(bytes, options.encoding);
        try {
            Optional<FileContent> content = Optional.empty();
            for (Iterator<FileFormat> format = formats.iterator(); content.isEmpty(); ) {
                content = format.next().open(input, options);
            }
            return new SourceDocument(input, content.get());
        } catch (UnreadableException refusal) {
            input.close();
            throw input.withEncodingHint(refusal);
        } catch (IOException | RuntimeException e) {
            input.close();
            throw e;
        }
    }

    public FileContent content() {
        return content;
    }

    /** Adds a hint about the encoding to a refusal, if the encoding had to be guessed. */
    public UnreadableException withEncodingHint(UnreadableException refusal) {
        return input.withEncodingHint(refusal);
    }

    /** Returns the notes on how the file has been decoded and read so far. */
    public List<Remark> remarks() {
        return input.remarks();
    }

    @Override
    public void close() throws IOException {
        try (input) {
            if (content instanceof FileContent.Book book) {
                book.resources().close();
            }
        }
    }
}
