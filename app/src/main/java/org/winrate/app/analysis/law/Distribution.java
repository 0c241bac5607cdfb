package org.winrate.app.analysis.law;

import java.util.ArrayList;
import java.util.List;
import org.winrate.Probability;
import org.winrate.app.analysis.Analysis;
import org.winrate.app.analysis.Caveats;
import org.winrate.app.input.Flag;
import org.winrate.app.input.Inputs;
import org.winrate.app.input.Refusal;
import org.winrate.app.input.Sweep;
import org.winrate.app.input.TypedRule;
import org.winrate.app.report.Figures;
import org.winrate.outcome.Outcomes;

/** How long does a run last, and where does it end? One of three views of the same law. */
public final class Distribution {
    private static final String DEFAULT_LEVELS = "0.05,0.25,0.5,0.75,0.95,0.99";

    private Distribution() {}

    public static Analysis from(Inputs inputs) {
        inputs.atMostOne(Flag.QUANTILES, Flag.AT, Flag.OUTCOMES);
        checkNullHasAUse(inputs);
        Probability p = inputs.required(Flag.P).probability();
        TypedRule rule = TypedRule.required(inputs);
        if (inputs.has(Flag.AT)) {
            return new LengthChances(p, rule, Sweep.counts(inputs.required(Flag.AT), 0));
        }
        if (inputs.has(Flag.OUTCOMES)) {
            return new FinalScores(p, rule);
        }
        List<Probability> levels = Sweep.probabilities(inputs.or(Flag.QUANTILES, DEFAULT_LEVELS));
        if (levels.stream().anyMatch(level -> level.isZero() || level.isOne())) {
            throw Refusal.of(Flag.QUANTILES, "each level must be above 0 and below 1 (100%)");
        }
        return new Quantiles(p, rule, levels);
    }

    /** Returns the words that open each view's answer. */
    static String setting(Probability p, TypedRule rule) {
        return "With a true win rate of " + Figures.given(p) + " and stopping " + rule.words();
    }

    static void checkNullHasAUse(Inputs inputs) {
        if (!inputs.has(Flag.PEEK)) {
            inputs.forbid("is used here only by --peek; the true win rate is --p", Flag.NULL);
        }
    }

    static List<String> notes(Outcomes law, List<String> own) {
        List<String> notes = new ArrayList<>(own);
        Caveats.endless(law).ifPresent(notes::add);
        notes.add(Caveats.ASSUMPTIONS);
        return notes;
    }
}
