package org.winrate.app.input;

import java.util.List;
import java.util.Optional;
import org.winrate.app.report.Figures;
import org.winrate.rule.StoppingRule;

/** A stopping rule as the user gave it: the library's rule, and what is needed to talk about it. */
public record TypedRule(StoppingRule rule, long target) {
    /** The flags that make up a rule. */
    public static final List<Flag> FLAGS = List.of(Flag.TARGET);

    public static Optional<TypedRule> optional(Inputs inputs) {
        return inputs.has(Flag.TARGET) ? Optional.of(required(inputs)) : Optional.empty();
    }

    public static TypedRule required(Inputs inputs) {
        return of(inputs.required(Flag.TARGET).count(1));
    }

    /** Returns a rule for each target of a list. */
    public static List<TypedRule> sweep(Inputs inputs) {
        return Sweep.counts(inputs.required(Flag.TARGET), 1).stream()
                .map(TypedRule::of)
                .toList();
    }

    private static TypedRule of(long target) {
        return new TypedRule(StoppingRule.target(target), target);
    }

    /** Returns the words that follow "stopping". */
    public String words() {
        return "when " + Figures.count(target) + " ahead";
    }
}
