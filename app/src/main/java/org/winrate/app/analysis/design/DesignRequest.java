package org.winrate.app.analysis.design;

import static org.winrate.app.analysis.design.DesignParameters.ALPHA;
import static org.winrate.app.analysis.design.DesignParameters.LIFT;
import static org.winrate.app.analysis.design.DesignParameters.MAX_TRIALS;
import static org.winrate.app.analysis.design.DesignParameters.OUT;
import static org.winrate.app.analysis.design.DesignParameters.P0;
import static org.winrate.app.analysis.design.DesignParameters.P1;
import static org.winrate.app.analysis.design.DesignParameters.POWER;
import static org.winrate.app.analysis.design.DesignParameters.SPLIT;
import static org.winrate.app.analysis.design.DesignParameters.TABLE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.winrate.LimitException;
import org.winrate.Probability;
import org.winrate.SmallCapException;
import org.winrate.app.parameter.Arguments;
import org.winrate.app.parameter.Parameter;
import org.winrate.app.parameter.TypedLift;
import org.winrate.app.problem.Mention;
import org.winrate.app.problem.Problem;
import org.winrate.app.problem.Refusal;
import org.winrate.app.problem.SuggestedAction;
import org.winrate.app.report.Destination;
import org.winrate.app.report.Figures;
import org.winrate.design.Goal;
import org.winrate.inference.Split;

/**
 * What the user asked of a design. It also supplies the user's own terms: conversions and a lift for an A/B test, and
 * otherwise trials and win rates.
 *
 * @param lift present for an A/B test, whose trials are conversions
 * @param out where to write the boundary file
 * @param listsBoundaries whether to print the boundaries in place of the figures
 */
record DesignRequest(Goal goal, Optional<TypedLift> lift, Optional<Destination> out, boolean listsBoundaries) {
    static DesignRequest from(Arguments given) {
        if (given.has(LIFT)) {
            given.forbid(
                    List.of(P0, P1),
                    "and ",
                    LIFT.leaveOut(),
                    " do not go together; leave one out. An A/B test counts only conversions, so it needs no base rate");
            return ofLift(given);
        }
        if (!given.has(P0) && !given.has(P1)) {
            throw Refusal.saying(
                    P0, "give the two win rates to tell apart, ", P0, " and ", P1, "; or for an A/B test, ", LIFT);
        }
        given.forbid(List.of(SPLIT), "goes only with ", LIFT);
        Probability p0 = given.get(P0);
        Probability p1 = given.get(P1);
        if (p1.equals(p0)) {
            throw Refusal.of(P1, "it must differ from ", P0, ", since no test can tell equal rates apart");
        }
        return of(Goal.of(p0, p1), given);
    }

    static DesignRequest ofLift(Arguments given) {
        return of(Goal.ofLift(given.get(LIFT).value(), new Split(given.get(SPLIT))), given);
    }

    private static DesignRequest of(Goal rates, Arguments given) {
        Goal goal = rates.withAlpha(given.get(ALPHA)).withPower(given.get(POWER));
        if (goal.power().compareTo(goal.alpha()) <= 0) {
            throw Refusal.of(POWER, "it must be above ", ALPHA, "; 80% and 5% are usual");
        }
        return new DesignRequest(
                given.find(MAX_TRIALS).map(goal::withMaxTrials).orElse(goal),
                given.find(LIFT),
                given.find(OUT),
                given.has(TABLE));
    }

    /** Runs one of the library's searches for a design, and turns its failures into refusals that name a change that works. */
    <T> T search(Supplier<T> search, LimitAdvice.SearchSettings settings) {
        return search(search, settings, List::of);
    }

    /** The alternative is added to the end of the message, if the search is past a limit. */
    <T> T search(Supplier<T> search, LimitAdvice.SearchSettings settings, Supplier<List<Object>> alternative) {
        try {
            return search.get();
        } catch (SmallCapException e) {
            throw capTooSmall(e, settings);
        } catch (LimitException e) {
            Object advice = LimitAdvice.fix(this, settings)
                    .<Object>map(fix -> List.of("use ", fix))
                    .orElse("allow larger errors or a larger difference");
            throw Refusal.saying(lift.isPresent() ? LIFT : P1, e.getMessage() + "; ", advice, alternative.get());
        }
    }

    private Refusal capTooSmall(SmallCapException cause, LimitAdvice.SearchSettings settings) {
        long cap = goal.maxTrials().orElseThrow();
        // The larger cap may itself be past the limit on the search, unless something else changes with it.
        List<Mention> others =
                settings.changesFor(goal.withMaxTrials(cause.enough())).orElse(List.of());
        SuggestedAction fix = new SuggestedAction.SetValues(
                Stream.concat(Stream.of(MAX_TRIALS.withValue(cause.enough())), others.stream())
                        .toList());
        boolean isLeast = cause.fewest() == cause.enough();
        return Refusal.of(
                MAX_TRIALS,
                cap < cause.fewest()
                        ? trials(cap) + " cannot give these errors; "
                        : "no test with these errors was found within " + trials(cap) + "; ",
                isLeast
                        ? List.of("the least that will do is ", fix)
                        : List.of(fix, " will do, and nothing under " + Figures.count(cause.fewest()) + " can"));
    }

    /** Returns the settings that give this goal to another design, apart from its cap. */
    List<Mention> goalSettings() {
        List<Mention> settings = new ArrayList<>();
        BiConsumer<Parameter<Probability>, Probability> addUnlessDefault = (parameter, value) -> {
            if (!parameter.defaultText().orElse("").equals(Figures.exactly(value))) {
                settings.add(parameter.withValue(Figures.exactly(value)));
            }
        };
        if (lift.isPresent()) {
            settings.add(LIFT.withValue(lift.get().percent().replace(",", "")));
            addUnlessDefault.accept(SPLIT, goal.p0());
        } else {
            addUnlessDefault.accept(P0, goal.p0());
            addUnlessDefault.accept(P1, goal.p1());
        }
        addUnlessDefault.accept(ALPHA, goal.alpha());
        addUnlessDefault.accept(POWER, goal.power());
        return settings;
    }

    /** Warns of two likely slips: a lift of 10 that was meant as 10%, and beta given in place of the power. */
    List<Problem> warnings() {
        List<Problem> warnings = new ArrayList<>();
        lift.filter(typed -> typed.lacksPercentSign() && typed.value() >= 1)
                .ifPresent(typed -> warnings.add(Problem.warning(
                        "this is a lift of " + typed.percent() + ". Did you mean ",
                        LIFT.set(Figures.significant(typed.value(), 12) + "%"),
                        "?")));
        if (goal.power().compareTo(Probability.HALF) < 0) {
            warnings.add(Problem.warning(
                    "with a power of " + Figures.given(goal.power())
                            + " the test misses more than it finds. If that is beta, use ",
                    POWER.set(Figures.exactly(goal.power().complement())),
                    "."));
        }
        return warnings;
    }

    String unit() {
        return lift.isPresent() ? "conversion" : "trial";
    }

    String trials(long count) {
        return Figures.count(count, unit());
    }

    /** Returns the name of what the test counts. */
    String wins() {
        return lift.isPresent() ? "the treatment's conversions" : "the wins";
    }

    String atP0() {
        return lift.isPresent() ? "with no lift" : "at a true rate of " + Figures.given(goal.p0());
    }

    String atP1() {
        return lift.map(typed -> "with a lift of " + typed.percent())
                .orElse("at a true rate of " + Figures.given(goal.p1()));
    }

    /** Returns the opening of the instructions, which says what the test is for. */
    String purpose() {
        String purpose = lift.map(typed -> "To detect a lift of " + typed.percent() + ", "
                        + (goal.p0().equals(Probability.HALF)
                                ? "split visitors evenly"
                                : "send " + Figures.given(goal.p0()) + " of visitors to the treatment,")
                        + " and count conversions.")
                .orElse("This tells a win rate of " + Figures.given(goal.p1()) + " from one of "
                        + Figures.given(goal.p0()) + ".");
        if (!goal.isLowerBetter()) {
            return purpose;
        }
        return purpose
                + (lift.isPresent()
                        ? " Here fewer are better."
                        : " Here lower is better: a \"win\" is the event that should be rare.");
    }
}
