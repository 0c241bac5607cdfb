package org.winrate.app.analysis.law;

import java.util.List;
import org.winrate.Probability;
import org.winrate.Progress;
import org.winrate.app.analysis.Analysis;
import org.winrate.app.charts.LawCharts;
import org.winrate.app.input.Flag;
import org.winrate.app.input.Inputs;
import org.winrate.app.input.Refusal;
import org.winrate.app.report.Figures;
import org.winrate.app.report.Report;
import org.winrate.app.report.Rows;
import org.winrate.app.report.Table;
import org.winrate.design.TargetDesign;
import org.winrate.outcome.Outcomes;
import org.winrate.rule.StoppingRule;

/** What is the smallest target that keeps the bias within a bound? */
public record DesignTarget(Probability p, Probability maxBias) implements Analysis {
    public static DesignTarget from(Inputs inputs) {
        return new DesignTarget(
                inputs.or(Flag.P, "0.5").probability(),
                inputs.required(Flag.MAX_BIAS).interiorProbability());
    }

    @Override
    public Report report(Progress progress) {
        long target = Refusal.blaming(Flag.MAX_BIAS, () -> TargetDesign.smallestTarget(p, maxBias.doubleValue()));
        Outcomes law = Outcomes.of(StoppingRule.target(target), p);
        double bias = law.winRate().bias();
        List<String> answer = List.of(
                "To keep the bias within " + Figures.points(maxBias.doubleValue()) + " points at a true win rate of "
                        + Figures.given(p) + ", stop no sooner than " + Figures.count(target) + " ahead:",
                "  --target " + target);
        Table table = Table.facts()
                .add("Target", Figures.count(target))
                .add("Bias", "+" + Figures.significant(100 * bias, 4) + " points")
                .add("Average length", Figures.length(law.trials().mean()))
                .build();
        Rows<Outcomes> rows = Rows.one(law)
                .field("target", row -> target)
                .field("bias", row -> bias)
                .field("expected_trials", row -> row.trials().mean())
                .field("method", Outcomes::method);
        return new Report(answer, table, rows, Distribution.notes(law, List.of()), () -> LawCharts.of(law));
    }
}
