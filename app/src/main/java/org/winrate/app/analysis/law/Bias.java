package org.winrate.app.analysis.law;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.winrate.Probability;
import org.winrate.Progress;
import org.winrate.app.analysis.Analysis;
import org.winrate.app.analysis.Caveats;
import org.winrate.app.analysis.Laws;
import org.winrate.app.charts.BiasCharts;
import org.winrate.app.charts.LawCharts;
import org.winrate.app.input.Flag;
import org.winrate.app.input.Inputs;
import org.winrate.app.input.Sweep;
import org.winrate.app.input.TypedRule;
import org.winrate.app.report.Chart;
import org.winrate.app.report.Chart.Point;
import org.winrate.app.report.Figures;
import org.winrate.app.report.Report;
import org.winrate.app.report.Table;
import org.winrate.outcome.Outcomes;
import org.winrate.rule.Exit;

/** How much does a rule distort a win rate? */
public record Bias(List<Probability> rates, List<TypedRule> rules) implements Analysis {
    public static Bias from(Inputs inputs) {
        Distribution.checkNullHasAUse(inputs);
        Bias bias = new Bias(Sweep.probabilities(inputs.required(Flag.P)), TypedRule.sweep(inputs));
        Sweep.checkRows(Flag.TARGET, (double) bias.rates.size() * bias.rules.size());
        return bias;
    }

    @Override
    public Report report(Progress progress) {
        rates.forEach(p -> rules.forEach(rule -> Laws.checkEnds(rule, p)));
        List<BiasRow> rows = new ArrayList<>();
        Set<String> notes = new LinkedHashSet<>();

        double cases = (double) rates.size() * rules.size();
        Progress ofAll = part -> progress.update((rows.size() + part) / cases);
        // Laws can be large, so only the first is kept: the error rates and the charts start from it.
        Outcomes first = Laws.of(rules.get(0), rates.get(0), ofAll);
        for (Probability p : rates) {
            for (TypedRule rule : rules) {
                Outcomes law = rows.isEmpty() ? first : Laws.of(rule, p, ofAll);
                rows.add(BiasRow.of(p, rule, law));
                Caveats.endless(law).ifPresent(notes::add);
                ofAll.update(0);
            }
        }
        rows.stream()
                .flatMap(
                        row -> Laws.unresolved(
                                row.errorBound(),
                                row.rule().rule().exits().stream().mapToDouble(row::chance))
                                .stream())
                .findFirst()
                .ifPresent(notes::add);
        notes.add(Caveats.ASSUMPTIONS);
        boolean single = rows.size() == 1;
        List<String> answer = new ArrayList<>(List.of(single ? sentence(rows.get(0)) : summary(rows)));
        if (rules.size() == 1) {
            answer.addAll(ErrorRates.of(rules.get(0), rates.get(0), first, progress));
        }
        return new Report(
                answer,
                single ? facts(rows.get(0)) : table(rows),
                BiasRow.fields(rows),
                List.copyOf(notes),
                () -> rows.stream().allMatch(row -> row.reported() == null)
                        ? List.of()
                        : single ? charts(first, progress) : List.of(sweepChart(rows)));
    }

    private List<Chart> charts(Outcomes law, Progress progress) {
        Chart curve = BiasCharts.around(rates.get(0), law, p -> Laws.ifAffordable(rules.get(0), p, progress));
        return Stream.concat(Stream.of(curve), LawCharts.of(law).stream()).toList();
    }

    private Chart sweepChart(List<BiasRow> rows) {
        boolean overRates = rates.size() >= rules.size();
        Map<String, List<Point>> series = new LinkedHashMap<>();
        for (BiasRow row : rows) {
            BigDecimal target = Objects.requireNonNullElse(row.rule().target(), BigDecimal.ZERO);
            String name = Math.min(rates.size(), rules.size()) == 1
                    ? ""
                    : overRates ? "Target " + Figures.amount(target) : "p = " + Figures.given(row.p());
            if (row.reported() != null) {
                series.computeIfAbsent(name, absent -> new ArrayList<>())
                        .add(Point.at(
                                overRates ? row.p().doubleValue() : target.doubleValue(),
                                row.reported().bias()));
            }
        }
        return BiasCharts.sweep(overRates, series);
    }

    private static String sentence(BiasRow row) {
        String given = Figures.given(row.p());
        BiasRow.Reported rate = row.reported();
        if (rate == null) {
            return "With a true win rate of 0% the target is never reached, so there is no win rate to report.";
        }
        String stopping = "Stopping " + row.rule().words();
        if (rate.bias() == 0) {
            return stopping + " leaves a true win rate of " + given + " looking the same on average."
                    + (row.upperRateText().isEmpty()
                            ? ""
                            : " But the runs that end high report " + row.upperRateText() + ".");
        }
        return stopping + " makes a true win rate of " + given + " look like " + rate.meanText() + " on average ("
                + Figures.signedPoints(rate.bias()) + " points)"
                + (row.never() > 0 ? Caveats.ofThoseArriving(row.upper()) : ".");
    }

    private static Table facts(BiasRow row) {
        Table.Facts facts = Table.facts().add("True win rate", Figures.given(row.p()));
        BiasRow.Reported rate = row.reported();
        if (rate != null) {
            facts.add("Reported on average", rate.meanText())
                    .add("Bias", Figures.signedPoints(rate.bias()) + " points")
                    .add("Spread from run to run (sd)", Figures.points(rate.sd()) + " points")
                    .add("Typical error (rmse)", Figures.points(rate.rmse()) + " points");
        }
        if (row.rule().rule().exits().size() > 1) {
            for (Exit exit : row.rule().rule().exits()) {
                String reporting = exit == Exit.UPPER && !row.upperRateText().isEmpty()
                        ? ", reporting " + row.upperRateText() + " on average"
                        : "";
                facts.add("Ends " + Figures.ending(exit), row.chanceText(exit) + " of runs" + reporting);
            }
        }
        if (row.never() > 0) {
            facts.add("Never ends", Figures.percent(row.never()) + " of runs");
        }
        return facts.add(
                        "Average length",
                        Double.isInfinite(row.meanTrials())
                                ? "infinite"
                                : Figures.length(row.meanTrials()) + (row.meanTrials() == 1 ? " trial" : " trials")
                                        + " (sd " + Figures.length(row.sdTrials()) + ")")
                .build();
    }

    private static String summary(List<BiasRow> rows) {
        BiasRow worst = Collections.max(
                rows,
                Comparator.comparingDouble(row ->
                        row.reported() == null ? -1 : Math.abs(row.reported().bias())));
        return "Of these " + Figures.count(rows.size(), "case") + ", this one is the most distorted. "
                + sentence(worst);
    }

    private Table table(List<BiasRow> rows) {
        return Table.of(rows)
                .column("True rate", row -> Figures.given(row.p()))
                .columnIf(
                        rules.get(0).target() != null,
                        "Target",
                        row -> Figures.amount(Objects.requireNonNull(row.rule().target())))
                .column("Reported", row -> row.text(BiasRow.Reported::meanText))
                .column("Bias (points)", row -> row.text(rate -> Figures.signedPoints(rate.bias())))
                .column("Spread (sd)", row -> row.text(rate -> Figures.points(rate.sd())))
                .columnIf(
                        rows.stream().anyMatch(row -> row.upper() < 1), "Ends high", row -> row.chanceText(Exit.UPPER))
                .column("Average length", row -> Figures.length(row.meanTrials()))
                .build();
    }
}
