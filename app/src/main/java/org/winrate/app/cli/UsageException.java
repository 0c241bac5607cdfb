package org.winrate.app.cli;

/** A command line that is not well formed, so that no flag can be blamed. */
final class UsageException extends RuntimeException {
    private static final long serialVersionUID = 1;

    UsageException(String message) {
        super(message);
    }
}
