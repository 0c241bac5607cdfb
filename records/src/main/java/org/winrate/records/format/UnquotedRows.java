package org.winrate.records.format;

import java.io.IOException;
import java.io.PushbackReader;
import java.io.Reader;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Cuts delimited text into rows in place, for as long as there is nothing to unquote. That is several times as fast as
 * a full parser, to which it hands the rest at the first quote or very long line.
 */
final class UnquotedRows implements Table.Source {
    private static final int BLOCK = 1 << 14;

    private final Reader text;
    private final char separator;
    private final boolean padded;
    private final int[] ends = new int[BLOCK + 2];
    private char[] block = new char[0];
    private int start;
    private int size;
    private long line;
    private boolean afterReturn;
    private @Nullable DelimitedRows rest;

    UnquotedRows(Reader text, char separator, boolean padded) {
        this.text = text;
        this.separator = separator;
        this.padded = padded;
    }

    @Override
    public @Nullable Row next() throws IOException {
        while (rest == null) {
            if (afterReturn && start < size) {
                start += block[start] == '\n' ? 1 : 0;
                afterReturn = false;
            }
            int cells = 0;
            ends[0] = start - 1;
            char[] chars = block;
            int at = start;
            for (; at < size; at++) {
                char c = chars[at];
                if (c == separator) {
                    ends[++cells] = at;
                } else if (c <= '"' && (c == '\n' || c == '\r' || c == '"')) {
                    break;
                }
            }
            if (at < size && chars[at] != '"') {
                ends[++cells] = at;
                afterReturn = chars[at] == '\r';
                start = at + 1;
                return new Row(++line, chars, Arrays.copyOf(ends, cells + 1));
            }
            if (at < size || !refill()) {
                handOver();
            }
        }
        return rest.next();
    }

    /** Moves the unfinished line to a new block, since earlier rows keep the old one, and reads on. */
    private boolean refill() throws IOException {
        char[] fresh = new char[BLOCK];
        size -= start;
        System.arraycopy(block, start, fresh, 0, size);
        block = fresh;
        start = 0;
        int got = size == BLOCK ? -1 : text.read(block, size, BLOCK - size);
        size += Math.max(0, got);
        return got >= 0;
    }

    private void handOver() throws IOException {
        PushbackReader remaining = new PushbackReader(text, BLOCK);
        remaining.unread(block, start, size - start);
        rest = new DelimitedRows(remaining, separator, padded, line);
    }
}
