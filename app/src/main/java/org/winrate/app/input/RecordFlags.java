package org.winrate.app.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.winrate.records.Order;
import org.winrate.records.RecordReader;
import org.winrate.records.Result;
import org.winrate.records.Results;

/** Reads the flags that say how to read a record file. */
public final class RecordFlags {
    public static final List<Flag> ALL =
            List.of(Flag.COLUMN, Flag.WIN, Flag.LOSS, Flag.TIE, Flag.WHERE, Flag.ORDER, Flag.SHEET, Flag.ENCODING);

    /** The values of {@code --order}. */
    private enum TypedOrder {
        AUTO,
        FILE,
        REVERSE
    }

    private RecordFlags() {}

    /** Reads the file that a flag names, and hands it over while it is open. */
    public static <T> T read(Inputs inputs, Flag file, boolean orderMatters, Use<T> use) {
        RecordReader reader = reader(inputs, orderMatters);
        return inputs.source(file).read(file, source -> {
            try (InputStream bytes = source.open();
                    Results results = reader.read(bytes)) {
                return use.apply(results);
            }
        });
    }

    /** What to do with a record. */
    public interface Use<T> {
        T apply(Results results) throws IOException;
    }

    private static RecordReader reader(Inputs inputs, boolean orderMatters) {
        RecordReader reader = RecordReader.create()
                .withOrder(
                        switch (inputs.or(Flag.ORDER, "auto").choice(TypedOrder.class)) {
                            case AUTO -> orderMatters ? Order.AUTO : Order.ANY;
                            case FILE -> Order.FILE;
                            case REVERSE -> Order.REVERSE;
                        });
        reader = inputs.optional(Flag.COLUMN)
                .map(Typed::text)
                .map(reader::withColumn)
                .orElse(reader);
        reader = inputs.optional(Flag.GROUP_BY)
                .map(Typed::text)
                .map(reader::withGroupBy)
                .orElse(reader);
        reader = inputs.optional(Flag.SHEET)
                .map(Typed::text)
                .map(reader::withSheet)
                .orElse(reader);
        reader = inputs.optional(Flag.ENCODING)
                .map(RecordFlags::charset)
                .map(reader::withEncoding)
                .orElse(reader);
        for (Result meaning : Result.values()) {
            reader = reader.withLabels(meaning, labels(inputs.all(Flag.valueOf(meaning.name()))));
        }
        for (Typed condition : inputs.all(Flag.WHERE)) {
            reader = filtered(reader, condition);
        }
        return reader;
    }

    /** A value counts whole as well as cut at its commas, since a label may have one in it. */
    private static List<String> labels(List<Typed> lists) {
        List<String> labels = new ArrayList<>();
        for (Typed list : lists) {
            if (list.text().isBlank()) {
                throw list.refusal("give one or more labels, like won,victory");
            }
            labels.add(list.text());
            list.split(",").stream()
                    .map(Typed::text)
                    .filter(label -> !label.isBlank())
                    .forEach(labels::add);
        }
        return labels;
    }

    private static RecordReader filtered(RecordReader reader, Typed condition) {
        String text = condition.text();
        int equals = text.indexOf('=');
        boolean negated = text.startsWith("!=", equals - 1);
        if (equals < (negated ? 2 : 1)) {
            throw condition.refusal("write COLUMN=VALUE or COLUMN!=VALUE, not " + condition.quoted());
        }
        String value = text.substring(equals + (text.startsWith("==", equals) ? 2 : 1));
        return negated
                ? reader.whereNot(text.substring(0, equals - 1), value)
                : reader.where(text.substring(0, equals), value);
    }

    private static Charset charset(Typed name) {
        try {
            return Charset.forName(
                    name.text().strip().replaceFirst("(?i)^latin-1$", "latin1").replaceFirst("(?i)-sig$", ""));
        } catch (IllegalArgumentException unknown) {
            throw name.refusal(
                    name.quoted() + " is not a known encoding; try utf-8, utf-16, windows-1251 or shift_jis");
        }
    }
}
