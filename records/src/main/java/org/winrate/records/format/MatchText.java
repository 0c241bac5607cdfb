package org.winrate.records.format;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.List;
import java.util.Optional;
import org.winrate.records.common.Options;

/** A file that is to be read as engine matches and not as a table. It is read once, in one of two ways. */
public final class MatchText {
    private final Input input;

    public MatchText(InputStream bytes, Options options) throws IOException {
        this.input = new Input(bytes, options.encoding);
        Foreign.BINARY.open(input, options);
    }

    /** Returns its games, if it is a PGN file. */
    public Optional<PgnGames> games() throws IOException {
        return Pgn.starts(input.head())
                ? Optional.of(new PgnGames(input.utf8(), List.of(Tag.SITE, Tag.ROUND)))
                : Optional.empty();
    }

    public Reader text() throws IOException {
        return input.text();
    }
}
