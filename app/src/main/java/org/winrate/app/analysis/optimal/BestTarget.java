package org.winrate.app.analysis.optimal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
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
import org.winrate.optimal.Choice;
import org.winrate.optimal.PricedTargets;

/** Which of the priced targets is best to commit to? */
public record BestTarget(Probability p, Map<Long, Double> prices, Optional<Long> horizon) implements Analysis {
    public static BestTarget from(Inputs inputs) {
        return new BestTarget(
                inputs.required(Flag.P).probability(),
                inputs.required(Flag.PRICES).prices(target -> target.count(1)),
                inputs.optional(Flag.HORIZON).map(typed -> typed.count(1)));
    }

    PricedTargets offers() {
        PricedTargets offers = Refusal.blaming(Flag.PRICES, () -> PricedTargets.of(p, prices));
        return horizon.map(offers::withHorizon).orElse(offers);
    }

    String setting() {
        return "With a true win rate of " + Figures.given(p)
                + horizon.map(trials -> " and " + Figures.count(trials, "trial") + " to play")
                        .orElse("");
    }

    @Override
    public Report report(Progress progress) {
        List<Choice<Long>> choices = offers().choices();
        Choice<Long> best = Choices.best(choices);
        String sentence = setting()
                + (best.value() == 0
                        ? ", no target earns anything."
                        : ", play until you are " + Figures.count(best.option()) + " ahead. That earns "
                                + Choices.value(best.value()) + " on average.");
        return new Report(
                List.of(sentence),
                Choices.table(Table.of(choices).column("Target", choice -> Figures.count(choice.option()))),
                Choices.fields(Rows.of(choices).field("target", Choice::option), "closed_form"),
                Choices.notes(
                        choices,
                        "A run earns its target's price times its win rate on arrival, and nothing if it "
                                + (horizon.isPresent() ? "has not arrived by the horizon." : "never arrives.")),
                () -> PlanCharts.choices("Target", choices));
    }
}
