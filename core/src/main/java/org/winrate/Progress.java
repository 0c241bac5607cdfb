package org.winrate;

/**
 * Hears how far long work has come. It is called on the thread that asked for the work, many times a second.
 *
 * <p>To cancel the work, interrupt that thread: the call then ends with a {@link
 * java.util.concurrent.CancellationException}, and the thread stays interrupted. An exception thrown from {@link
 * #update} also ends the call.
 */
@FunctionalInterface
public interface Progress {
    /** Hears nothing. */
    Progress NONE = fraction -> {};

    /** Receives an estimate, from 0 to 1, of how much of the current step is done. A call may have several steps. */
    void update(double fraction);
}
