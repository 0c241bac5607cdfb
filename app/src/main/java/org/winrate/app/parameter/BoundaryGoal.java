package org.winrate.app.parameter;

import org.winrate.Probability;
import org.winrate.rule.Exit;

/**
 * The two win rates that the test in a boundary file tells apart. They are never equal.
 *
 * @param p0 the rate at which the test should fail
 * @param p1 the rate at which it should succeed
 */
public record BoundaryGoal(Probability p0, Probability p1) {
    /** A file holds a rate such as 5/9 as a decimal, and a spreadsheet may round that to about this share of its size. */
    private static final double ROUNDING = 1e-6;

    /** Returns whether p0 is this rate, apart from rounding. */
    public boolean hasP0(Probability rate) {
        double size = Math.min(rate.doubleValue(), rate.complement().doubleValue());
        return Math.abs(p0.doubleValue() - rate.doubleValue()) <= ROUNDING * size;
    }

    public boolean isLowerBetter() {
        return p1.compareTo(p0) < 0;
    }

    public Exit successExit() {
        return isLowerBetter() ? Exit.LOWER : Exit.UPPER;
    }
}
