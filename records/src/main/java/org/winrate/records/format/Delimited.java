package org.winrate.records.format;

import java.io.IOException;
import java.util.Optional;
import org.winrate.records.cell.Vocabulary;
import org.winrate.records.common.Options;

/** CSV and its relatives: any text that no other format has taken. */
final class Delimited implements Format {
    @Override
    public Optional<Content> open(Input input, Options options) throws IOException {
        String head = input.head();
        char separator = Separator.detect(head, new Vocabulary(options));
        boolean padded = Separator.isPadded(head, separator);
        Table.Source rows = separator == ' '
                ? new DelimitedRows(input.text(), separator, padded, 0)
                : new UnquotedRows(input.text(), separator, padded);
        if (Separator.isDeclared(head)) {
            rows.next();
        }
        return Optional.of(new Content.OneTable(new Table(rows)));
    }
}
