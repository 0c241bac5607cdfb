package org.winrate.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbookTest {
    static byte[] workbook(Consumer<Workbook> content) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "test", "1.0")) {
            content.accept(book);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    static void fill(Worksheet sheet, List<List<String>> rows) {
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < rows.get(row).size(); column++) {
                sheet.value(row, column, rows.get(row).get(column));
            }
        }
    }

    private static byte[] zip(String entry, int megabytes) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry(entry));
            for (int i = 0; i < megabytes; i++) {
                zip.write(new byte[1 << 20]);
            }
        }
        return bytes.toByteArray();
    }

    /** Returns a workbook of one sheet, with its parts at the given paths and a column of these cells under "Profit". */
    private static byte[] parts(String main, String target, String sheetPath, String calculation, String... cells)
            throws IOException {
        String link = "<Relationships><Relationship Id='a' Type='x/%s' Target='%s'/></Relationships>";
        Map<String, String> parts = Map.of(
                "_rels/.rels",
                link.formatted("officeDocument", main),
                main,
                "<workbook><sheet name='S' id='a'/>" + (calculation.startsWith("<calc") ? calculation : "")
                        + "</workbook>",
                main.replaceFirst("[^/]*$", "_rels/$0.rels"),
                link.formatted("worksheet", target),
                sheetPath,
                "<worksheet><row><c t='str'><v>Profit</v></c></row><row><c>" + String.join("</c></row><row><c>", cells)
                        + "</c></row>" + (calculation.startsWith("<sheet") ? calculation : "") + "</worksheet>");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    @ParameterizedTest
    @CsvSource({
        "xl/workbook.xml, ./worksheets/s.xml, xl/worksheets/s.xml",
        "xl/workbook.xml, ../xl/a/../worksheets/s.xml, xl/worksheets/s.xml",
        "xl/workbook.xml, /xl/./s.xml, xl/s.xml",
        "xl/workbook.xml, ../my%20sheet.xml, my sheet.xml",
        "xl/workbook.xml, my%20sheet.xml, xl/my%20sheet.xml",
        "xl/workbook.xml, лист.xml, xl/%D0%BB%D0%B8%D1%81%D1%82.xml",
        "xl/workbook.xml, caf%c3%a9.xml, xl/café.xml",
        "xl/workbook.xml, 5%2520+.xml, xl/5%2520+.xml",
        "xl/workbook.xml, S.XML#top, xl/s.xml",
        "book.xml, sheets/s.xml, sheets/s.xml",
        "book.xml, xl/workbook1.xml, xl/workbook1.xml",
        "xl/book.xml, ..\\sheets\\s.xml, sheets/s.xml"
    })
    void findsAPartByAnyPathThatLeadsToIt(String main, String target, String sheetPath) throws IOException {
        byte[] file = parts(main, target, sheetPath, "", "<v>5</v>", "<v>-3</v>");
        assertThat(Reading.of(RecordReader.create(), file).results()).isEqualTo("WL");
    }

    @ParameterizedTest
    @CsvSource({"calcPr, 0", "calcPr, 0.0", "calcPr, 0E0", "sheetCalcPr, 0.00"})
    void refusesFormulasThatAreAllZeroAndAwaitCalculation(String element, String zero) throws IOException {
        String cell = "<f>B1</f><v>" + zero + "</v>";
        byte[] file =
                parts("xl/workbook.xml", "s.xml", "xl/s.xml", "<" + element + " fullCalcOnLoad='1'/>", cell, cell);
        assertThatThrownBy(() -> Reading.of(RecordReader.create(), file)).hasMessageContaining("formula");
    }

    @Test
    void leavesOutARowOfUnits() {
        Reading reading = Reading.of(
                RecordReader.create(),
                workbook(book -> fill(
                        book.newWorksheet("Trades"),
                        List.of(
                                List.of("Size", "Profit"),
                                List.of("lots", "USD"),
                                List.of("2", "5.5"),
                                List.of("1", "-3")))));
        assertThat(reading.results()).isEqualTo("WL");
        assertThat(reading.notes()).contains("1 row of units");
    }

    @Test
    void readsRealDatesAndNumbersAwayFromTheCorner() {
        byte[] file = workbook(book -> {
            fill(book.newWorksheet("About"), List.of(List.of("Exported for Ann")));
            Worksheet sheet = book.newWorksheet("Trades");
            fill(sheet, List.of(List.of("Statement"), List.of(), List.of("", "Closed", "Net", "Gain")));
            for (int i = 0; i < 3; i++) {
                sheet.value(3 + i, 1, LocalDate.of(2026, 3, 9 - i));
                sheet.style(3 + i, 1).format("d/m/yy").set();
                sheet.value(3 + i, 2, 1.5 - i);
                sheet.value(3 + i, 3, 0.01);
                sheet.style(3 + i, 3).format("0.0%").set();
            }
        });
        Reading reading = Reading.of(RecordReader.create(), file);
        assertThat(reading.results()).isEqualTo("LWW");
        assertThat(reading.notes()).contains("'Trades'", "'Net'", "from the bottom");
    }

    @Test
    void givesAmountsAsTheyWereTypedButNoneIfAProfitIsMerged() throws IOException {
        for (boolean merged : List.of(false, true)) {
            byte[] file = workbook(book -> {
                Worksheet sheet = book.newWorksheet("Bets");
                fill(sheet, List.of(List.of("result", "profit"), List.of("L"), List.of("W"), List.of("W")));
                sheet.value(1, 1, new BigDecimal("-0.10000000000000001"));
                sheet.value(2, 1, new BigDecimal("12.300000000000001"));
                if (merged) {
                    sheet.range(2, 1, 3, 1).merge();
                } else {
                    sheet.value(3, 1, new BigDecimal("1.125"));
                }
            });
            try (Results results = RecordReader.create().read(new ByteArrayInputStream(file))) {
                assertThat(AmountsTest.trials(results).stream()
                                .flatMap(trial -> trial.amount().stream())
                                .map(BigDecimal::toString))
                        .isEqualTo(merged ? List.of() : List.of("-0.1", "12.3", "1.125"));
            }
        }
    }

    @Test
    void asksWhichOfTwoLikelySheets() {
        byte[] file = workbook(book -> {
            fill(book.newWorksheet("2025"), List.of(List.of("result"), List.of("W")));
            fill(book.newWorksheet("2026"), List.of(List.of("result"), List.of("L")));
        });
        assertThatThrownBy(() -> Reading.of(RecordReader.create(), file))
                .isInstanceOfSatisfying(RecordException.class, e -> {
                    assertThat(e.choices()).containsExactly("2025", "2026");
                    assertThat(e.option()).contains("--sheet");
                    assertThat(e).hasMessageNotContaining("--");
                });
        assertThat(Reading.of(RecordReader.create().withSheet("2026"), file).results())
                .isEqualTo("L");
    }

    @Test
    void refusesAFormulaThatWasNeverCalculated() {
        byte[] file = workbook(book -> {
            Worksheet sheet = book.newWorksheet("Games");
            fill(sheet, List.of(List.of("result"), List.of("W"), List.of("L")));
            sheet.formula(3, 0, "A2");
        });
        assertThatThrownBy(() -> Reading.of(RecordReader.create(), file)).hasMessageContaining("row 4: '=A2'");
    }

    @ParameterizedTest
    @CsvSource({
        "content.xml,0,OpenDocument",
        "word/document.xml,0,Word",
        "a.csv,0,unpack it",
        "xl/workbook.xml,65,limit",
        "xl/workbook.xml,0,damaged"
    })
    void namesOtherZipFilesAndRefusesHugeOnes(String entry, int megabytes, String words) throws IOException {
        byte[] file = zip(entry, megabytes);
        assertThatThrownBy(() -> Reading.of(RecordReader.create(), file))
                .isInstanceOf(RecordException.class)
                .hasMessageContaining(words);
    }
}
