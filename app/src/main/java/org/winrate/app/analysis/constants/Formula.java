package org.winrate.app.analysis.constants;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.winrate.Probability;
import org.winrate.Progress;
import org.winrate.app.analysis.Analysis;
import org.winrate.app.analysis.Caveats;
import org.winrate.app.input.Flag;
import org.winrate.app.input.Inputs;
import org.winrate.app.input.Refusal;
import org.winrate.app.input.Typed;
import org.winrate.app.report.Figures;
import org.winrate.app.report.Report;
import org.winrate.app.report.Rows;
import org.winrate.app.report.Table;
import org.winrate.constants.ClosedForm;
import org.winrate.outcome.Outcomes;

/** What is the mean win rate at a target, exactly? */
public record Formula(Probability p, long target, int digits) implements Analysis {
    public static Formula from(Inputs inputs) {
        return new Formula(
                inputs.required(Flag.P).probability(),
                inputs.required(Flag.TARGET).count(1),
                Typed.clamped(inputs.or(Flag.DIGITS, "30").count(1)));
    }

    @Override
    public Report report(Progress progress) {
        ClosedForm form = Refusal.blaming(p.isZero() ? Flag.P : Flag.TARGET, () -> ClosedForm.of(p, target));
        BigDecimal mean = Refusal.blaming(Flag.DIGITS, () -> form.mean(digits));
        BigDecimal variance = form.variance(digits);
        String expression = form.expression();
        String latex = form.latex();
        List<String> answer = List.of(
                "Stopping when " + Figures.count(target) + " ahead, a true win rate of " + Figures.given(p)
                        + " is reported on average as exactly",
                "  " + expression);
        Table table = Table.facts()
                .add("Mean", mean.toString())
                .add("Variance", variance.toString())
                .add("LaTeX", latex)
                .build();
        Rows<ClosedForm> rows = Rows.one(form)
                .field("expression", row -> expression)
                .field("latex", row -> latex)
                .field("mean", row -> mean)
                .field("variance", row -> variance)
                .field("method", row -> Outcomes.Method.CLOSED_FORM);
        List<String> notes = new ArrayList<>(List.of("The mean and the variance are correctly rounded to "
                + Figures.count(digits, "significant digit") + "."));
        if (p.compareTo(Probability.HALF) < 0) {
            notes.add(Caveats.NEVER_ENDS);
        }
        return new Report(answer, table, rows, notes);
    }
}
