package org.winrate.app.command;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.winrate.Probability;
import org.winrate.app.charts.DrawnRule;
import org.winrate.app.parameter.Arguments;
import org.winrate.app.parameter.BoundaryGoal;
import org.winrate.app.report.Figures;
import org.winrate.rule.Exit;
import org.winrate.rule.Score;
import org.winrate.rule.StoppingRule;

/**
 * A stopping rule as the user typed it: the library's rule, and what is needed to talk about it.
 *
 * @param target the target, if there is one
 * @param terms everything but the target, which the rules of a sweep have in common
 * @param causes every reason to stop, other than a cap
 */
public record TypedRule(StoppingRule rule, @Nullable BigDecimal target, RuleTerms terms, List<StopCause> causes) {
    /** Returns the rule that a record was played under, if one was given. A payoff by itself is not a rule. */
    public static Optional<TypedRule> ofRecord(Arguments given, Probability nullRate) {
        boolean any = Stream.concat(RuleParameters.ALL.stream(), Stream.of(RuleParameters.MAX_GAMES))
                .anyMatch(parameter -> given.has(parameter) && !parameter.name().equals(RuleParameters.PAYOFF.name()));
        DayTerms.checkLengthHasAUse(given);
        if (!any) {
            return Optional.empty();
        }
        TypedRule rule = new RuleTerms(given, nullRate, ProfitBasis.of(given))
                .with(given.find(RuleParameters.TARGET).orElse(null));
        // Without a payoff, a lead of thousands is usual in the record of an A/B test.
        return Optional.of(given.has(RuleParameters.PAYOFF) ? rule.withUnitsChecked(given) : rule);
    }

    /** Returns the rule for a command that plays it at a known win rate, and refuses if none was given. */
    public static TypedRule required(Arguments given) {
        return readTerms(given)
                .with(given.find(RuleParameters.TARGET).orElse(null))
                .withUnitsChecked(given);
    }

    /** Returns a rule for each target of a list. */
    public static List<TypedRule> sweep(Arguments given) {
        List<TypedRule> rules = given.find(RuleParameters.TARGETS)
                .map(targets -> targets.stream().map(readTerms(given)::with).toList())
                .orElseGet(() -> List.of(readTerms(given).with(null)));
        return rules.size() == 1 ? List.of(rules.get(0).withUnitsChecked(given)) : rules;
    }

    private TypedRule withUnitsChecked(Arguments given) {
        UnitsCheck.ANY_RULE.warnOfDistantLevel(given, target);
        return this;
    }

    /** Returns this rule at payoffs with a rounder ratio, the closest first. */
    public List<RounderRule> rounder() {
        return terms.rounder(target);
    }

    /** Returns the terms of a rule that is to be played in future, with profit counted in this way. */
    public static RuleTerms readTerms(Arguments given, ProfitBasis basis) {
        if (!given.has(RuleParameters.PEEK)) {
            given.forbid(
                    List.of(RuleParameters.NULL),
                    "is used here only by ",
                    RuleParameters.PEEK,
                    "; the true win rate is ",
                    SharedParameters.P);
        }
        if (!ProfitTerms.hasLevel(given)) {
            ProfitTerms.forbidWithoutLevel(given, RuleParameters.PAYOFF, " in that money");
        }
        return new RuleTerms(given, given.get(RuleParameters.NULL), basis);
    }

    private static RuleTerms readTerms(Arguments given) {
        DayTerms.checkLengthHasAUse(given);
        return readTerms(given, ProfitBasis.of(given));
    }

    /** Returns the rule for a run that had so many ties. A cap on games then leaves that many fewer trials. */
    public StoppingRule afterTies(long ties) {
        if (terms.maxGames().isEmpty()) {
            return rule;
        }
        long cap = Math.max(1, terms.maxGames().get() - ties);
        return cap < rule.nextLook(1) ? StoppingRule.maxTrials(cap) : rule.cappedAt(cap);
    }

    /** Returns the goal of the rule's boundary file, if it has a file and that states one. */
    public Optional<BoundaryGoal> goal() {
        return terms.goal();
    }

    /** Returns the exit by which a run passes. It is the upper one, unless the goal says that a lower rate is better. */
    public Exit successExit() {
        return goal().isPresent() ? goal().get().successExit() : Exit.UPPER;
    }

    public Optional<StopCause> cause(StopCause.Kind kind) {
        return causes().stream().filter(cause -> cause.kind() == kind).findFirst();
    }

    /**
     * Returns the causes that can end a run by this exit. If the final score is known, the list is narrowed to those
     * that fit it. Reaching the cap has no cause.
     */
    public List<StopCause> causes(Exit exit, Optional<Score> score) {
        List<StopCause> possible = causes().stream()
                .filter(cause -> exit != Exit.CAP && cause.rule().exits().contains(exit))
                .toList();
        return score.isEmpty()
                ? possible
                : possible.stream()
                        .filter(cause -> cause.explains(score.get(), exit))
                        .min((one, other) -> one.kind().compareTo(other.kind()))
                        .map(List::of)
                        .orElseGet(() -> possible.stream()
                                .filter(cause -> cause.rule().remembers())
                                .toList());
    }

    /** Returns what a run did that ended by this exit, such as "hit the stop-loss". */
    public String ending(Exit exit) {
        return ending(exit, Optional.empty());
    }

    public String ending(Exit exit, Optional<Score> score) {
        return exit == Exit.CAP
                ? "reached the cap"
                : Figures.list(
                        causes(exit, score).stream()
                                .map(cause -> cause.ending(exit).pastTense())
                                .toList(),
                        "or");
    }

    public DrawnRule drawn() {
        return new DrawnRule(rule, this::ending, terms.profitTerms().levels(target));
    }

    /** Returns what an answer at this win rate is about. */
    public String subject(Probability p) {
        return "stopping " + words() + ", at a true win rate of " + Figures.given(p);
    }

    /** Returns whether how a run ends is likely to matter more to the user than its win rate. */
    public boolean isWager() {
        return rule.exits().size() > 1
                && (rule.remembers() || terms.profitTerms().isInMoney());
    }

    /** Returns whether no run can end for this cause. That is so of a daily loss that is more than a whole day can lose. */
    public boolean isOutOfReach(StopCause cause) {
        return terms.profitTerms().isOutOfReach(cause);
    }

    /** Returns the words that follow "stopping". */
    public String words() {
        return terms.words(target);
    }
}
