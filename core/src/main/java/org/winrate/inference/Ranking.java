package org.winrate.inference;

import java.util.OptionalDouble;
import org.winrate.internal.numeric.Coin;
import org.winrate.rule.Score;

/** Where the outcome that was seen stands among all the outcomes of its rule. */
interface Ranking {
    Score score();

    /** Returns the share of the paths to the outcome that open with a win, if that is an unbiased estimate. */
    OptionalDouble unbiased();

    /** Returns the chance of one tail of the outcome. */
    double chance(Tail tail, Coin coin);

    /** Returns the win rate at which the tail has this chance; 0 or 1 where it is sure at every rate. */
    double solve(Tail tail, double chance);
}
