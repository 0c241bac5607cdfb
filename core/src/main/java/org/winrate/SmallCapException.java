package org.winrate;

/** A cap that leaves a test too few trials for the errors that are asked of it. */
public final class SmallCapException extends ArgumentException {
    private static final long serialVersionUID = 1;

    /** A cap that will do. */
    private final long enough;

    /** The least cap that might. */
    private final long fewest;

    /** Creates the exception. */
    public SmallCapException(long enough, long fewest) {
        super("the cap is too small for these errors; " + enough + " will do, and nothing under " + fewest + " can");
        this.enough = enough;
        this.fewest = fewest;
    }

    /** Returns the least cap that is known to do. */
    public long enough() {
        return enough;
    }

    /** Returns a cap under which none does. It is {@link #enough} unless those between were too costly to try. */
    public long fewest() {
        return fewest;
    }
}
