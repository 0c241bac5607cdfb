package org.winrate.records.trial;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.winrate.records.common.Scratch;
import org.winrate.records.common.Symbol;

/**
 * Holds the symbols until their meaning and their order are known, which is only at the end of the file. They take a
 * byte each, or four with a group, and move to a temporary file once they outgrow the buffer.
 */
@SuppressWarnings("EnumOrdinal") // the ordinal is the code, and never leaves the process
public final class Spool implements Closeable {
    private static final int SYMBOL_BITS = 3;
    private static final int BLOCK = 1 << 18;

    /** Receives a trial. */
    public interface Visitor<T> {
        void accept(int group, T meaning);
    }

    private final int width;
    private final ByteBuffer buffer = ByteBuffer.allocate(BLOCK);
    private @Nullable Scratch file;
    private long blocks;

    public Spool(boolean grouped) {
        this.width = grouped ? Integer.BYTES : 1;
    }

    public void add(int group, Symbol symbol) throws IOException {
        if (!buffer.hasRemaining()) {
            spill();
        }
        if (width == 1) {
            buffer.put((byte) symbol.ordinal());
        } else {
            buffer.putInt(group << SYMBOL_BITS | symbol.ordinal());
        }
    }

    public boolean isEmpty() {
        return buffer.position() == 0;
    }

    private void spill() throws IOException {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("reading was interrupted");
        }
        if (file == null) {
            file = new Scratch();
        }
        file.append(buffer.flip());
        buffer.clear();
        blocks++;
    }

    /** Hands over each trial with the meaning of its symbol, given those in the order of {@link Symbol}. */
    public <T> void replay(boolean reversed, T[] meanings, Visitor<T> visitor) throws IOException {
        ByteBuffer stored = ByteBuffer.allocate(blocks > 0 ? BLOCK : 0);
        for (long step = 0; step <= blocks; step++) {
            long index = reversed ? blocks - step : step;
            ByteBuffer block = index == blocks ? buffer : load(index, stored);
            int count = block.position() / width;
            for (int i = 0; i < count; i++) {
                int at = (reversed ? count - 1 - i : i) * width;
                int code = width == 1 ? block.get(at) : block.getInt(at);
                visitor.accept(code >> SYMBOL_BITS, meanings[code & ((1 << SYMBOL_BITS) - 1)]);
            }
        }
    }

    private ByteBuffer load(long index, ByteBuffer block) throws IOException {
        Objects.requireNonNull(file).read(index * BLOCK, block.clear());
        return block;
    }

    @Override
    public void close() throws IOException {
        if (file != null) {
            file.close();
        }
    }
}
