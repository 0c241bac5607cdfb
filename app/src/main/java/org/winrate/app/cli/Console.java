package org.winrate.app.cli;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;

/**
 * The process's three streams.
 *
 * @param width where to break lines of text
 */
record Console(InputStream in, Writer out, PrintWriter err, int width) {
    static final int WIDTH = 100;

    /** The launcher sets the property, because Java cannot ask a terminal for its width. */
    static Console system() {
        return new Console(
                System.in,
                new BufferedWriter(writer(FileDescriptor.out), 1 << 16),
                new PrintWriter(writer(FileDescriptor.err)),
                Math.max(40, Math.min(WIDTH, Integer.getInteger("winrate.columns", WIDTH))));
    }

    private static Writer writer(FileDescriptor stream) {
        return new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8);
    }
}
