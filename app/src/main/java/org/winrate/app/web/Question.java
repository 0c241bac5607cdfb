package org.winrate.app.web;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.winrate.app.input.Flag;
import org.winrate.app.input.Inputs;
import org.winrate.app.input.Refusal;
import org.winrate.app.input.Source;
import org.winrate.app.render.SvgRenderer;

/** A request's query and body, as inputs. Whatever file it names, the bytes are the body's. */
record Question(Inputs inputs, int width) {
    private static final int MAX_QUERY = 8000;
    private static final int MAX_VALUE = 300;

    /** Throws IllegalArgumentException for what the page itself would never send. */
    static Question of(View view, @Nullable String query, byte[] body) {
        if (query != null && query.length() > MAX_QUERY) {
            throw new IllegalArgumentException("the address is past the limit of 8,000 characters");
        }
        Map<Flag, List<String>> values = new EnumMap<>(Flag.class);
        int width = SvgRenderer.WIDTH;
        for (String pair : query == null || query.isEmpty() ? new String[0] : query.split("&", -1)) {
            String[] parts = pair.split("=", 2);
            String value = URLDecoder.decode(parts.length > 1 ? parts[1] : "", StandardCharsets.UTF_8);
            if (parts[0].equals("width")) {
                width = Math.max(320, Math.min(SvgRenderer.WIDTH, Integer.parseInt(value)));
                continue;
            }
            Flag flag = Stream.of(Flag.values())
                    .filter(known -> field(known).equals(parts[0]) && view.allows(known))
                    .findAny()
                    .orElseThrow(() -> new IllegalArgumentException("this view has no such field"));
            // Numbers of thousands of digits take long to parse, and cannot be interrupted meanwhile.
            if (value.length() > MAX_VALUE || value.matches("(?s).*\\d[eE][-+]?0*[1-9]\\d{3}.*")) {
                throw Refusal.of(flag, "this is past the page's limit of 300 characters, and of 1e999");
            }
            values.computeIfAbsent(flag, absent -> new ArrayList<>()).add(value);
        }
        return new Question(new Inputs(values, name -> new Upload(name, body)), width);
    }

    /** Returns the name of a flag's field in the page. */
    static String field(Flag flag) {
        return flag.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static final class Upload implements Source {
        private final String name;
        private final byte[] bytes;

        Upload(String name, byte[] bytes) {
            this.name = name;
            this.bytes = bytes;
        }

        @Override
        public String name() {
            return name;
        }

        @Override
        public InputStream open() {
            return new ByteArrayInputStream(bytes);
        }
    }
}
