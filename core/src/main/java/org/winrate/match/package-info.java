/**
 * Matches between game engines, which have draws, are played in pairs and are measured in Elo.
 *
 * <pre>{@code
 * MatchScore score = MatchScore.ofPairs(80, 9020, 28627, 9178, 70);
 * MatchTest test = MatchTest.of(-1.75, 0.25);
 * test.decision(score);                      // PASS
 * score.elo();                               // 0.51, as the test's own tool prints it
 * EloEstimate.of(score, test, 0.95).elo();   // 0.36, allowing for the stop
 * }</pre>
 */
@NullMarked
package org.winrate.match;

import org.jspecify.annotations.NullMarked;
