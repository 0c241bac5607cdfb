package org.winrate.records.format;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Pattern;
import org.winrate.records.common.Options;
import org.winrate.records.common.Scratch;
import org.winrate.records.common.Text;

/** JSON and JSON Lines. An object that wraps its rows is copied, since its lists are read more than once. */
final class Json implements Format {
    private static final Pattern START = Pattern.compile("\\{|\\[\\s*+(?:[\\[\\]{\"\\d-]|true|false|null)|//");

    @Override
    public Optional<Content> open(Input input, Options options) throws IOException {
        String head = Text.clean(input.head());
        if (!START.matcher(head).lookingAt()) {
            return Optional.empty();
        }
        if (!JsonBook.isWrapper(head)) {
            return Optional.of(new Content.OneTable(JsonRows.ofDocument(input.text(), input.head())));
        }
        Scratch copy = input.newCopy();
        try (Writer out = new OutputStreamWriter(copy.appender(), StandardCharsets.UTF_8)) {
            input.text().transferTo(out);
        }
        return Optional.of(new JsonBook(copy.path(), options.sheet() != null));
    }
}
