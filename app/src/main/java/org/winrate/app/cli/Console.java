package org.winrate.app.cli;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Locale;

/**
 * The process's three streams.
 *
 * @param width where to break lines of text
 * @param terminal whether a person is watching standard error
 */
record Console(InputStream in, Writer out, PrintWriter err, int width, boolean terminal) {
    static final int WIDTH = 100;

    /**
     * Returns the real streams. Java cannot find a terminal's width, or whether standard error is a terminal, so the launcher
     * passes both as system properties.
     */
    static Console system() {
        return new Console(
                System.in,
                new BufferedWriter(writer(FileDescriptor.out), 1 << 16),
                new PrintWriter(writer(FileDescriptor.err)),
                Math.max(40, Math.min(WIDTH, Integer.getInteger("winrate.columns", WIDTH))),
                isTerminal());
    }

    /**
     * Returns whether a reader such as {@code head} has closed the pipe because it has seen enough, which is no error. Java has
     * no type for that, so the system's message has to tell.
     */
    static boolean isBrokenPipe(IOException failure) {
        return String.valueOf(failure.getMessage()).toLowerCase(Locale.ROOT).contains("pipe");
    }

    @SuppressWarnings("SystemConsoleNull") // Java 22 to 24 have a console even with no terminal, so they are not asked
    private static boolean isTerminal() {
        if (System.getProperty("winrate.terminal") != null) {
            return Boolean.getBoolean("winrate.terminal");
        }
        int java = Runtime.version().feature();
        return (java < 22 || java > 24) && System.console() != null;
    }

    private static Writer writer(FileDescriptor stream) {
        return new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8);
    }
}
