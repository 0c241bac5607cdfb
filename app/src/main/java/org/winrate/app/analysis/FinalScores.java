package org.winrate.app.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.winrate.Probability;
import org.winrate.app.input.Flag;
import org.winrate.app.input.Refusal;
import org.winrate.app.input.Sweep;
import org.winrate.app.input.TypedRule;
import org.winrate.app.report.Figures;
import org.winrate.app.report.Report;
import org.winrate.app.report.Rows;
import org.winrate.app.report.Table;
import org.winrate.outcome.Outcome;
import org.winrate.outcome.Outcomes;
import org.winrate.rule.Exit;

/** Every score at which a run can end, with its chance. */
record FinalScores(Probability p, TypedRule rule) implements Analysis {
    /** A list that would be endless stops once this share of the runs that end is left. */
    private static final Probability UNLISTED = Probability.of(1, 1_000_000_000_000_000L);

    @Override
    public Report report() {
        Outcomes law = Distribution.law(p, rule);
        double last = law.trialsGiven(Exit.UPPER)
                .map(trials -> trials.quantile(UNLISTED.complement()))
                .orElse(0.0);
        if ((last - rule.target()) / 2 >= Sweep.MAX_ROWS) {
            throw Refusal.of(Flag.OUTCOMES, "the list is past the limit of 1,000,000 rows; use --quantiles or --at");
        }
        List<Outcome> rows =
                law.stream().takeWhile(row -> row.score().trials() <= last).toList();
        Table table = Table.of(rows)
                .column("Wins", row -> Figures.count(row.score().wins()))
                .column("Losses", row -> Figures.count(row.score().losses()))
                .column("Exit", row -> row.exit().name().toLowerCase(Locale.ROOT))
                .column("Chance", row -> Figures.chance(row.probability()))
                .build();
        Rows<Outcome> fields = Rows.of(rows)
                .field("wins", row -> row.score().wins())
                .field("losses", row -> row.score().losses())
                .field("exit", Outcome::exit)
                .field("probability", Outcome::probability)
                .field("method", row -> law.method());
        List<String> notes = List.of("Longer runs are left out. Together they have a chance of 1e-15 at most.");
        return new Report(List.of(sentence(rows)), table, fields, Distribution.notes(law, notes));
    }

    private String sentence(List<Outcome> rows) {
        return Distribution.setting(p, rule)
                + rows.stream()
                        .max(Comparator.comparingDouble(Outcome::probability))
                        .map(top -> ", the likeliest final score is "
                                + Figures.count(top.score().wins(), "win") + " and "
                                + Figures.count(top.score().losses(), "loss") + " (" + Figures.chance(top.probability())
                                + " of runs).")
                        .orElse(", no run ends.");
    }
}
