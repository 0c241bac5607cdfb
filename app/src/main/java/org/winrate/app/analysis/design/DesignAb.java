package org.winrate.app.analysis.design;

import static org.winrate.app.analysis.design.DesignParameters.ALPHA;
import static org.winrate.app.analysis.design.DesignParameters.LIFT;
import static org.winrate.app.analysis.design.DesignParameters.POWER;
import static org.winrate.app.analysis.design.DesignParameters.SPLIT;

import java.util.List;
import java.util.Optional;
import org.winrate.LimitException;
import org.winrate.Probability;
import org.winrate.Progress;
import org.winrate.SmallCapException;
import org.winrate.app.command.Analysis;
import org.winrate.app.command.Command;
import org.winrate.app.command.CommandUsage;
import org.winrate.app.command.RuleParameters;
import org.winrate.app.parameter.Arguments;
import org.winrate.app.parameter.TypedLift;
import org.winrate.app.problem.Invocation;
import org.winrate.app.problem.Problem;
import org.winrate.app.problem.Refusal;
import org.winrate.app.report.Figures;
import org.winrate.app.report.FollowUp;
import org.winrate.app.report.OutputRows;
import org.winrate.app.report.Report;
import org.winrate.design.AbDesign;
import org.winrate.design.AbPlan;
import org.winrate.design.Design;
import org.winrate.design.Shortest;
import org.winrate.outcome.Outcomes;

/** Which lead and cap make a sequential A/B test with this alpha and power? */
public record DesignAb(DesignRequest request) implements Analysis {
    /**
     * The search for the shortest test is slow above this cap. Its saving is then measured on a smaller test, for a larger
     * lift, since the saving as a percentage hardly depends on the lift.
     */
    private static final double MAX_CAP_TO_SEARCH = 3_000;

    public static final Command COMMAND = CommandUsage.of(
                    "design ab", "A simple A/B test", "Plan a sequential A/B test that is simple to run.")
            .taking(LIFT, SPLIT, ALPHA, POWER)
            .taking(DesignParameters.OUTPUT)
            .shownBy("--lift 10%", "--lift 20% --alpha 1% --power 90%")
            .answeredBy(DesignAb::from);

    private static DesignAb from(Arguments given) {
        DesignAb design = new DesignAb(DesignRequest.ofLift(given));
        if (!given.get(SPLIT).equals(Probability.HALF)) {
            throw Refusal.of(SPLIT, "this test needs an even split; for any other, use ", design.shortest());
        }
        return design;
    }

    private TypedLift lift() {
        return request.lift().orElseThrow();
    }

    /** Returns the {@code design shortest} command with the same settings. */
    private Invocation shortest() {
        return DesignShortest.INVOCATION.with(request.goalSettings());
    }

    private AbPlan plan(double lift) {
        return AbDesign.forLift(lift)
                .withAlpha(request.goal().alpha())
                .withPower(request.goal().power())
                .plan();
    }

    @Override
    public Report report(Progress progress) {
        AbPlan test = Refusal.blaming(LIFT, () -> plan(lift().value()));
        boolean fewerAreBetter = request.goal().isLowerBetter();
        DesignWords words = DesignWords.of(
                "stopping when " + Figures.count(test.target()) + (fewerAreBetter ? " behind" : " ahead") + " or after "
                        + request.trials(test.maxTrials()),
                request,
                test.design());
        List<String> answer = List.of(
                request.purpose() + " The treatment wins as soon as it is " + request.trials(test.target())
                        + (fewerAreBetter ? " behind" : " ahead of") + " the control. If the two together reach "
                        + Figures.count(test.maxTrials())
                        + " first, there is no winner.",
                words.lengths());
        OutputRows<AbPlan> rows = OutputRows.one(test)
                .field("max_trials", AbPlan::maxTrials)
                .field("target", AbPlan::target)
                .field("alpha", AbPlan::alpha)
                .field("power", AbPlan::power)
                .field("expected_trials", AbPlan::expectedTrials)
                .field("expected_trials_without_lift", AbPlan::expectedTrialsWithoutLift)
                .field("method", row -> Outcomes.Method.CLOSED_FORM);
        List<Problem> notes = List.of(Problem.note("This is Evan Miller's sequential test"
                + (fewerAreBetter ? ", mirrored" : "") + ". It is one-sided: it looks for a better treatment only."));
        FollowUp followUp = words.followUp(
                Problem.note(
                        "A test that stops early overstates its lift. Afterwards, put in each arm's conversions to get the honest one:"),
                List.of(
                        (fewerAreBetter ? RuleParameters.STOP_LOSS : RuleParameters.TARGET).withValue(test.target()),
                        RuleParameters.MAX_TRIALS.withValue(test.maxTrials())),
                Optional.empty());
        return words.report(
                        answer, words.facts().build(), words.withCommonFields(rows, AbPlan::design), notes, followUp)
                .withSlowNotes(() -> savingOfShortestTest(test).stream().toList());
    }

    /** Returns a note on how much shorter the shortest test is, unless it saves nothing or cannot be found. */
    private Optional<Problem> savingOfShortestTest(AbPlan test) {
        boolean exact = test.maxTrials() <= MAX_CAP_TO_SEARCH;
        // The cap falls with the square of the lift.
        // A test for fewer conversions saves as much as its mirror image does.
        double rise = lift().value() > 0 ? lift().value() : -lift().value() / (1 + lift().value());
        AbPlan compared = exact ? test : plan(rise * Math.sqrt(test.maxTrials() / MAX_CAP_TO_SEARCH));
        Design simple = compared.design();
        double shortestLength;
        try {
            shortestLength = Shortest.of(simple.goal().withMaxTrials(simple.maxTrials()))
                    .design()
                    .expectedTrials();
        } catch (LimitException | SmallCapException notFound) {
            return Optional.empty();
        }
        long percent = Math.round(100 * (1 - shortestLength / simple.expectedTrials()));
        if (percent <= 0) {
            return Optional.empty();
        }
        String lengths = exact
                ? " (" + Figures.length(shortestLength) + " against " + Figures.length(simple.expectedTrials()) + ")"
                : "";
        return Optional.of(Problem.note(
                "With the same errors and cap, ",
                shortest().with(List.of(DesignParameters.MAX_TRIALS.withValue(test.maxTrials()))),
                " would save " + (exact ? "" : "about ") + percent + "% of the conversions, over the two cases together"
                        + lengths + ". Its boundaries are a table."));
    }
}
