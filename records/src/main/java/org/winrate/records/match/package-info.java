/**
 * What a {@code MatchReader} finds: the games of a PGN file, or the summaries that a testing tool printed.
 *
 * <pre>{@code
 * try (InputStream bytes = Files.newInputStream(Path.of("examples/simulated-games.pgn"))) {
 *     MatchRecord.Games games = (MatchRecord.Games) MatchReader.create().withPlayer("dev").read(bytes).get(0);
 *     games.tally().pairs();   // those that scored 0, ½, 1, 1½ and 2 points
 * }
 * }</pre>
 */
@NullMarked
package org.winrate.records.match;

import org.jspecify.annotations.NullMarked;
