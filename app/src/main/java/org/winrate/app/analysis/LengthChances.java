package org.winrate.app.analysis;

import java.util.ArrayList;
import java.util.List;
import org.winrate.Probability;
import org.winrate.TrialsDistribution;
import org.winrate.app.input.TypedRule;
import org.winrate.app.report.Figures;
import org.winrate.app.report.Report;
import org.winrate.app.report.Rows;
import org.winrate.app.report.Table;
import org.winrate.outcome.Outcomes;

/** The chance that a run ends at, by or after given trials. */
record LengthChances(Probability p, TypedRule rule, List<Long> lengths) implements Analysis {
    private record Row(long trials, double at, double by, double after) {}

    @Override
    public Report report() {
        Outcomes law = Distribution.law(p, rule);
        TrialsDistribution trials = law.trials();
        List<Row> rows = lengths.stream()
                .map(n -> new Row(
                        n, trials.probability(n), trials.cumulativeProbability(n), trials.survivalProbability(n)))
                .toList();
        Row last = rows.get(rows.size() - 1);
        String sentence = Distribution.setting(p, rule) + ", " + Figures.percent(last.by) + " of runs end within "
                + Figures.count(last.trials, "trial") + ", and " + Figures.percent(last.after) + " do not.";
        Table table = Table.of(rows)
                .column("Trial", row -> Figures.count(row.trials))
                .column("Ends just then", row -> Figures.percent(row.at))
                .column("Has ended", row -> Figures.percent(row.by))
                .column("Still going", row -> Figures.percent(row.after))
                .build();
        Rows<Row> fields = Rows.of(rows)
                .field("trials", Row::trials)
                .field("pmf", Row::at)
                .field("cdf", Row::by)
                .field("survival", Row::after)
                .field("method", row -> law.method());
        List<String> notes = new ArrayList<>();
        if (rows.stream().anyMatch(row -> Math.min(row.at, Math.min(row.by, row.after)) < 1e-300)) {
            notes.add("A chance of 0 is either impossible or below 1e-300, where numbers lose their digits.");
        }
        return new Report(List.of(sentence), table, fields, Distribution.notes(law, notes));
    }
}
