package org.winrate.records.format;

import java.io.IOException;
import java.util.Optional;
import org.winrate.records.cell.Vocabulary;
import org.winrate.records.common.Options;

/** CSV and its relatives: any text that no other format has taken. */
final class Delimited implements Format {
    @Override
    public Optional<Content> open(Input input, Options options) throws IOException {
        Rows rows = new DelimitedRows(input.text(), Separator.detect(input.head(), new Vocabulary(options)));
        if (Separator.isDeclared(input.head())) {
            rows.next();
        }
        return Optional.of(Content.Book.of(rows));
    }
}
