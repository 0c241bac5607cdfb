package org.winrate.app.charts;

import java.util.function.Function;
import org.winrate.app.report.Figures;
import org.winrate.rule.Exit;
import org.winrate.rule.StoppingRule;

/**
 * A rule as a chart shows it.
 *
 * @param ending what a run did that ended by an exit, such as "hit the stop-loss"
 */
public record DrawnRule(StoppingRule rule, Function<Exit, String> ending) {
    String legend(Exit exit) {
        return Figures.capitalised(ending.apply(exit));
    }
}
