package org.winrate.records.format;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.winrate.records.cell.Amount;
import org.winrate.records.cell.Cell;
import org.winrate.records.common.Text;
import org.winrate.records.common.Unreadable;

/** One row of trimmed cells, and where it came from. A cell past the end is empty. */
public final class Row {
    static final int MAX_CELLS = 1 << 14;
    static final int MAX_CHARS = 8 << 20;
    private static final Cell.Type[] UNTYPED = {};

    private final String unit;
    private final long number;
    private final @Nullable String[] cells;
    private final Cell.Type[] types;
    private final char[] block;
    private final int[] bounds;

    /** Takes over the cells. The unit is what the number counts: a line, a row or an item. */
    Row(String unit, long number, String[] cells) {
        this(unit, number, cells, UNTYPED, new char[0], new int[0]);
    }

    /** For a format that gives its cells types. */
    Row(String unit, long number, List<Cell> cells) {
        this(
                unit,
                number,
                cells.stream().map(Cell::text).toArray(String[]::new),
                cells.stream().map(Cell::type).toArray(Cell.Type[]::new),
                new char[0],
                new int[0]);
    }

    /** Takes each cell from between two separators in a block, but only when it is asked for: most never are. */
    Row(long line, char[] block, int[] bounds) {
        this("line", line, new String[bounds.length - 1], UNTYPED, block, bounds);
    }

    private Row(String unit, long number, @Nullable String[] cells, Cell.Type[] types, char[] block, int[] bounds) {
        this.unit = unit;
        this.number = number;
        this.cells = cells;
        this.types = types;
        this.block = block;
        this.bounds = bounds;
    }

    static Unreadable tooWide(String place) {
        return new Unreadable(place + ": the row is past the limit of " + Text.count(MAX_CELLS) + " cells or "
                + Text.size(MAX_CHARS));
    }

    public String cell(int column) {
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

    public Cell typed(int column) {
        return new Cell(cell(column), column < types.length ? types[column] : Cell.Type.TEXT);
    }

    public @Nullable Amount amount(int column) {
        return typed(column).amount();
    }

    public List<String> cells() {
        String[] all = new String[cells.length];
        Arrays.setAll(all, this::cell);
        return List.of(all);
    }

    public int size() {
        return cells.length;
    }

    /** Returns the number of cells up to the last that is not empty. */
    public int width() {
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

    public long number() {
        return number;
    }

    public String place() {
        return unit + " " + number;
    }
}
