package org.winrate.records.format;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.winrate.records.common.Text;
import org.winrate.records.common.Unreadable;
import org.winrate.records.remark.Setting;

/** A JSON object that wraps its rows, as web services send them. Each array in it is a table, named by its path. */
final class JsonBook implements Book {
    private static final int MAX_TABLES = 50;

    private final Path file;
    private final List<String> names = new ArrayList<>();
    private final List<JsonParser> opened = new ArrayList<>();

    JsonBook(Path file, boolean chosen) throws IOException {
        this.file = file;
        Map<Long, String> listsByLength = new HashMap<>();
        try (JsonParser parser = JsonRows.FACTORY.createParser(Files.newBufferedReader(file))) {
            try {
                for (String name = nextArray(parser); name != null; name = nextArray(parser)) {
                    long values = 0;
                    boolean empty = true;
                    for (; parser.nextToken() != JsonToken.END_ARRAY; parser.skipChildren()) {
                        values += parser.currentToken().isScalarValue() ? 1 : 0;
                        empty = false;
                    }
                    String twin = values > 1 ? listsByLength.put(values, name) : null;
                    if (twin != null && !chosen) {
                        throw new Unreadable(
                                        Text.quote(twin) + " and " + Text.quote(name)
                                                + " look like columns stored apart;"
                                                + " export one object for each trial, or read one list in file order with ",
                                        Setting.SHEET)
                                .offering(Setting.SHEET, List.of(twin, name));
                    }
                    add(name, empty);
                }
            } catch (JsonProcessingException e) {
                throw JsonRows.refusal(e, parser);
            }
        }
    }

    private void add(String name, boolean empty) {
        if (names.contains(name) || names.size() == MAX_TABLES) {
            throw new Unreadable("it has several lists named " + Text.quote(name) + ", or is past the limit of "
                    + MAX_TABLES + " lists; export one array of rows");
        }
        if (!empty) {
            names.add(name);
        }
    }

    /** Returns whether the text is one object with an array in it, and not one row or the first of many. */
    static boolean isWrapper(String head) throws IOException {
        return JsonRows.opensTheOnlyValue(head, JsonToken.START_OBJECT) && head.contains("[");
    }

    private static @Nullable String nextArray(JsonParser parser) throws IOException {
        for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
            if (token == JsonToken.START_ARRAY) {
                return parser.getParsingContext()
                        .pathAsPointer()
                        .toString()
                        .replaceFirst("^/", "")
                        .replace('/', '.');
            }
        }
        return null;
    }

    @Override
    public List<String> names() {
        return names;
    }

    @Override
    public Table open(String name) throws IOException {
        JsonParser parser = JsonRows.FACTORY.createParser(Files.newBufferedReader(file));
        opened.add(parser);
        for (String found = nextArray(parser); found != null && !found.equals(name); found = nextArray(parser)) {
            parser.skipChildren();
        }
        return new Table(new JsonRows(parser, /* inArray= */ true, /* toTheEnd= */ false));
    }

    @Override
    public void close() throws IOException {
        for (JsonParser parser : opened) {
            parser.close();
        }
    }
}
