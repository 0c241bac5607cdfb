package org.winrate.records.format;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Pattern;
import org.winrate.records.common.Options;
import org.winrate.records.common.Scratch;
import org.winrate.records.common.Text;

/** JSON and JSON Lines. A file that may be one object is copied, since it has to be looked over before it is read. */
final class Json implements Format {
    private static final Pattern START = Pattern.compile("\\{|\\[\\s*+(?:[\\[\\]{\"\\d-]|true|false|null|NaN)|//");

    @Override
    public Optional<Content> open(Input input, Options options) throws IOException {
        String head = Text.clean(input.head());
        if (!START.matcher(head).lookingAt()) {
            return Optional.empty();
        }
        if (!JsonRows.opensTheOnlyValue(head, JsonToken.START_OBJECT)) {
            JsonParser parser = JsonRows.FACTORY.createParser(input.text());
            boolean inArray = JsonRows.opensTheOnlyValue(head, JsonToken.START_ARRAY);
            try {
                if (inArray) {
                    parser.nextToken();
                }
            } catch (JsonProcessingException e) {
                throw JsonRows.refusal(e, parser);
            }
            return Optional.of(Content.Book.of(new JsonRows(parser, inArray, /* toTheEnd= */ true)));
        }
        Scratch copy = input.newCopy();
        try (Writer out = new OutputStreamWriter(copy.appender(), StandardCharsets.UTF_8)) {
            input.text().transferTo(out);
        }
        return Optional.of(new JsonObject(copy.path()).book());
    }
}
