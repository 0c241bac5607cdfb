package org.winrate.inference;

import org.winrate.internal.numeric.Coin;
import org.winrate.rule.Exit;
import org.winrate.rule.Score;

/** Where the outcome that was seen stands among all the outcomes of its rule. */
interface Ranking {
    Score score();

    Exit exit();
    /** Returns the share of the paths to the outcome that open with a win. */
    double unbiased();

    /** Returns the chance of one tail of the outcome. */
    double tail(Side side, Coin coin);

    /** Returns the win rate at which the tail has this chance; 0 or 1 where it is sure at every rate. */
    double solve(Side side, double chance);
}
