package org.winrate.outcome;

import org.winrate.rule.Exit;
import org.winrate.rule.Score;

/**
 * One score at which a run can end.
 *
 * @param score the final score
 * @param exit how the run ends there
 * @param probability the chance that it does
 */
public record Outcome(Score score, Exit exit, double probability) {}
