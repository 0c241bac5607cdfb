package org.winrate.app.cli;

import java.util.concurrent.TimeUnit;
import org.winrate.Progress;

/** A bar on standard error. It appears only once the work has taken a moment, and is wiped when it ends. */
final class ProgressBar implements Progress, AutoCloseable {
    private static final long DELAY = TimeUnit.MILLISECONDS.toNanos(500);
    private static final long INTERVAL = TimeUnit.MILLISECONDS.toNanos(100);
    private static final int CELLS = 25;

    private final Console console;
    private long due = System.nanoTime() + DELAY;
    private boolean drawn;

    ProgressBar(Console console) {
        this.console = console;
    }

    @Override
    public void update(double fraction) {
        if (console.terminal() && System.nanoTime() - due >= 0) {
            due = System.nanoTime() + INTERVAL;
            int full = (int) (fraction * CELLS);
            draw("[" + "#".repeat(full) + "-".repeat(CELLS - full) + "] " + (int) (100 * fraction) + "%  ");
            drawn = true;
        }
    }

    @Override
    public void close() {
        if (drawn) {
            draw(" ".repeat(CELLS + 9));
        }
    }

    private void draw(String line) {
        console.err().write("\r" + line + "\r");
        console.err().flush();
    }
}
