package org.winrate.outcome;

import java.util.Optional;
import java.util.stream.Stream;
import org.winrate.Probability;
import org.winrate.TrialsDistribution;
import org.winrate.WinRateDistribution;
import org.winrate.rule.Exit;
import org.winrate.rule.StoppingRule;

/** The exact law of where a rule stops, for one win probability. */
public abstract class Outcomes {
    /** How a law was computed. */
    public enum Method {
        /** Formulas, at a cost that does not grow with the length of a run. */
        CLOSED_FORM
    }

    Outcomes() {}

    /** As {@link #of(StoppingRule, Probability)}. */
    public static Outcomes of(StoppingRule rule, double p) {
        return of(rule, Probability.of(p));
    }

    /** Returns the law of the rule at win probability {@code p}. */
    public static Outcomes of(StoppingRule rule, Probability p) {
        return new OpenTarget(p, rule.plainTarget().orElseThrow());
    }

    /** Returns the chance that a run ends by this exit. */
    public abstract double probability(Exit exit);

    /** Returns the chance that a run never ends. It is positive only for an open-ended target with p &lt; ½. */
    public double neverProbability() {
        return 0;
    }

    /**
     * Returns the law of the win rate over the runs that end.
     *
     * @throws IllegalStateException for an open-ended target with p = 0, where none does
     */
    public abstract WinRateDistribution winRate();

    /** Returns the law of the length over all runs. */
    public abstract TrialsDistribution trials();

    /** Returns the law of the win rate over the runs that end by this exit; nothing if there are none to speak of. */
    public abstract Optional<WinRateDistribution> winRateGiven(Exit exit);

    /** Returns the law of the length over the runs that end by this exit; nothing if there are none to speak of. */
    public abstract Optional<TrialsDistribution> trialsGiven(Exit exit);

    /**
     * Returns the scores at which a run can end, by trials and then by wins. The stream is lazy, and endless for an
     * open-ended target.
     */
    public abstract Stream<Outcome> stream();

    /** Returns how this law was computed. */
    public abstract Method method();
}
