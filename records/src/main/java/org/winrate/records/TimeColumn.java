package org.winrate.records;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Follows one column of dates, times or serial numbers down the file, as a whole and within each group. */
final class TimeColumn {
    private final int index;
    private final boolean numeric;
    private final Moment moment = new Moment();
    private final Direction[] whole = new Direction[Moment.READINGS];
    private final Direction[] withinGroups = new Direction[Moment.READINGS];
    private final boolean[] ruledOut = new boolean[Moment.READINGS];

    /** The last value under each reading: for the whole file first, and then for each group. */
    private double[] last = new double[0];

    private String lastCell = "";
    private int lastGroup = -1;
    private long read;
    private long unreadable;

    TimeColumn(int index, boolean numeric) {
        this.index = index;
        this.numeric = numeric;
        Arrays.fill(whole, Direction.NONE);
        Arrays.fill(withinGroups, Direction.NONE);
    }

    int index() {
        return index;
    }

    /** Returns whether the cell differs from the one above it. */
    boolean add(Row row, int group) {
        String cell = row.cell(index);
        boolean changed = !cell.equals(lastCell);
        if (cell.isEmpty() || (!changed && group == lastGroup)) {
            return false;
        }
        lastCell = cell;
        lastGroup = group;
        Moment.Form form = numeric ? readNumber(cell) : moment.read(cell, /* expected= */ true);
        if (form == Moment.Form.NONE) {
            unreadable++;
            return changed;
        }
        read++;
        int slot = (group + 1) * Moment.READINGS;
        if (slot >= last.length) {
            int known = last.length;
            last = Arrays.copyOf(last, 2 * slot);
            Arrays.fill(last, known, last.length, Double.NaN);
        }
        for (int reading = 0; reading < Moment.READINGS; reading++) {
            double value = moment.seconds[reading];
            ruledOut[reading] |= Double.isNaN(value);
            whole[reading] = whole[reading].after(step(reading, value, form));
            withinGroups[reading] = withinGroups[reading].after(step(slot + reading, value, form));
        }
        return changed;
    }

    /** Forgets the last value, as a time of day must when the day changes. */
    void restart() {
        Arrays.fill(last, 0, Math.min(last.length, Moment.READINGS), Double.NaN);
        lastCell = "";
    }

    private Moment.Form readNumber(String cell) {
        Amount amount = Amount.parse(cell);
        Arrays.fill(moment.seconds, amount == null ? Double.NaN : amount.withPoint());
        return amount == null ? Moment.Form.NONE : Moment.Form.DATE;
    }

    private double step(int slot, double value, Moment.Form form) {
        double step = value - last[slot];
        last[slot] = value;
        // With no year, a long step one way is a short step the other way, over New Year.
        return form == Moment.Form.YEARLESS && Math.abs(step) > 0.75 * Moment.YEAR ? -step : step;
    }

    Direction direction() {
        if (unreadable > Math.max(1, read / 4)) {
            return Direction.MIXED;
        }
        Direction overall = combine(whole);
        Direction grouped = combine(withinGroups);
        return overall.isPlain() || !grouped.isPlain() ? overall : grouped;
    }

    private Direction combine(Direction[] readings) {
        return IntStream.range(0, Moment.READINGS)
                .filter(reading -> !ruledOut[reading])
                .mapToObj(reading -> readings[reading])
                .reduce(Direction::and)
                .orElse(Direction.MIXED);
    }
}
