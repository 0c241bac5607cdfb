package org.winrate.app.command;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.winrate.app.parameter.Arguments;
import org.winrate.rule.StoppingRule;

/**
 * A stopping rule as the user gave it: the library's rule, and what is needed to talk about it.
 *
 * @param target the target, if there was one
 * @param rest everything but the target, which the rules of a sweep share
 */
public record TypedRule(StoppingRule rule, @Nullable BigDecimal target, RuleTerms rest) {
    public static Optional<TypedRule> optional(Arguments given) {
        return RuleParameters.ALL.stream().anyMatch(given::has) ? Optional.of(required(given)) : Optional.empty();
    }

    public static TypedRule required(Arguments given) {
        return new RuleTerms(given).with(given.find(RuleParameters.TARGET).orElse(null));
    }

    /** Returns a rule for each target of a list. */
    public static List<TypedRule> sweep(Arguments given) {
        return given.find(RuleParameters.TARGETS)
                .map(targets -> targets.stream().map(new RuleTerms(given)::with).toList())
                .orElseGet(() -> List.of(required(given)));
    }

    /** Returns the words that follow "stopping". */
    public String words() {
        return rest.words(target);
    }
}
