package org.winrate.app.analysis;

import java.util.Optional;
import org.winrate.app.report.Figures;
import org.winrate.outcome.Outcomes;

/** Notes that more than one analysis gives. */
final class Caveats {
    static final String ASSUMPTIONS =
            "This assumes independent trials, a win rate that stays constant, and a rule fixed beforehand.";

    static final String NEVER_ENDS = "With a true win rate under 50% a run may never reach its target, so the average"
            + " length is infinite. The win rates here are those of the runs that do reach it, and they look exactly"
            + " like a winning player's: a record that is shown only because it reached its target cannot tell 45% from"
            + " 55%.";

    static final String FAIR_COIN =
            "At exactly 50% every run reaches its target in the end, but a few take so long that"
                    + " the average length is infinite.";

    private Caveats() {}

    static String seed(long seed) {
        return "For the same result again, use --seed " + seed + ".";
    }

    static Optional<String> pastLimit(long runs) {
        return runs == 0
                ? Optional.empty()
                : Optional.of(Figures.count(runs, "run")
                        + " went past the limit of 2^62 trials, and counted at that length. For a target d,"
                        + " that moves a win rate by less than d/2^63.");
    }

    /** Explains an infinite average length, if the law has one. */
    static Optional<String> endless(Outcomes law) {
        if (law.neverProbability() > 0) {
            return Optional.of(NEVER_ENDS);
        }
        return Double.isInfinite(law.trials().mean()) ? Optional.of(FAIR_COIN) : Optional.empty();
    }
}
