package org.winrate.records;

/** A record that cannot be read without guessing. The message gives the place, the cause and the mend. */
public final class RecordException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    RecordException(String message) {
        super(message);
    }
}
