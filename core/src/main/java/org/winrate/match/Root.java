package org.winrate.match;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.rootfinder.BrentSolver;

/** Solves for the zero of a rising function. */
final class Root {
    private static final BrentSolver SOLVER = new BrentSolver(1e-14, 1e-18, 0);

    private Root() {}

    /** Walks out from a start in growing steps, and returns nothing if there is no zero within a reach of it. */
    static OptionalDouble near(double start, double firstStep, double reach, DoubleUnaryOperator rising) {
        double direction = rising.applyAsDouble(start) > 0 ? -1 : 1;
        double inner = start;
        for (double step = firstStep; step < 4 * reach; step *= 4) {
            double outer = start + direction * Math.min(step, reach);
            if (direction * rising.applyAsDouble(outer) >= 0) {
                return OptionalDouble.of(SOLVER.findRoot(rising, Math.min(inner, outer), Math.max(inner, outer)));
            }
            inner = outer;
        }
        return OptionalDouble.empty();
    }
}
