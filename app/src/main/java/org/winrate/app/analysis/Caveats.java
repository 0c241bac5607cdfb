package org.winrate.app.analysis;

import java.util.Optional;
import org.winrate.app.report.Figures;
import org.winrate.outcome.Outcomes;
import org.winrate.rule.Exit;

/** Notes that more than one analysis gives. */
public final class Caveats {
    public static final String ASSUMPTIONS =
            "This assumes independent trials, a win rate that stays constant, and a rule fixed beforehand.";

    public static final String NEVER_ENDS =
            "With a true win rate under 50% a run may never reach its target, so the average"
                    + " length is infinite. The win rates here are those of the runs that do reach it, and they look exactly"
                    + " like a winning player's: a record that is shown only because it reached its target cannot tell 45% from"
                    + " 55%.";

    public static final String FAIR_COIN =
            "At exactly 50% every run reaches its target in the end, but a few take so long that"
                    + " the average length is infinite.";

    private Caveats() {}

    public static String seed(long seed) {
        return "For the same result again, use --seed " + seed + ".";
    }

    public static Optional<String> pastLimit(long runs) {
        return runs == 0
                ? Optional.empty()
                : Optional.of(Figures.count(runs, "run")
                        + " went past the limit of 2^62 trials, and counted at that length. For a target d,"
                        + " that moves a win rate by less than d/2^63.");
    }

    /** Ends a sentence about the runs that reach a level which others never do. */
    public static String ofThoseArriving(double chance) {
        return ", in the " + (chance < 1e-280 ? "vanishingly few" : Figures.percent(chance) + " of")
                + " runs that ever get there.";
    }

    /** Explains an infinite average length, if the law has one. */
    public static Optional<String> endless(Outcomes law) {
        if (law.neverProbability() > 0) {
            return law.winRateGiven(Exit.UPPER).map(someRunsEnd -> NEVER_ENDS);
        }
        return Double.isInfinite(law.trials().mean()) ? Optional.of(FAIR_COIN) : Optional.empty();
    }
}
