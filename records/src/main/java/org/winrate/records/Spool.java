package org.winrate.records;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * Holds the symbols until their meaning and their order are known, which is only at the end of the file. They take a
 * byte each, or four with a group, and move to a temporary file once they outgrow the buffer.
 */
@SuppressWarnings("EnumOrdinal") // the ordinal is the code, and never leaves the process
final class Spool implements Closeable {
    private static final int SYMBOL_BITS = 3;
    private static final int BLOCK = 1 << 18;

    private final int width;
    private final ByteBuffer buffer = ByteBuffer.allocate(BLOCK);
    private @Nullable FileChannel file;
    private long blocks;

    Spool(boolean grouped) {
        this.width = grouped ? Integer.BYTES : 1;
    }

    void add(int group, Symbol symbol) throws IOException {
        if (!buffer.hasRemaining()) {
            spill();
        }
        if (width == 1) {
            buffer.put((byte) symbol.ordinal());
        } else {
            buffer.putInt(group << SYMBOL_BITS | symbol.ordinal());
        }
    }

    boolean isEmpty() {
        return buffer.position() == 0;
    }

    private void spill() throws IOException {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("reading was interrupted");
        }
        if (file == null) {
            file = FileChannel.open(
                    Files.createTempFile("winrate", ".spool"),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
        }
        buffer.flip();
        while (buffer.hasRemaining()) {
            file.write(buffer);
        }
        buffer.clear();
        blocks++;
    }

    void replay(boolean reversed, Result[] meanings, Results.Visitor visitor) throws IOException {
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
        block.clear();
        while (block.hasRemaining()) {
            if (Objects.requireNonNull(file).read(block, index * BLOCK + block.position()) < 0) {
                throw new IOException("the temporary file was cut short");
            }
        }
        return block;
    }

    @Override
    public void close() throws IOException {
        if (file != null) {
            file.close();
        }
    }
}
