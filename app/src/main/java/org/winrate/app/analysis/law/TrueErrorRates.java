package org.winrate.app.analysis.law;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.winrate.Probability;
import org.winrate.Progress;
import org.winrate.app.analysis.DroppedPaths;
import org.winrate.app.analysis.RuleLaws;
import org.winrate.app.charts.BiasCharts;
import org.winrate.app.command.RuleTerms;
import org.winrate.app.command.StopCause;
import org.winrate.app.command.TypedRule;
import org.winrate.app.parameter.BoundaryGoal;
import org.winrate.app.parameter.SprtSettings;
import org.winrate.app.report.Chart;
import org.winrate.app.report.Figures;
import org.winrate.outcome.Outcome;
import org.winrate.outcome.Outcomes;
import org.winrate.rule.Exit;

/**
 * For a rule that is a statistical test (peeking at a p-value, an SPRT, or a boundary file with a goal), gives its exact
 * error rates, beside the nominal ones if it has any.
 */
record TrueErrorRates(TypedRule rule, Function<Probability, Optional<Outcomes>> lawAt) {
    /** The chance of each of the test's two decisions, and the chance that something else ends the run before it decides. */
    private record Decisions(double upper, double lower, double neither, double errorBound) {
        String percent(double chance) {
            return DroppedPaths.percent(chance, errorBound);
        }
    }

    /** Takes the law at {@code p}, which the caller has already, so that it is not computed again if the test needs it. */
    static TrueErrorRates of(TypedRule rule, Probability p, Outcomes law, Progress progress) {
        return new TrueErrorRates(
                rule, rate -> rate.equals(p) ? Optional.of(law) : RuleLaws.ifWithinLimit(rule, rate, progress));
    }

    List<String> sentences() {
        return Stream.of(
                        rule.terms().peek().map(this::peekSentence),
                        rule.terms().sprt().map(this::sprtSentence),
                        rule.goal().map(this::goalSentence))
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<Decisions> decisions(StopCause.Kind kind, Probability truth) {
        StopCause test = rule.cause(kind).orElseThrow();
        return lawAt.apply(truth).map(law -> {
            if (rule.causes().size() == 1) {
                return new Decisions(
                        law.probability(Exit.UPPER),
                        law.probability(Exit.LOWER),
                        law.probability(Exit.CAP),
                        law.errorBound());
            }
            // A run that another rule ended is undecided, and is counted with those that reached the cap.
            Map<Exit, Double> byDecision = law.stream()
                    .collect(Collectors.groupingBy(
                            end -> test.explains(end.score(), end.exit()) ? end.exit() : Exit.CAP,
                            Collectors.summingDouble(Outcome::probability)));
            return new Decisions(
                    byDecision.getOrDefault(Exit.UPPER, 0.0),
                    byDecision.getOrDefault(Exit.LOWER, 0.0),
                    byDecision.getOrDefault(Exit.CAP, 0.0),
                    law.errorBound());
        });
    }

    private String peekSentence(RuleTerms.Peek test) {
        String opening = "If the true win rate is " + Figures.given(test.nullRate()) + ", the false-positive rate is ";
        String nominal = ", where a single look would give about " + Figures.given(test.alpha()) + ".";
        if (rule.rule().cap().isEmpty() && rule.causes().size() == 1) {
            return opening + "100%" + nominal + " With no cap, every run ends on a boundary sooner or later.";
        }
        return opening
                + decisions(StopCause.Kind.PEEK, test.nullRate())
                        .map(chances -> chances.percent(chances.upper + chances.lower))
                        .orElse("past the limit on exact work")
                + nominal;
    }

    /** Draws how the false positives add up, if the rule peeks and its law under the null can be computed. */
    Optional<Chart> peekingChart() {
        return rule.terms()
                .peek()
                .flatMap(test -> lawAt.apply(test.nullRate()).map(law -> {
                    StopCause cause = rule.cause(StopCause.Kind.PEEK).orElseThrow();
                    return BiasCharts.peeking(
                                    law.stream().filter(end -> cause.explains(end.score(), end.exit())),
                                    rule.terms()::looksBy,
                                    (long) law.trials().quantile(1 - 1e-9),
                                    test.alpha())
                            .about(Figures.capitalised(rule.subject(test.nullRate())));
                }));
    }

    private String goalSentence(BoundaryGoal goal) {
        return "The test succeeds at its " + (goal.isLowerBetter() ? "lower" : "upper") + " bound. It does so "
                + successAt(goal, goal.p0()) + " (alpha), and " + successAt(goal, goal.p1()) + " (power).";
    }

    private String successAt(BoundaryGoal goal, Probability truth) {
        return decisions(StopCause.Kind.BOUNDARY, truth)
                        .map(chances -> "in " + chances.percent(goal.isLowerBetter() ? chances.lower : chances.upper)
                                + " of runs")
                        .orElse("with a chance that is past the limit on exact work")
                + " at a true rate of " + Figures.given(truth);
    }

    private String sprtSentence(SprtSettings test) {
        return errorSentence(test.p0(), test.p1(), Decisions::upper, "alpha: " + Figures.given(test.alpha())) + " "
                + errorSentence(test.p1(), test.p0(), Decisions::lower, "beta: " + Figures.given(test.beta()));
    }

    private String errorSentence(
            Probability truth, Probability other, ToDoubleFunction<Decisions> error, String nominal) {
        String wald = " (Wald's " + nominal + ")";
        return "If the true rate is " + Figures.given(truth) + ", "
                + decisions(StopCause.Kind.SPRT, truth)
                        .map(chances -> "the test wrongly picks " + Figures.given(other) + " in "
                                + chances.percent(error.applyAsDouble(chances)) + " of runs" + wald
                                + (chances.neither > 0
                                        ? " and is undecided in " + chances.percent(chances.neither)
                                        : ""))
                        .orElse("the error rate is past the limit on exact work" + wald)
                + ".";
    }
}
