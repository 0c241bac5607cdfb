package org.winrate.app.analysis.forecast;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.winrate.app.command.StopCause;
import org.winrate.app.command.TypedRule;
import org.winrate.app.report.Figures;
import org.winrate.forecast.Forecaster;
import org.winrate.rule.Exit;
import org.winrate.rule.StoppingRule;

/** The rule of the next run, at one size of position. */
record ScaledRule(BigDecimal scale, TypedRule first, Optional<TypedRule> second) {
    Forecaster forecaster() {
        Forecaster onePhase = Forecaster.of(first.rule())
                .withCauses(first.causes().stream().map(StopCause::rule).toList());
        return second.map(rule -> onePhase.withSecondPhase(rule.rule())).orElse(onePhase);
    }

    Set<Exit> exits() {
        return first.rule().exits();
    }

    /** Returns the exit that the user is asking about: the one to reach, or the one to avoid if there is none to reach. */
    Exit mainExit() {
        return hasAim() ? first.successExit() : Exit.LOWER;
    }

    /** Returns whether there is something to reach, and not only something to avoid. */
    boolean hasAim() {
        return exits().contains(first.successExit());
    }

    /** Returns whether there is a cap, and its bounds leave some score undecided. Those of a design's last look leave none. */
    boolean canReachCap() {
        StoppingRule rule = first.rule();
        return rule.cap().stream().anyMatch(cap -> rule.upperWins(cap) - 1 > rule.lowerWins(cap));
    }

    boolean hasLimitOutOfReach() {
        return first.causes().stream().anyMatch(first::isOutOfReach);
    }

    /** Returns the causes by which a run can really take a lower exit. */
    List<StopCause> lowerCauses() {
        return first.causes(Exit.LOWER, Optional.empty()).stream()
                .filter(cause -> !first.isOutOfReach(cause))
                .toList();
    }

    /** Returns what a run does that ends by this exit, such as "reaching the target". */
    String ending(Exit exit, String noun) {
        if (exit == Exit.CAP) {
            return (hasAim() ? "using up all " : "lasting all ")
                    + Figures.count(first.rule().cap().orElseThrow(), noun);
        }
        return exit == Exit.UPPER && second.isPresent()
                ? "passing both phases"
                : Figures.list(
                        first.causes(exit, Optional.empty()).stream()
                                .map(cause -> cause.ending(exit).gerund())
                                .toList(),
                        "or");
    }

    /** Returns the words that follow "stopping". */
    String words() {
        return first.words()
                + second.map(TypedRule::target)
                        .map(target -> ", then a second phase with a target of " + Figures.amount(target))
                        .orElse("");
    }
}
