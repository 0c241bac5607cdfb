package org.winrate.app.problem;

/**
 * A parameter as a message speaks of it.
 *
 * @param name as in a flag or a page's address: {@code stop-loss}
 * @param label as on a form
 * @param value what to set it to; empty if that is left to the reader
 */
public record Mention(String name, String label, String value) implements Mentionable {
    /** The name of the one parameter that is given without a flag. */
    public static final String FILE = "file";

    @Override
    public Mention mention() {
        return this;
    }
}
