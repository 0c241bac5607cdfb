package org.winrate.records.format;

import java.io.IOException;
import java.util.Optional;
import org.winrate.records.common.Options;

/** One kind of file. {@link Document} lists them. */
interface Format {
    /** Returns what the file holds if it is of this kind, and otherwise nothing, having read only its head. */
    Optional<Content> open(Input input, Options options) throws IOException;
}
