package org.winrate.app.render;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.winrate.app.report.Rows;

/** An array of flat objects, one to a line. */
public final class JsonRenderer {
    private JsonRenderer() {}

    public static void write(Rows<?> rows, Writer out) throws IOException {
        List<String> names = rows.names();
        out.write('[');
        for (int index = 0; index < rows.size(); index++) {
            List<@Nullable Object> values = rows.row(index);
            out.write(index == 0 ? "\n  {" : ",\n  {");
            for (int i = 0; i < names.size(); i++) {
                out.write((i == 0 ? "\"" : ", \"") + names.get(i) + "\": " + literal(values.get(i)));
            }
            out.write('}');
        }
        out.write("\n]\n");
    }

    /** Returns text as a JSON string. */
    public static String string(String text) {
        // The encoder leaves DEL and the C1 controls alone. Their printable form is a JSON escape too.
        return '"'
                + TextRenderer.printable(
                        new String(JsonStringEncoder.getInstance().quoteAsString(text)))
                + '"';
    }

    private static String literal(@Nullable Object value) {
        if (value == null) {
            return "null";
        }
        String text = Scalars.text(value);
        if (value instanceof String) {
            return string(text);
        }
        boolean quoted = value instanceof BigDecimal || (value instanceof Double number && number.isInfinite());
        return quoted ? '"' + text + '"' : text;
    }
}
