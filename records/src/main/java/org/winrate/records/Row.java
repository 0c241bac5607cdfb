package org.winrate.records;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One row of trimmed cells, and where it came from. A cell past the end is empty. */
final class Row {
    static final int MAX_CELLS = 1 << 14;

    private final String unit;
    private final long number;
    private final @Nullable String[] cells;
    private final char[] block;
    private final int[] bounds;

    /** Takes over the cells. The unit is what the number counts: a line, a row or an item. */
    Row(String unit, long number, String[] cells) {
        this(unit, number, cells, new char[0], new int[0]);
    }

    /** Takes each cell from between two separators in a block, but only when it is asked for: most never are. */
    Row(long line, char[] block, int[] bounds) {
        this("line", line, new String[bounds.length - 1], block, bounds);
    }

    private Row(String unit, long number, @Nullable String[] cells, char[] block, int[] bounds) {
        this.unit = unit;
        this.number = number;
        this.cells = cells;
        this.block = block;
        this.bounds = bounds;
    }

    static RecordException tooWide(String place) {
        return new RecordException(place + ": the row is past the limit of 16,384 cells or 8 MB");
    }

    String cell(int column) {
        if (column >= cells.length) {
            return "";
        }
        String cell = cells[column];
        if (cell == null) {
            cell = Text.clean(new String(block, bounds[column] + 1, bounds[column + 1] - bounds[column] - 1));
            cells[column] = cell;
        }
        return cell;
    }

    List<String> cells() {
        return IntStream.range(0, cells.length).mapToObj(this::cell).toList();
    }

    int size() {
        return cells.length;
    }

    /** Returns the number of cells up to the last that is not empty. */
    int width() {
        int width = cells.length;
        while (width > 0 && cell(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    /** Returns whether it is empty, or a rule drawn with dashes. */
    boolean isBlank() {
        if (bounds.length > 1 && bounds[1] > bounds[0] + 1 && Character.isLetterOrDigit(block[bounds[0] + 1])) {
            return false;
        }
        for (int column = 0; column < cells.length; column++) {
            String cell = cell(column);
            if (!cell.isEmpty()
                    && ("-=:".indexOf(cell.charAt(0)) < 0 || cell.length() < 3 || !cell.matches("[-=:+ ]++"))) {
                return false;
            }
        }
        return true;
    }

    long number() {
        return number;
    }

    String place() {
        return unit + " " + number;
    }
}
