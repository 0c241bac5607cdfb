package org.winrate.app.cli;

/** A line on standard error that is written over again and again. It is erased when it is closed, and by Ctrl-C. */
final class StatusLine implements AutoCloseable {
    private final Console console;
    private int shownLength;
    private boolean closed;

    StatusLine(Console console) {
        this.console = console;
    }

    synchronized void show(String text) {
        if (!closed && (shownLength > 0 || closeOnExit())) {
            overwrite(text.substring(0, Math.min(text.length(), console.width() - 1)));
        }
    }

    /** Returns false if the process is exiting already. */
    private boolean closeOnExit() {
        try {
            Runtime.getRuntime().addShutdownHook(new Thread(this::close));
            return true;
        } catch (IllegalStateException exiting) {
            return false;
        }
    }

    private void overwrite(String line) {
        console.err().write("\r" + line + " ".repeat(Math.max(0, shownLength - line.length())) + "\r");
        console.err().flush();
        shownLength = line.length();
    }

    @Override
    public synchronized void close() {
        if (shownLength > 0) {
            overwrite("");
        }
        closed = true;
    }
}
