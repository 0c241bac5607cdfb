package org.winrate.app.analysis.law;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.winrate.Probability;
import org.winrate.Progress;
import org.winrate.app.analysis.correct.Correct;
import org.winrate.app.analysis.correct.CorrectParameters;
import org.winrate.app.charts.PlanCharts;
import org.winrate.app.command.Analysis;
import org.winrate.app.command.Command;
import org.winrate.app.command.RuleParameters;
import org.winrate.app.command.Usage;
import org.winrate.app.parameter.Arguments;
import org.winrate.app.parameter.Parameter;
import org.winrate.app.parameter.Types;
import org.winrate.app.problem.Mention;
import org.winrate.app.problem.Problem;
import org.winrate.app.problem.Refusal;
import org.winrate.app.problem.Wording;
import org.winrate.app.report.Figures;
import org.winrate.app.report.Report;
import org.winrate.app.report.Rows;
import org.winrate.app.report.Table;
import org.winrate.design.AbDesign;
import org.winrate.design.AbPlan;
import org.winrate.outcome.Outcomes;

/** Which lead and cap make a sequential A/B test with this alpha and power? */
public record DesignAb(double lift, Probability alpha, Probability power) implements Analysis {
    private static final Parameter<Double> LIFT = Parameter.of(
            "lift",
            "X",
            Types.REAL,
            "Smallest lift worth finding",
            "The smallest relative lift worth finding: 0.1 or 10% is a tenth more conversions.");
    private static final Parameter<Probability> ALPHA = Parameter.of(
                    "alpha", "A", Types.INTERIOR, "Chance of a false winner", "The chance of a false winner to allow.")
            .byDefault("5%");
    private static final Parameter<Probability> POWER = Parameter.of(
                    "power",
                    "B",
                    Types.INTERIOR,
                    "Chance of finding a real lift",
                    "The chance of finding a real lift to require.")
            .byDefault("80%");

    public static final Command COMMAND = Usage.of("design ab", "Plan a sequential A/B test.")
            .taking(LIFT, ALPHA, POWER)
            .shownBy("--lift 10%", "--lift 20% --alpha 1% --power 90%")
            .answeredBy(DesignAb::from);

    private static DesignAb from(Arguments given) {
        DesignAb design = new DesignAb(given.get(LIFT), given.get(ALPHA), given.get(POWER));
        if (design.power.compareTo(design.alpha) <= 0) {
            throw Refusal.of(POWER, "it must be above ", ALPHA, "; 80% and 5% are usual");
        }
        return design;
    }

    @Override
    public Report report(Progress progress) {
        AbPlan plan = Refusal.blaming(
                LIFT,
                () -> AbDesign.forLift(lift).withAlpha(alpha).withPower(power).plan());
        String flags = Wording.FLAGS.of(RuleParameters.TARGET.set(plan.target())) + " "
                + Wording.FLAGS.of(RuleParameters.MAX_TRIALS.set(plan.maxTrials()));
        String size = Figures.significant(100 * lift, 10) + "%";
        List<String> answer = List.of(
                "To detect a lift of " + size + ", split visitors evenly and count conversions. The treatment wins as"
                        + " soon as it is " + Figures.count(plan.target(), "conversion")
                        + " ahead of the control. If the"
                        + " two together reach " + Figures.count(plan.maxTrials())
                        + " first, there is no winner. As a rule:",
                "  " + flags,
                "Afterwards, put in each arm's conversions to get the honest lift:",
                "  " + afterwards(flags));
        Table table = Table.facts()
                .add("False winner with no lift (alpha)", Figures.percent(plan.alpha()))
                .add("Finds a lift of " + size + " (power)", Figures.percent(plan.power()))
                .add("Average length with that lift", Figures.length(plan.expectedTrials()) + " conversions")
                .add("Average length with no lift", Figures.length(plan.expectedTrialsWithoutLift()) + " conversions")
                .build();
        Rows<AbPlan> rows = Rows.one(plan)
                .field("max_trials", AbPlan::maxTrials)
                .field("target", AbPlan::target)
                .field("alpha", AbPlan::alpha)
                .field("power", AbPlan::power)
                .field("expected_trials", AbPlan::expectedTrials)
                .field("expected_trials_without_lift", AbPlan::expectedTrialsWithoutLift)
                .field("method", row -> Outcomes.Method.CLOSED_FORM);
        List<Problem> notes = List.of(
                Problem.note(
                        "This is Evan Miller's sequential test. It is one-sided: it looks for a better treatment only. It needs an even split."),
                Problem.note("A test that stops early overstates its lift. 'winrate correct' allows for that."));
        return new Report(answer, table, rows, notes, () -> PlanCharts.abTest(plan, lift));
    }

    /** The confidence is that at which the one-sided verdict is this test's own. */
    private String afterwards(String rule) {
        Stream<Mention> counts = Stream.of(
                CorrectParameters.WINS.set("TREATMENT"),
                CorrectParameters.LOSSES.set("CONTROL"),
                CorrectParameters.SPLIT.set(Figures.given(Probability.HALF)));
        Stream<Mention> confidence = Stream.of(Figures.given(alpha.complement()))
                .filter(level ->
                        !CorrectParameters.CONFIDENCE.fallback().orElseThrow().equals(level))
                .map(CorrectParameters.CONFIDENCE::set);
        return "winrate " + Correct.COMMAND.usage().name() + " "
                + Stream.concat(counts, confidence).map(Wording.FLAGS::of).collect(Collectors.joining(" ")) + " "
                + rule;
    }
}
