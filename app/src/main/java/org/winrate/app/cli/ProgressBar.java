package org.winrate.app.cli;

import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import org.winrate.Progress;

/**
 * A progress bar on standard error. It appears only after the work has taken half a second. It is erased when the work
 * ends, even by Ctrl-C.
 */
final class ProgressBar implements Progress, AutoCloseable {
    private static final long DELAY_NANOS = TimeUnit.MILLISECONDS.toNanos(500);
    private static final long REDRAW_NANOS = TimeUnit.MILLISECONDS.toNanos(100);
    private static final int CELLS = 20;

    private final Console console;
    private final StatusLine line;
    private final LongSupplier nanoClock;
    private String label;
    private long nextDrawTime;

    /** When the current step began. Work may have several steps, each from 0 to 1, and the time left is for this step only. */
    private long stepStart;

    private double lastFraction;

    ProgressBar(Console console, String label, LongSupplier nanoClock) {
        this.console = console;
        this.line = new StatusLine(console);
        this.label = label;
        this.nanoClock = nanoClock;
        this.stepStart = nanoClock.getAsLong();
        this.nextDrawTime = stepStart + DELAY_NANOS;
    }

    void setLabel(String words) {
        label = words;
    }

    @Override
    public void update(double fraction) {
        if (!console.terminal()) {
            return;
        }
        long now = nanoClock.getAsLong();
        boolean isNewStep = fraction < lastFraction / 2;
        if (isNewStep) {
            stepStart = now;
        }
        lastFraction = fraction;
        if (now - nextDrawTime >= 0) {
            nextDrawTime = now + REDRAW_NANOS;
            int filled = (int) (fraction * CELLS);
            line.show(label + " [" + "#".repeat(filled) + "-".repeat(CELLS - filled) + "] " + (int) (100 * fraction)
                    + "%" + timeLeft(fraction, now - stepStart));
        }
    }

    /** Returns an estimate of the time left, or nothing if the step is too young to tell. */
    private static String timeLeft(double fraction, long elapsedNanos) {
        return fraction > 0 && elapsedNanos >= DELAY_NANOS
                ? ", about " + duration(elapsedNanos / 1e9 * (1 - fraction) / fraction) + " left"
                : "";
    }

    private static String duration(double seconds) {
        return seconds < 90
                ? (long) Math.ceil(seconds) + " s"
                : seconds < 5400 ? Math.round(seconds / 60) + " min" : Math.round(seconds / 3600) + " h";
    }

    @Override
    public void close() {
        line.close();
    }
}
