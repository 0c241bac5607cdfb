package org.winrate.app.cli;

import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import org.winrate.Progress;

/**
 * A bar on standard error. It appears only once the work has taken a moment, and is wiped when that ends, even by
 * Ctrl-C.
 */
final class ProgressBar implements Progress, AutoCloseable {
    private static final long DELAY = TimeUnit.MILLISECONDS.toNanos(500);
    private static final long INTERVAL = TimeUnit.MILLISECONDS.toNanos(100);
    private static final int CELLS = 20;

    private final Console console;
    private final LongSupplier clock;
    private String label;
    private long due;

    /** Work may have several steps, each of which goes from 0 to 1. The time left is that of this one. */
    private long stepStart;

    private double reached;
    private int drawn;
    private boolean closed;

    /** The clock is in nanoseconds. */
    ProgressBar(Console console, String label, LongSupplier clock) {
        this.console = console;
        this.label = label;
        this.clock = clock;
        this.stepStart = clock.getAsLong();
        this.due = stepStart + DELAY;
    }

    void label(String words) {
        label = words;
    }

    @Override
    public void update(double fraction) {
        if (!console.terminal()) {
            return;
        }
        long now = clock.getAsLong();
        stepStart = fraction < reached / 2 ? now : stepStart;
        reached = fraction;
        if (now - due >= 0) {
            due = now + INTERVAL;
            int full = (int) (fraction * CELLS);
            boolean telling = fraction > 0 && now - stepStart >= DELAY;
            draw(label + " [" + "#".repeat(full) + "-".repeat(CELLS - full) + "] " + (int) (100 * fraction) + "%"
                    + (telling
                            ? ", about " + time((now - stepStart) / 1e9 * (1 - fraction) / fraction) + " left"
                            : ""));
        }
    }

    private static String time(double seconds) {
        return seconds < 90
                ? (long) Math.ceil(seconds) + " s"
                : seconds < 5400 ? Math.round(seconds / 60) + " min" : Math.round(seconds / 3600) + " h";
    }

    @Override
    public synchronized void close() {
        if (drawn > 0) {
            draw("");
        }
        closed = true;
    }

    private synchronized void draw(String text) {
        if (closed) {
            return;
        }
        if (drawn == 0) {
            Runtime.getRuntime().addShutdownHook(new Thread(this::close));
        }
        String line = text.substring(0, Math.min(text.length(), console.width() - 1));
        console.err().write("\r" + line + " ".repeat(Math.max(0, drawn - line.length())) + "\r");
        console.err().flush();
        drawn = line.length();
    }
}
