package org.winrate.app.analysis.live;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.winrate.app.problem.Problem;
import org.winrate.rule.Score;

/** Where the trials of a test come from. */
interface TrialFeed {
    /**
     * What a feed has to add to the answer.
     *
     * @param firstFailure the file that holds the output of the first failed run
     */
    record Extras(List<Problem> problems, Optional<Path> firstFailure) {}

    /** Returns whether the trials are still to happen, and not already in a file. */
    boolean isLive();

    /** Adds trials until the tally wants no more or there are none left. It is called once, on a thread of its own. */
    void feed(LiveTally tally);

    /** Stops whatever is still going on. The score is that of the trials which counted. */
    Extras finish(Score counted);
}
