package org.winrate.records.layout;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.winrate.records.cell.Amount;
import org.winrate.records.cell.Moment;
import org.winrate.records.format.Row;

/** Follows one column of dates, times or serial numbers down the file, as a whole and within each group. */
final class TimeColumn {
    private final int index;
    private final boolean numeric;
    private final Moment moment = new Moment();
    private final int[] whole = new int[Moment.READINGS];
    private final int[] withinGroups = new int[Moment.READINGS];
    private final boolean[] ruledOut = new boolean[Moment.READINGS];

    /** The last value under each reading: for the whole file first, and then for each group. */
    private double[] last = new double[0];

    private String lastCell = "";
    private int lastGroup = -1;
    private int withinHours;
    private long read;
    private long unreadable;

    TimeColumn(int index, boolean numeric) {
        this.index = index;
        this.numeric = numeric;
    }

    int index() {
        return index;
    }

    /** Returns whether the cell differs from the one above it. */
    boolean add(Row row, int group) {
        String cell = row.cell(index);
        int order = cell.compareTo(lastCell);
        boolean changed = order != 0;
        if (cell.isEmpty() || (!changed && group == lastGroup)) {
            return false;
        }
        if (group == lastGroup && moment.sharesTheHour(cell)) {
            lastCell = cell;
            withinHours |= Direction.bit(order);
            read++;
            return true;
        }
        lastGroup = -1;
        lastCell = cell;

        Moment.Form form = numeric ? readNumber(cell) : moment.read(cell, /* expected= */ true);
        if (form == Moment.Form.NONE) {
            unreadable++;
            return changed;
        }
        lastGroup = group;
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
            whole[reading] |= Direction.bit(step(reading, value, form));
            withinGroups[reading] |= Direction.bit(step(slot + reading, value, form));
        }
        return changed;
    }

    /** Forgets the last value, as a time of day must when the day changes. */
    void restart() {
        Arrays.fill(last, 0, Math.min(last.length, Moment.READINGS), Double.NaN);
        lastGroup = -1;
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

    private Direction combine(int[] readings) {
        return IntStream.range(0, Moment.READINGS)
                .filter(reading -> !ruledOut[reading])
                .mapToObj(reading -> Direction.ofBits(readings[reading] | withinHours))
                .reduce(Direction::and)
                .orElse(Direction.MIXED);
    }
}
