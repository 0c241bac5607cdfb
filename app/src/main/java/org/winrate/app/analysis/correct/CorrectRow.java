package org.winrate.app.analysis.correct;

import java.util.Locale;
import org.winrate.app.report.Figures;
import org.winrate.app.report.Rows;
import org.winrate.inference.Estimate;

/** One run's estimate, under its group's name or its number. */
record CorrectRow(Object name, Estimate estimate, long ties, boolean hasRule) {
    /** Adds the fields of a run to any that come first. */
    static Rows<CorrectRow> fields(Rows<CorrectRow> rows) {
        return rows.field("wins", row -> row.estimate.score().wins())
                .field("losses", row -> row.estimate.score().losses())
                .field("ties", CorrectRow::ties)
                .field("trials", row -> row.estimate.score().trials())
                .field("exit", CorrectRow::exit)
                .field("naive", row -> row.estimate.naive())
                .field("unbiased", row -> row.estimate.unbiased())
                .field("median_unbiased", row -> row.estimate.medianUnbiased())
                .field("ci_low", row -> row.estimate.low())
                .field("ci_high", row -> row.estimate.high())
                .field("p_value", row -> row.estimate.pValue())
                .field("p_greater", row -> row.estimate.pGreater())
                .field("p_less", row -> row.estimate.pLess())
                .field("method", row -> row.estimate.method());
    }

    String exit() {
        return estimate.exit()
                .map(exit -> exit.name().toLowerCase(Locale.ROOT))
                .orElse(hasRule ? "running" : "unknown");
    }

    /** Returns a share with as many decimals as the interval's width calls for. */
    String percent(double share) {
        return Figures.percent(share, estimate.high() - estimate.low());
    }

    String interval() {
        return percent(estimate.low()) + " to " + percent(estimate.high());
    }
}
