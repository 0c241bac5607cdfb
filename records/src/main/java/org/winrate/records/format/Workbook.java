package org.winrate.records.format;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.winrate.records.cell.Cell;
import org.winrate.records.common.Text;
import org.winrate.records.common.Unreadable;

/** An XLSX workbook. A formula counts as its stored value, and hidden rows count like any other. */
public final class Workbook implements Book {
    private static final long MAX_UNPACKED = 1L << 30;

    /** Shared strings and styles are held in memory, unlike the sheets. */
    private static final long MAX_HELD = 64L << 20;

    private static final int MAX_SHEETS = 200;
    private static final Pattern NOT_FORMAT_CODE = Pattern.compile("\"[^\"]*+\"|\\[[^]]*+]|\\\\.|(?i)general");

    private final ReadableWorkbook workbook;
    private final Map<String, Sheet> sheets = new LinkedHashMap<>();
    private final Map<String, String> formatCodes = new HashMap<>();

    private Workbook(ReadableWorkbook workbook) {
        this.workbook = workbook;
        workbook.getSheets().limit(MAX_SHEETS).forEach(sheet -> sheets.put(String.valueOf(sheet.getName()), sheet));
    }

    static void copy(InputStream in, OutputStream out) throws IOException {
        byte[] buffer = new byte[1 << 16];
        long total = 0;
        for (int got = in.read(buffer); got >= 0; got = in.read(buffer)) {
            total = checkSize(total + got, MAX_UNPACKED);
            out.write(buffer, 0, got);
        }
    }

    static Workbook open(Path file) {
        return guarded(() -> {
            checkEntries(file);
            return new Workbook(new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true)));
        });
    }

    /** Goes by the declared sizes first, which is quick, and then makes sure that they are true. */
    private static void checkEntries(Path file) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            List<? extends ZipEntry> entries = zip.stream().toList();
            Set<String> names = entries.stream().map(ZipEntry::getName).collect(Collectors.toSet());
            if (names.stream().noneMatch(name -> name.matches("(?i)/?xl[/\\\\]workbook\\d*\\.xml"))) {
                throw Foreign.zip(names);
            }
            long total = 0;
            for (ZipEntry entry : entries) {
                total = checkSize(total + checkSize(entry.getSize(), MAX_UNPACKED), MAX_UNPACKED);
                if (entry.getName().matches("(?i).*(sharedStrings|styles|workbook).*")) {
                    checkSize(entry.getSize(), MAX_HELD);
                }
            }
            for (ZipEntry entry : entries) {
                try (InputStream in = zip.getInputStream(entry)) {
                    checkContent(in, entry);
                }
            }
        }
    }

    private static void checkContent(InputStream in, ZipEntry entry) throws IOException {
        byte[] buffer = new byte[1 << 16];
        boolean xml = entry.getName().endsWith(".xml");
        long size = 0;
        long sinceTag = 0;
        for (int got = in.read(buffer); got >= 0; got = in.read(buffer)) {
            size += got;
            if (size > entry.getSize()) {
                throw new Unreadable(
                        "the workbook unpacks to more than it declares, which is past the limit; save it again");
            }
            sinceTag = xml && new String(buffer, 0, got, StandardCharsets.ISO_8859_1).indexOf('<') < 0
                    ? sinceTag + got
                    : 0;
            if (sinceTag > 6L * Text.MAX_CELL) {
                throw Text.cellTooLong("the workbook");
            }
        }
    }

    private static long checkSize(long size, long limit) {
        if (size < 0 || size > limit) {
            throw new Unreadable("the workbook is past the limit of " + Text.size(MAX_UNPACKED) + " unpacked, or "
                    + Text.size(MAX_HELD) + " of distinct text; save the sheet as CSV");
        }
        return size;
    }

    @Override
    public List<String> names() {
        return List.copyOf(sheets.keySet());
    }

    @Override
    public boolean isVisible(String name) {
        return Objects.requireNonNull(sheets.get(name)).getVisibility() == SheetVisibility.VISIBLE;
    }

    @Override
    @SuppressWarnings("StreamResourceLeak") // closed with the workbook
    public Table open(String name) throws IOException {
        var rows = guarded(
                () -> Objects.requireNonNull(sheets.get(name)).openStream().iterator());
        return new Table(() -> guarded(rows::hasNext) ? convert(guarded(rows::next)) : null);
    }

    private Row convert(org.dhatim.fastexcel.reader.Row row) {
        String place = "row " + row.getRowNum();
        if (row.getCellCount() > Row.MAX_CELLS) {
            throw Row.tooWide(place);
        }
        List<Cell> cells = new ArrayList<>();
        for (int i = 0; i < row.getCellCount(); i++) {
            cells.add(row.getOptionalCell(i).map(this::typed).orElse(Cell.EMPTY));
            if (cells.get(i).text().length() > Text.MAX_CELL) {
                throw Text.cellTooLong(place);
            }
        }
        return new Row("row", row.getRowNum(), cells);
    }

    private Cell typed(org.dhatim.fastexcel.reader.Cell cell) {
        Object value = cell.getValue();
        if (value == null) {
            if (cell.getType() == CellType.FORMULA && !"".equals(cell.getRawValue())) {
                return new Cell("=" + cell.getFormula(), Cell.Type.FORMULA);
            }
            return cell.getType() == CellType.ERROR
                    ? Cell.of(Objects.requireNonNullElse(cell.getRawValue(), "#ERROR"))
                    : Cell.EMPTY;
        }
        if (!(value instanceof BigDecimal number)) {
            return Cell.of(Text.clean(value.toString()));
        }
        String code = formatCodes.computeIfAbsent(
                String.valueOf(cell.getDataFormatString()),
                format -> NOT_FORMAT_CODE.matcher(format).replaceAll("").toLowerCase(Locale.ROOT));
        double days = number.doubleValue();
        if (code.chars().anyMatch(c -> "dyhs".indexOf(c) >= 0) && days >= 0 && days < 2_900_000) {
            LocalDate start = workbook.isDate1904() ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
            LocalDateTime moment = start.atStartOfDay().plus(Duration.ofMillis(Math.round(days * 86_400_000)));
            return new Cell(
                    days < 1
                            ? moment.toLocalTime().toString()
                            : moment.toString().replaceFirst("T00:00$", ""),
                    Cell.Type.DATE);
        }
        return new Cell(code.contains("%") ? number.scaleByPowerOfTen(2) + "%" : number.toString(), Cell.Type.NUMBER);
    }

    @Override
    public void close() throws IOException {
        workbook.close();
    }

    private interface Step<T> {
        T run() throws IOException;
    }

    /** A damaged workbook makes the library throw almost anything. */
    private static <T> T guarded(Step<T> step) {
        try {
            return step.run();
        } catch (Unreadable e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new Unreadable(
                    "this is a damaged workbook or zip archive; open it in a spreadsheet and save it again, or as CSV");
        }
    }
}
