package org.winrate.app.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import org.winrate.records.RecordException;

/** Bytes that a user pointed to: a file, standard input or an upload. */
public interface Source {
    /** Returns what to call it in a message. */
    String name();

    /** Opens the bytes from their start. */
    InputStream open() throws IOException;

    /** What to make of the bytes. */
    interface Reading<T> {
        T apply(Source source) throws IOException;
    }

    /** Reads the bytes, and turns whatever goes wrong into a refusal that names them. */
    default <T> T read(Flag flag, Reading<T> reading) {
        try {
            return reading.apply(this);
        } catch (NoSuchFileException e) {
            throw Refusal.saying(flag, name() + ": there is no such file; check the name and the folder");
        } catch (AccessDeniedException e) {
            throw Refusal.saying(flag, name() + ": you do not have permission to read it");
        } catch (IOException e) {
            throw Refusal.saying(flag, name() + ": it cannot be read (" + e.getMessage() + ")");
        } catch (RecordException e) {
            Flag mend = e.option().flatMap(Flag::spelled).orElse(flag);
            throw Refusal.offering(mend, name() + ": " + e.getMessage(), e.choices());
        }
    }
}
