package org.winrate.app.analysis.live;

import java.util.concurrent.CompletableFuture;
import org.winrate.Progress;

/** What a test needs of the terminal while it runs. */
public interface TestTerminal {
    /** Returns the listener for the search for the shortest test. */
    Progress planning();

    /** Prints a paragraph at once, apart from the answer. */
    void announce(String paragraph);

    /** Shows how far the test has got, in place of what was shown before. */
    void showStatus(String text);

    void clearStatus();

    /** Returns a future that Ctrl-C completes. From then on, the process stays alive until the answer has been printed. */
    CompletableFuture<?> catchInterrupt();
}
