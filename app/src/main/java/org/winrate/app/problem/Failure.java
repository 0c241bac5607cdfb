package org.winrate.app.problem;

/** Something that went wrong with the machine, and not with the input: a full disk, say. */
public final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Failure(String message, Throwable cause) {
        super(message, cause);
    }
}
