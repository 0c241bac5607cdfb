package org.winrate.internal.pass;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.winrate.rule.Exit;

/**
 * Where all the probability of a pass went. Read along the bottom and then back along the top, the entries are in
 * stagewise order.
 *
 * @param bottom lower exits, and at its end whatever was left over
 * @param top upper exits
 */
public record Stops(Edge bottom, Edge top) {
    /** Returns the probability that was dropped. */
    public double dropped() {
        double sum = 0;
        for (Edge edge : List.of(bottom, top)) {
            for (int i = 0; i < edge.size(); i++) {
                sum += edge.fate(i) == Edge.Fate.DROPPED ? edge.probability(i) : 0;
            }
        }
        return sum;
    }

    /** Returns the edge on which an exit's scores lie. */
    public Edge edge(Exit exit) {
        return exit == Exit.UPPER ? top : bottom;
    }

    /** Returns only the stops of one exit, with these probabilities by their place on its edge. */
    public Stops reweighted(Exit exit, IntToDoubleFunction probability) {
        return new Stops(
                bottom.reweighted(exit == Exit.UPPER ? i -> 0 : probability),
                top.reweighted(exit == Exit.UPPER ? probability : i -> 0));
    }
}
