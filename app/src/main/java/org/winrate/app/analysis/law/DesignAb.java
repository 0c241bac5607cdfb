package org.winrate.app.analysis.law;

import java.util.List;
import org.winrate.Probability;
import org.winrate.Progress;
import org.winrate.app.analysis.Analysis;
import org.winrate.app.charts.PlanCharts;
import org.winrate.app.input.Flag;
import org.winrate.app.input.Inputs;
import org.winrate.app.input.Refusal;
import org.winrate.app.report.Figures;
import org.winrate.app.report.Report;
import org.winrate.app.report.Rows;
import org.winrate.app.report.Table;
import org.winrate.design.AbDesign;
import org.winrate.design.AbPlan;
import org.winrate.outcome.Outcomes;

/** Which lead and cap make a sequential A/B test with this alpha and power? */
public record DesignAb(double lift, Probability alpha, Probability power) implements Analysis {
    public static DesignAb from(Inputs inputs) {
        DesignAb design = new DesignAb(
                inputs.required(Flag.LIFT).fraction().doubleValue(),
                inputs.or(Flag.ALPHA, "0.05").interiorProbability(),
                inputs.or(Flag.POWER, "0.8").interiorProbability());
        if (design.power.compareTo(design.alpha) <= 0) {
            throw Refusal.of(Flag.POWER, "it must be above --alpha; 80% and 5% are usual");
        }
        return design;
    }

    @Override
    public Report report(Progress progress) {
        AbPlan plan = Refusal.blaming(
                Flag.LIFT,
                () -> AbDesign.forLift(lift).withAlpha(alpha).withPower(power).plan());
        String flags = "--target " + plan.target() + " --max-trials " + plan.maxTrials();
        String size = Figures.significant(100 * lift, 10) + "%";
        List<String> answer = List.of(
                "To detect a lift of " + size + ", split visitors evenly and count conversions. The treatment wins as"
                        + " soon as it is " + Figures.count(plan.target(), "conversion")
                        + " ahead of the control. If the"
                        + " two together reach " + Figures.count(plan.maxTrials())
                        + " first, there is no winner. As a rule:",
                "  " + flags);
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
        List<String> notes = List.of(
                "This is Evan Miller's sequential test. It is one-sided: it looks for a better treatment only.",
                "A test that stops early overstates its lift. Afterwards, give 'winrate correct' this rule, with the"
                        + " treatment's conversions as --wins and the control's as --losses. A win rate W is a lift of"
                        + " W / (1 - W) - 1.");
        return new Report(answer, table, rows, notes, () -> PlanCharts.abTest(plan, lift));
    }
}
