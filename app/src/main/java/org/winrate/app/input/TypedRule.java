package org.winrate.app.input;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.winrate.rule.StoppingRule;

/**
 * A stopping rule as the user gave it: the library's rule, and what is needed to talk about it.
 *
 * @param target the value of {@code --target}, if there was one
 * @param rest everything but the target, which the rules of a sweep share
 */
public record TypedRule(StoppingRule rule, @Nullable BigDecimal target, RuleFlags rest) {
    public static Optional<TypedRule> optional(Inputs inputs) {
        return RuleFlags.ALL.stream().anyMatch(inputs::has) ? Optional.of(required(inputs)) : Optional.empty();
    }

    public static TypedRule required(Inputs inputs) {
        return new RuleFlags(inputs)
                .with(inputs.optional(Flag.TARGET).map(Typed::decimal).orElse(null));
    }

    /** Returns a rule for each target of a list. */
    public static List<TypedRule> sweep(Inputs inputs) {
        if (!inputs.has(Flag.TARGET)) {
            return List.of(required(inputs));
        }
        return Sweep.decimals(inputs.required(Flag.TARGET)).stream()
                .map(new RuleFlags(inputs)::with)
                .toList();
    }

    /** Returns the words that follow "stopping". */
    public String words() {
        return rest.words(target);
    }
}
