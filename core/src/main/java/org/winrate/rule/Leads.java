package org.winrate.rule;

import java.util.OptionalLong;

/**
 * The boundaries of a rule that goes by wins − losses alone.
 *
 * @param target how far ahead it stops, if it does
 * @param stopLoss how far behind it stops, if it does
 */
public record Leads(OptionalLong target, OptionalLong stopLoss) {
    Leads or(Leads other) {
        return new Leads(nearer(target, other.target), nearer(stopLoss, other.stopLoss));
    }

    private static OptionalLong nearer(OptionalLong one, OptionalLong other) {
        return other.isEmpty() || one.orElse(Long.MAX_VALUE) < other.getAsLong() ? one : other;
    }
}
