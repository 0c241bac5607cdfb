package org.winrate.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One record, as other programs write it. {@code written/make.py} makes the files. */
class WrittenByOthersTest {
    private static final Path FOLDER = Path.of("src/test/resources/written");

    static List<Path> files() throws IOException {
        try (Stream<Path> all = Files.list(FOLDER)) {
            return all.filter(file -> !file.toString().matches(".*(\\.py|uncalculated.*)"))
                    .sorted()
                    .toList();
        }
    }

    private static Reading read(RecordReader reader, String name) throws IOException {
        return Reading.of(reader, Files.readAllBytes(FOLDER.resolve(name)));
    }

    @ParameterizedTest
    @MethodSource("files")
    void eachReadsTheSame(Path file) throws IOException {
        assertThat(Reading.of(RecordReader.create(), Files.readAllBytes(file)).results())
                .isEqualTo("WLTWLW");
    }

    @ParameterizedTest
    @ValueSource(strings = {"openpyxl-uncalculated.xlsx", "xlsxwriter-uncalculated.xlsx"})
    void formulasWithNoValuesAreRefused(String name) {
        assertThatThrownBy(() -> read(RecordReader.create(), name))
                .hasMessageContainingAll("row 2", "never calculated");
    }

    @Test
    void aMergedCellCountsForEachOfItsRows() throws IOException {
        assertThat(read(RecordReader.create().where("Player", "Ann"), "xlsxwriter-merged.xlsx")
                        .results())
                .isEqualTo("WLTW");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "UTF-16LE", "windows-1251", "UTF-8"})
    void aPageIsDecodedByItsMarkOrItsOwnWord(String encoding) {
        String page =
                "<html><head><meta http-equiv=\"Content-Type\" content=\"text/html; charset=" + encoding + "\"></head>"
                        + "<table><tr><td>Символ<td>Прибыль<tr><td>Золото<td>5.00<tr><td>Нефть<td>3.00<tr><td>Золото<td>-2.00</table>";
        assertThat(Reading.of(RecordReader.create().where("Символ", "Золото"), page.getBytes(Charset.forName(encoding)))
                        .results())
                .isEqualTo("WL");
    }
}
