package org.winrate.records;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;

/** Reads W/L, H/T or 1/0 in either case, with or without separators. */
public final class PlainSequence {
    private static final List<String> ALPHABETS = List.of("WL", "HT", "10");

    private PlainSequence() {}

    /** Hands each result to the consumer, in the order of the file. */
    public static void read(InputStream bytes, Consumer<Result> results) throws IOException {
        Reader text = new BufferedReader(new InputStreamReader(bytes, StandardCharsets.UTF_8));
        String alphabet = "";
        long line = 1;
        for (int c = text.read(); c >= 0; c = text.read()) {
            line += c == '\n' ? 1 : 0;
            if (Character.isWhitespace(c) || ",;\uFEFF".indexOf(c) >= 0) {
                continue;
            }
            int letter = Character.toUpperCase(c);
            if (alphabet.isEmpty()) {
                alphabet = ALPHABETS.stream()
                        .filter(a -> a.indexOf(letter) >= 0)
                        .findAny()
                        .orElse("");
            }
            if (alphabet.indexOf(letter) < 0) {
                throw new RecordException("line " + line + ": '" + (char) c
                        + "' is not an outcome; use one of W/L, H/T or 1/0 throughout");
            }
            results.accept(alphabet.indexOf(letter) == 0 ? Result.WIN : Result.LOSS);
        }
        if (alphabet.isEmpty()) {
            throw new RecordException("the file is empty; it should hold outcomes such as W and L");
        }
    }
}
