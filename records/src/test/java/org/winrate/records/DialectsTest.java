package org.winrate.records;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Any record, written in any supported dialect, reads back the same; and no bytes at all can crash the reader. */
class DialectsTest {
    private static final List<List<String>> LABELS = List.of(
            List.of("W", "L", "T"),
            List.of("win", "LOSS", " Draw "),
            List.of("Won", "Lost", "push"),
            List.of("victory", "defeat", "tie"),
            List.of("TRUE", "FALSE", "draw"),
            List.of("yes", "no", "tie"),
            List.of("1", "0", "0.5"),
            List.of("1", "-1", "0"),
            List.of("W5-2", "L, 80-95", "T 4-4"),
            List.of("$1,062.50", "$(41.00)", "$0.00"),
            List.of("1.250,00 €", "−900,10 €", "0,00 €"),
            List.of("1 204.50", "17.25-", "0"),
            List.of("0.7%", "-1.1%", "0%"));
    private static final List<String> DATES = List.of(
            "yyyy-MM-dd",
            "dd.MM.yyyy HH:mm",
            "M/d/yyyy h:mm a",
            "EEE, d MMM yyyy",
            "yyyy/MM/dd'T'HH:mm:ss'Z'",
            "d-MMM-yy");
    private static final List<String> ENCODINGS = List.of("UTF-8", "UTF-16", "UTF-16LE", "UTF-32BE", "windows-1252");

    @Provide
    Arbitrary<String> records() {
        return Arbitraries.strings().withChars("WLT").ofMaxLength(40).map(rest -> "WL" + rest);
    }

    private static <T> T pick(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** Rows of a date, a name and the outcome. They start on the 13th, so that day and month cannot be confused. */
    private static List<List<String>> rows(String record, Random random) {
        List<String> labels = pick(random, LABELS);
        var format = DateTimeFormatter.ofPattern(pick(random, DATES), Locale.ENGLISH);
        List<List<String>> rows = new ArrayList<>();
        for (int i = 0; i < record.length(); i++) {
            rows.add(List.of(
                    format.format(LocalDateTime.of(2025, 12, 13, 15, 30).plusDays(i)),
                    pick(random, List.of("Café", "a, b", "c;d", "x|y", "say \"hi\"")),
                    labels.get("WLT".indexOf(record.charAt(i)))));
        }
        if (random.nextBoolean()) {
            Collections.reverse(rows);
        }
        return rows;
    }

    private static byte[] encode(String text, Random random) {
        Charset charset = Charset.forName(pick(random, ENCODINGS));
        boolean marked = charset.name().equals("UTF-32BE") || (charset.name().equals("UTF-8") && random.nextBoolean());
        return ((marked ? "\uFEFF" : "") + (charset.newEncoder().canEncode(text) ? text : text.replace('−', '-')))
                .getBytes(charset);
    }

    private static byte[] delimited(String record, Random random) {
        String separator = pick(random, List.of(",", ";", "\t", "|"));
        boolean alwaysQuoted = random.nextBoolean();
        List<List<String>> rows = new ArrayList<>(rows(record, random));
        if (random.nextInt(4) > 0) {
            List<String> header = List.of("Date", "Name", "Result");
            rows.addAll(
                    random.nextInt(rows.size()) + 1, random.nextInt(4) == 0 ? List.of(header, List.of("")) : List.of());
            rows.add(0, header);
            rows.addAll(0, random.nextBoolean() ? List.of(List.of("Report for March"), List.of("")) : List.of());
        }
        String lineEnd = pick(random, List.of("\n", "\r\n", "\r"));
        return encode(
                rows.stream()
                        .map(row -> row.stream()
                                .map(cell -> alwaysQuoted || cell.contains(separator) || cell.contains("\"")
                                        ? '"' + cell.replace("\"", "\"\"") + '"'
                                        : cell)
                                .collect(Collectors.joining(separator)))
                        .collect(Collectors.joining(lineEnd)),
                random);
    }

    private static byte[] json(String record, Random random) {
        Stream<String> objects = rows(record, random).stream()
                .map(row -> "{\"date\": \"" + row.get(0) + "\", \"result\": \"" + row.get(2) + "\"}");
        return encode(
                switch (random.nextInt(3)) {
                    case 0 -> objects.collect(Collectors.joining("\n"));
                    case 1 -> objects.collect(Collectors.joining(",", "[", "]"));
                    default -> objects.collect(Collectors.joining(",\n", "{\"rows\": [\n", "]}"));
                },
                random);
    }

    private static byte[] plain(String record, Random random) {
        boolean letters = random.nextBoolean();
        List<String> labels = letters ? List.of("W", "l", "T") : pick(random, LABELS.subList(0, 8));
        String separator = pick(random, letters ? List.of("", " ", "-") : List.of(" ", ", ", ";", "\n", "\r\n"));
        return encode(
                record.chars().mapToObj(c -> labels.get("WLT".indexOf(c))).collect(Collectors.joining(separator)),
                random);
    }

    private static byte[] anyDialect(String record, Random random) {
        return switch (random.nextInt(6)) {
            case 0 -> json(record, random);
            case 1 -> plain(record, random);
            case 2 ->
                WorkbookTest.workbook(book -> WorkbookTest.fill(book.newWorksheet("Games"), rows(record, random)));
            default -> delimited(record, random);
        };
    }

    @Property(seed = "1", tries = 1500)
    void anyDialectReadsBackTheSame(@ForAll("records") String record, @ForAll long seed) {
        byte[] file = anyDialect(record, new Random(seed));
        assertThat(readOrRefusal(file))
                .as(new String(file, StandardCharsets.UTF_8))
                .isEqualTo(record);
    }

    @Property(seed = "2", tries = 2000)
    void damagedFilesGetAResultOrARefusal(@ForAll("records") String record, @ForAll long seed) {
        Random random = new Random(seed);
        byte[] file = anyDialect(record, random);
        for (int hits = 1 + random.nextInt(4); hits > 0; hits--) {
            file[random.nextInt(file.length)] = (byte)
                    (random.nextBoolean()
                            ? random.nextInt(256)
                            : pick(random, List.of('"', ',', '\n', '[', '{', '0', ':', ' ')));
        }
        assertAnswered(random.nextInt(4) == 0 ? Arrays.copyOf(file, random.nextInt(file.length)) : file);
    }

    @Property(seed = "3", tries = 2000)
    void anyBytesGetAResultOrARefusal(@ForAll byte[] bytes, @ForAll long seed) {
        assertAnswered(bytes);
        String alphabet = "WLT10,;\t\n\n\"' -.:[]{}#(é$%";
        assertAnswered(new Random(seed)
                .ints(bytes.length % 24, 0, alphabet.length())
                .mapToObj(i -> alphabet.substring(i, i + 1))
                .collect(Collectors.joining())
                .getBytes(StandardCharsets.UTF_8));
    }

    private static void assertAnswered(byte[] file) {
        assertThat(readOrRefusal(file))
                .as(new String(file, StandardCharsets.UTF_8))
                .isNotBlank()
                .doesNotContain("Exception");
    }

    private static String readOrRefusal(byte[] file) {
        try {
            return Reading.of(RecordReader.create(), file).results();
        } catch (RecordException refusal) {
            return refusal.getMessage();
        }
    }
}
