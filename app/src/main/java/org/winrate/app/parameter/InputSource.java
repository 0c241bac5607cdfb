package org.winrate.app.parameter;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import org.jspecify.annotations.Nullable;
import org.winrate.app.problem.MachineFailure;
import org.winrate.app.problem.Mention;
import org.winrate.app.problem.Mentionable;
import org.winrate.app.problem.Refusal;

/**
 * Input that the user named: a file, standard input or an upload.
 *
 * @param mention the parameter that named it
 */
public record InputSource(Mention mention, String typedName, Opener opener) implements Mentionable {
    public static final String STANDARD_INPUT = "-";

    /** Finds the bytes that a name stands for. */
    public interface Opener {
        InputStream open(String name) throws IOException;
    }

    /** Makes a value from the bytes. */
    public interface StreamReader<T> {
        T apply(InputStream bytes) throws IOException;
    }

    /** Returns what to call it in a message. */
    public String name() {
        return typedName.equals(STANDARD_INPUT) ? "standard input" : typedName;
    }

    /**
     * Opens the input and passes it to the reader. A failure to read the input itself is a refusal. The only other I/O that
     * readers do is on temporary files, so any other {@link IOException} is blamed on the temporary folder.
     */
    public <T> T read(StreamReader<T> reading) {
        FailureRecordingStream bytes = new FailureRecordingStream(open());
        try (bytes) {
            return reading.apply(bytes);
        } catch (IOException e) {
            if (bytes.failure != null) {
                throw unreadable(bytes.failure);
            }
            throw new MachineFailure(e.getMessage() + "; make room there, or name another folder in TMPDIR", e);
        }
    }

    private InputStream open() {
        try {
            return opener.open(typedName);
        } catch (NoSuchFileException | InvalidPathException e) {
            throw Refusal.saying(this, name(), ": there is no such file; check the name and the folder");
        } catch (AccessDeniedException e) {
            throw Refusal.saying(this, name(), ": you do not have permission to read it");
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    private Refusal unreadable(IOException cause) {
        return Refusal.saying(this, name(), ": it cannot be read (" + cause.getMessage() + ")");
    }

    /** Remembers its own failure, so that it can be told from a temporary file's. */
    private static final class FailureRecordingStream extends FilterInputStream {
        @Nullable
        IOException failure;

        FailureRecordingStream(InputStream bytes) {
            super(bytes);
        }

        /** Asking a named pipe how much it holds fails, and 0 is always a valid answer. */
        @Override
        public int available() {
            return 0;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            try {
                return in.read(into, offset, length);
            } catch (IOException e) {
                failure = e;
                throw e;
            }
        }
    }
}
