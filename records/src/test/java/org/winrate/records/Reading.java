package org.winrate.records;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.stream.Collectors;
import org.winrate.records.remark.Remark;

/** A record as a string of W, L and T, with what the reader said about it. */
record Reading(String results, String notes) {
    static Reading of(RecordReader reader, byte[] bytes) {
        try (Results read = reader.read(new ByteArrayInputStream(bytes))) {
            StringBuilder letters = new StringBuilder();
            read.forEach((group, result) -> letters.append(result.name().charAt(0)));
            return new Reading(
                    letters.toString(),
                    read.remarks().stream().map(Reading::withFlags).collect(Collectors.joining(" ")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Reading of(RecordReader reader, String text) {
        return of(reader, text.getBytes(StandardCharsets.UTF_8));
    }

    /** Words each setting as the cases do. */
    static String withFlags(Remark remark) {
        return remark.words(mention -> ("--"
                        + mention.setting().name().toLowerCase(Locale.ROOT).replace('_', '-') + " " + mention.value())
                .strip());
    }

    static Reading of(String text) {
        return of(RecordReader.create(), text);
    }
}
