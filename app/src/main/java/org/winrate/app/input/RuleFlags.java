package org.winrate.app.input;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.winrate.Probability;
import org.winrate.app.report.Figures;
import org.winrate.rule.Payoff;
import org.winrate.rule.StoppingRule;

/** Reads the flags that make up a stopping rule. A new rule is one more line in the constructor. */
public final class RuleFlags {
    public static final List<Flag> ALL = List.of(
            Flag.TARGET,
            Flag.STOP_LOSS,
            Flag.PAYOFF,
            Flag.MAX_WINS,
            Flag.MAX_LOSSES,
            Flag.SPRT,
            Flag.PEEK,
            Flag.BOUNDARY,
            Flag.MAX_TRIALS,
            Flag.MIN_TRIALS,
            Flag.EVERY);

    /** The rates of {@code --sprt}. */
    public record Sprt(Probability p0, Probability p1, Probability alpha, Probability beta) {}

    /** The test of {@code --peek}. */
    public record Peek(Probability alpha, Probability nullRate) {}

    /** One reason to stop, and the words for it that follow "stopping". */
    private record Part(StoppingRule rule, String words) {}

    private final Inputs inputs;
    private final Payoff payoff;
    private final Optional<Sprt> sprt;
    private final Optional<Peek> peek;
    private final List<Part> parts = new ArrayList<>();
    private final Optional<Long> cap;
    private final long first;
    private final long period;

    RuleFlags(Inputs inputs) {
        this.inputs = inputs;
        this.payoff = inputs.optional(Flag.PAYOFF).map(RuleFlags::payoff).orElse(Payoff.EVEN);
        this.sprt = inputs.optional(Flag.SPRT).map(RuleFlags::readSprt);
        this.peek = inputs.optional(Flag.PEEK)
                .map(alpha -> new Peek(
                        alpha.interiorProbability(), inputs.or(Flag.NULL, "0.5").interiorProbability()));
        this.cap = inputs.optional(Flag.MAX_TRIALS).map(typed -> typed.count(1));
        this.first = inputs.or(Flag.MIN_TRIALS, "1").count(1);
        this.period = inputs.or(Flag.EVERY, "1").count(1);

        inputs.optional(Flag.STOP_LOSS)
                .map(typed -> amount(typed, typed.decimal()))
                .ifPresent(
                        loss -> add(StoppingRule.stopLoss(loss, payoff), "when " + Figures.amount(loss) + " behind"));
        inputs.optional(Flag.MAX_WINS)
                .map(typed -> typed.count(1))
                .ifPresent(wins -> add(StoppingRule.maxWins(wins), "at " + Figures.count(wins, "win")));
        inputs.optional(Flag.MAX_LOSSES)
                .map(typed -> typed.count(1))
                .ifPresent(losses -> add(StoppingRule.maxLosses(losses), "at " + Figures.count(losses, "loss")));
        sprt.ifPresent(test -> add(
                Refusal.blaming(Flag.SPRT, () -> StoppingRule.sprt(test.p0, test.p1, test.alpha, test.beta)),
                "when an SPRT decides between " + Figures.given(test.p0) + " and " + Figures.given(test.p1)));
        peek.ifPresent(test -> add(
                StoppingRule.peek(test.alpha, test.nullRate),
                "when a test against " + Figures.given(test.nullRate) + " is significant at "
                        + Figures.given(test.alpha)));
        if (inputs.has(Flag.BOUNDARY)) {
            Source file = inputs.source(Flag.BOUNDARY);
            add(
                    StoppingRule.looks(file.read(Flag.BOUNDARY, BoundaryFile::read)),
                    "on the boundaries in " + file.name());
        }
        checkEachFlagHasAUse();
    }

    public Optional<Sprt> sprt() {
        return sprt;
    }

    public Optional<Peek> peek() {
        return peek;
    }

    private void add(StoppingRule rule, String words) {
        parts.add(new Part(rule, words));
    }

    private void checkEachFlagHasAUse() {
        if (!inputs.has(Flag.TARGET) && !inputs.has(Flag.STOP_LOSS)) {
            inputs.forbid("needs a --target or a --stop-loss in that money", Flag.PAYOFF);
        }
        if (parts.isEmpty() && !inputs.has(Flag.TARGET)) {
            inputs.forbid(
                    "needs a boundary to look at, such as --target 10 or --peek 0.05", Flag.MIN_TRIALS, Flag.EVERY);
            if (cap.isEmpty()) {
                throw Refusal.saying(Flag.TARGET, "give a stopping rule, such as --target 10 or --max-trials 100");
            }
        }
    }

    /** Completes the rule with one target, or none. */
    TypedRule with(@Nullable BigDecimal target) {
        Stream<StoppingRule> own = Stream.ofNullable(target)
                .map(profit -> StoppingRule.target(amount(inputs.required(Flag.TARGET), profit), payoff));
        Optional<StoppingRule> boundaries =
                Stream.concat(own, parts.stream().map(Part::rule)).reduce(StoppingRule::or);
        try {
            StoppingRule rule = Stream.concat(
                            boundaries.map(all -> all.startingAt(first).every(period)).stream(),
                            cap.map(StoppingRule::maxTrials).stream())
                    .reduce(StoppingRule::or)
                    .orElseThrow();
            return new TypedRule(rule, target, this);
        } catch (IllegalArgumentException e) {
            List<String> causes = Stream.of(Flag.MIN_TRIALS, Flag.EVERY, Flag.BOUNDARY, Flag.MAX_TRIALS)
                    .filter(inputs::has)
                    .map(Flag::toString)
                    .toList();
            throw Refusal.saying(
                    Flag.MAX_TRIALS,
                    Figures.list(causes, "and") + " contradict each other: " + e.getMessage()
                            + "; look sooner, or allow more trials");
        }
    }

    String words(@Nullable BigDecimal target) {
        List<String> reasons = new ArrayList<>();
        if (target != null) {
            reasons.add("when " + Figures.amount(target) + " ahead");
        }
        parts.forEach(part -> reasons.add(part.words));
        cap.ifPresent(trials -> reasons.add("after " + Figures.count(trials, "trial")));
        List<String> terms = new ArrayList<>();
        if (inputs.has(Flag.PAYOFF)) {
            terms.add("a win pays " + Figures.amount(payoff.win()) + " and a loss costs "
                    + Figures.amount(payoff.loss()));
        }
        if (first > 1 || period > 1) {
            terms.add("looking" + (period > 1 ? " every " + Figures.count(period) + " trials" : "")
                    + (first > 1 ? " from trial " + Figures.count(first) : ""));
        }
        return Figures.list(reasons, "or") + (terms.isEmpty() ? "" : " (" + String.join("; ", terms) + ")");
    }

    /** Checks a target or stop-loss: money if there is a payoff, and otherwise a number of wins. */
    private BigDecimal amount(Typed typed, BigDecimal value) {
        if (value.signum() <= 0) {
            throw typed.refusal("it must be above 0, not " + value
                    + (typed.flag() == Flag.STOP_LOSS && value.signum() < 0 ? "; leave out the minus sign" : ""));
        }
        if (inputs.has(Flag.PAYOFF)) {
            return value;
        }
        if (value.stripTrailingZeros().scale() > 0) {
            throw typed.refusal("it must be a whole number, not " + value + "; for money, add --payoff WIN:LOSS");
        }
        return BigDecimal.valueOf(typed.count(value, 1));
    }

    private static Payoff payoff(Typed typed) {
        List<Typed> amounts = typed.split(":");
        if (amounts.size() != 2) {
            throw typed.refusal("write what a win pays and what a loss costs, like 150:100, not " + typed.quoted());
        }
        return Refusal.blaming(
                Flag.PAYOFF,
                () -> Payoff.of(amounts.get(0).decimal(), amounts.get(1).decimal()));
    }

    private static Sprt readSprt(Typed typed) {
        List<Typed> rates = typed.split(",");
        if (rates.size() != 2 && rates.size() != 4) {
            throw typed.refusal("write P0,P1 or P0,P1,ALPHA,BETA, like 0.5,0.6, not " + typed.quoted());
        }
        IntFunction<Probability> rate =
                i -> i < rates.size() ? rates.get(i).interiorProbability() : Probability.of(5, 100);
        return new Sprt(rate.apply(0), rate.apply(1), rate.apply(2), rate.apply(3));
    }
}
