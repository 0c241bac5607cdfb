package org.winrate.records;

import java.util.List;

/** One row of trimmed cells, and where it came from. A cell past the end is empty. */
final class Row {
    static final int MAX_CELLS = 1 << 14;

    private final String unit;
    private final long number;
    private final String[] cells;

    /** Takes over the cells. The unit is what the number counts: a line, a row or an item. */
    Row(String unit, long number, String[] cells) {
        this.unit = unit;
        this.number = number;
        this.cells = cells;
    }

    static RecordException tooWide(String place) {
        return new RecordException(place + ": the row is past the limit of 16,384 cells or 8 MB");
    }

    String cell(int column) {
        return column < cells.length ? cells[column] : "";
    }

    List<String> cells() {
        return List.of(cells);
    }

    /** Returns the number of cells up to the last that is not empty. */
    int width() {
        int width = cells.length;
        while (width > 0 && cells[width - 1].isEmpty()) {
            width--;
        }
        return width;
    }

    /** Returns whether it is empty, or a rule drawn with dashes. */
    boolean isBlank() {
        for (String cell : cells) {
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
