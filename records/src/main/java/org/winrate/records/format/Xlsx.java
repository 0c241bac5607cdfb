package org.winrate.records.format;

import java.io.IOException;
import java.util.Optional;
import org.winrate.records.common.Options;

/** A zip file, which ought to be a workbook. It is copied, since a zip file is read from its end. */
final class Xlsx implements Format {
    @Override
    public Optional<Content> open(Input input, Options options) throws IOException {
        if (!input.magic().startsWith("PK\u0003\u0004")) {
            return Optional.empty();
        }
        Parts parts = Parts.of(input.bytes(), input.newCopy());
        try {
            return Optional.of(new Content.Book(new Workbook(parts).sheets(), parts));
        } catch (RuntimeException e) {
            parts.close();
            throw e;
        }
    }
}
