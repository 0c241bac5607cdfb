package org.winrate.records.match;

import java.util.List;
import java.util.Optional;
import org.winrate.records.remark.Remark;

/** One match in a file. */
public sealed interface MatchRecord {
    /**
     * A PGN file, from one player's point of view.
     *
     * @param player as the file spells the name
     * @param tally of the games in whole pairs, or of every finished game if most have no pair
     * @param unpaired the finished games that the tally leaves out
     * @param unfinished the games with no result
     * @param path the tally as it grew, at up to a few hundred even steps and at the end
     * @param remarks how it was read
     */
    record Games(String player, Tally tally, long unpaired, long unfinished, List<Tally> path, List<Remark> remarks)
            implements MatchRecord {}

    /**
     * A summary, as it was printed. Its counts need not agree with one another.
     *
     * @param line where it starts
     * @param name the commit that holds it, or else its two players, or else empty
     * @param total the number of games that it states
     * @param tally its counts
     * @param test empty for a match of a fixed length
     * @param model what the layout implies: {@code normalized}, {@code logistic} or {@code bayes}. fastchess's layout
     *     is the same for all three, and is given as the first
     * @param earlierReports how many reports of the same match came before it
     */
    record Summary(
            long line,
            String name,
            long total,
            Tally tally,
            Optional<PrintedTest> test,
            String model,
            long earlierReports)
            implements MatchRecord {}

    /**
     * A summary with a line missing or cut short.
     *
     * @param line where it starts
     * @param cause what is wrong with it
     */
    record Damaged(long line, String cause) implements MatchRecord {}
}
