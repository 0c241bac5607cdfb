package org.winrate.internal.pass;

import java.util.List;
import org.apache.commons.numbers.core.DD;
import org.winrate.internal.numeric.Coin;
import org.winrate.internal.numeric.SplitProbability;
import org.winrate.rule.Exit;
import org.winrate.rule.Score;

/**
 * Formulas for the outcomes of one rule, whose cost does not grow with the length of a run. They take the place of a pass,
 * both for the rule's law and for inference.
 *
 * <p>Outcomes are ranked in the stagewise order: lower exits from the earliest, then the scores at the cap by their wins,
 * and then upper exits from the latest. For these rules that is also the order of their win rates.
 */
public sealed interface StopFormulas permits TargetFormulas, StopLossFormulas, CountLimitFormulas {
    /**
     * Returns a line for each exit that a run can take, from the lowest ranked to the highest. A rule without a cap is
     * given one at {@link org.winrate.Limits#MAX_TRIALS}.
     */
    List<StopLine> lines();

    /** Returns the chance of one outcome. */
    double probability(Score score, Exit exit, Coin coin);

    /** Returns the logarithm of the chance of one outcome, as a smooth function of its counts. */
    double logProbability(DD wins, DD losses, Exit exit, Coin coin);

    /** Splits runs into those that rank no higher than this outcome (below) and the rest. */
    SplitProbability splitAbove(Score score, Exit exit, Coin coin);

    /** Splits runs into those that rank lower than this outcome (below) and the rest. */
    SplitProbability splitBelow(Score score, Exit exit, Coin coin);

    /** Returns the share of the paths to an outcome that open with a win. It must have both wins and losses. */
    double openingShare(Score score, Exit exit);
}
