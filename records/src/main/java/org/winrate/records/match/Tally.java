package org.winrate.records.match;

import java.util.List;

/**
 * One side's results, each list from the worst to the best. A list is empty where the source does not give it.
 *
 * @param games the losses, draws and wins
 * @param pairs the pairs of games that scored 0, ½, 1, 1½ and 2 points
 */
public record Tally(List<Long> games, List<Long> pairs) {
    /** Copies the lists. */
    public Tally {
        games = List.copyOf(games);
        pairs = List.copyOf(pairs);
    }

    /** Returns the number of games. */
    public long total() {
        return games.isEmpty() ? 2 * sum(pairs) : sum(games);
    }

    /** Returns the number of games that the pairs hold. */
    public long paired() {
        return 2 * sum(pairs);
    }

    private static long sum(List<Long> counts) {
        return counts.stream().mapToLong(Long::longValue).sum();
    }
}
