package org.winrate.records.format;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import org.winrate.records.common.Options;

/** A file that is to be read as engine matches and not as a table. */
public record MatchText(Reader reader, boolean isPgn) {
    public static MatchText open(InputStream bytes, Options options) throws IOException {
        try (Input input = new Input(bytes, options.encoding)) {
            Foreign.BINARY.open(input, options);
            return new MatchText(input.text(), Pgn.starts(input.head()));
        }
    }
}
