package org.winrate.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import java.io.ByteArrayInputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;

/** One run of the command line, in this process. */
record Run(int status, String out, String err) {
    static Run of(String line) {
        return piping("", line);
    }

    static Run piping(String input, String line) {
        return of(input.getBytes(StandardCharsets.UTF_8), line.isEmpty() ? List.of() : List.of(line.split(" ", -1)));
    }

    static Run of(byte[] input, List<String> args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = new Main(new Console(
                        new ByteArrayInputStream(input),
                        out,
                        new PrintWriter(err),
                        Console.WIDTH,
                        /* terminal= */ false))
                .run(args);
        return new Run(status, out.toString(), err.toString());
    }

    static List<Map<String, String>> rows(String line) {
        return of(line + " --format csv").rows();
    }

    static Map<String, String> row(String line) {
        List<Map<String, String>> rows = rows(line);
        assertThat(rows).hasSize(1);
        return rows.get(0);
    }

    List<Map<String, String>> rows() {
        assertThat(status).as(err).isZero();
        return CsvReader.builder().ofNamedCsvRecord(out).stream()
                .map(row -> row.getFieldsAsMap())
                .toList();
    }

    /** Returns the answer with its lines joined and its padding gone. */
    String prose() {
        assertThat(status).as(err).isZero();
        return out.replaceAll("\\s+", " ");
    }

    void isRefusedWith(String... words) {
        assertThat(status).as(out + err).isEqualTo(2);
        assertThat(out).isEmpty();
        assertThat(err).contains(words).doesNotContain("Exception").hasLineCount(1);
    }
}
