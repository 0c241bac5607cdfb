package org.winrate.app.parameter;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.winrate.app.report.Figures;

/**
 * A relative lift as the user typed it: 0.1 is a tenth more conversions, and -0.1 a tenth fewer.
 *
 * @param lacksPercentSign kept for a warning, since someone who types 10 probably means 10%
 */
public record TypedLift(double value, boolean lacksPercentSign) {
    static TypedLift read(RawValue raw) {
        TypedLift lift = new TypedLift(raw.real(), !raw.text().contains("%"));
        if (lift.value == 0) {
            throw raw.refusal(
                    "the lift must be above 0, or below 0 if fewer conversions are better, not " + raw.quoted());
        }
        if (lift.value <= -1) {
            String asPercentage = raw.text().strip() + "%";
            boolean mayBePercentage = lift.lacksPercentSign && lift.value > -100 && !asPercentage.contains("/");
            throw raw.refusal(
                    "the lift must be above -100%, which is no conversions at all, but " + raw.quoted() + " is "
                            + lift.percent() + (mayBePercentage ? "; did you mean " + asPercentage + "?" : ""),
                    mayBePercentage ? List.of(asPercentage) : List.of());
        }
        return lift;
    }

    public String percent() {
        return Figures.amount(BigDecimal.valueOf(value).movePointRight(2).round(new MathContext(12))) + "%";
    }
}
