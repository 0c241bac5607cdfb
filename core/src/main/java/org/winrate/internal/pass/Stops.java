package org.winrate.internal.pass;

import java.util.List;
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
}
