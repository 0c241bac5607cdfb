package org.winrate.app.analysis.forecast;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.winrate.app.analysis.forecast.ForecastRow.UsualLengths;
import org.winrate.app.analysis.forecast.ForecastRow.WayToEnd;
import org.winrate.app.charts.ForecastCharts;
import org.winrate.app.command.RuleTerms;
import org.winrate.app.problem.Problem;
import org.winrate.app.report.Chart;
import org.winrate.app.report.Figures;
import org.winrate.app.report.OutputRows;
import org.winrate.app.report.Report;
import org.winrate.app.report.TextTable;
import org.winrate.forecast.ChanceRange;
import org.winrate.rule.Exit;

/** Makes the report of a forecast. With several sizes of position, its sentences are about the best of them. */
record ForecastReport(ForecastBasis basis, List<ForecastRow> rows, boolean hasDistantLevel, long seed) {
    Report report() {
        ForecastRow best = best();
        List<String> sentences = new ArrayList<>(words(best)
                .sentences(
                        (countsWhatMayBeMoney(best) ? "if each win and each loss counts as 1, " : "") + opening(best)));
        presentSizeBeside(best).ifPresent(sentence -> sentences.add(1, sentence));
        return new Report(
                        sentences,
                        rows.size() == 1 ? facts(best) : grid(),
                        fields(),
                        ForecastNotes.of(basis, rows, seed),
                        () -> charts(best))
                .about("stopping " + best.rule().words());
    }

    /** A warning about a file that was read as counts often means that its amounts could not be used. */
    private boolean countsWhatMayBeMoney(ForecastRow row) {
        RuleTerms terms = row.rule().first().terms();
        boolean fileIsInDoubt = basis.remarks().stream().anyMatch(remark -> remark.kind() == Problem.Kind.WARNING);
        return (hasDistantLevel || fileIsInDoubt) && terms.hasProfitLevel() && !terms.isInMoney();
    }

    private Optional<String> presentSizeBeside(ForecastRow best) {
        return rows.stream()
                .filter(row -> !best.isSure()
                        && !row.equals(best)
                        && row.rule().scale().compareTo(BigDecimal.ONE) == 0)
                .findFirst()
                .map(row -> "At the present size it is " + words(row).figures().estimate(row.chance())
                        + ". What follows is for " + size(best) + ".");
    }

    private ForecastWords words(ForecastRow row) {
        return new ForecastWords(basis, row);
    }

    /** Returns the row with the best chance. Among equal chances, it is the one that gets there soonest, or latest to fail. */
    private ForecastRow best() {
        int sign = rows.get(0).rule().hasAim() ? 1 : -1;
        return Collections.max(
                rows,
                Comparator.<ForecastRow>comparingDouble(row -> sign * row.chance())
                        .thenComparingDouble(row ->
                                -sign * row.lengths().map(UsualLengths::median).orElse(Double.POSITIVE_INFINITY)));
    }

    private String opening(ForecastRow row) {
        if (rows.size() > 1) {
            return "at " + size(row) + ", the best of these " + rows.size() + ", ";
        }
        return row.rule().scale().compareTo(BigDecimal.ONE) == 0 ? "" : "at " + size(row) + ", ";
    }

    private static String size(ForecastRow row) {
        return row.rule().scale().compareTo(BigDecimal.ONE) == 0
                ? "the present size of position"
                : Figures.amount(row.rule().scale()) + " times the size of position";
    }

    private TextTable facts(ForecastRow row) {
        ForecastWords words = words(row);
        TextTable.Facts facts = TextTable.facts();
        if (!row.isSure()) {
            facts.add(Figures.capitalised(words.goal()), words.figures().chance(row.chance()));
            row.range()
                    .ifPresent(range -> facts.add("  95% range", words.figures().range(range))
                            .add(
                                    "  With the record at its word",
                                    words.figures().chance(range.asSeen())));
            for (WayToEnd way : row.otherWays(basis.noun())) {
                facts.add(Figures.capitalised(way.words()), words.chanceOf(way));
            }
        }
        row.lengths()
                .filter(lengths -> row.isSure() || Double.isFinite(lengths.median()))
                .ifPresent(lengths -> facts.add("Median length", words.withNoun(lengths.median(), lengths))
                        .add("90% of runs end within", words.withNoun(lengths.ninetieth(), lengths)));
        return facts.build();
    }

    private String length(ForecastRow row, ToDoubleFunction<UsualLengths> which) {
        return row.lengths()
                .map(lengths -> words(row).length(which.applyAsDouble(lengths), lengths))
                .orElse(Figures.NONE);
    }

    private TextTable grid() {
        boolean inDoubt = !rows.stream().allMatch(ForecastRow::isSure);
        boolean hasRange = inDoubt && rows.get(0).range().isPresent();
        String trials = Figures.plural(basis.noun());
        return TextTable.of(rows)
                .column("Size", row -> Figures.amount(row.rule().scale()))
                .columnIf(inDoubt, "Chance", row -> words(row).figures().chance(row.chance()))
                .columnIf(
                        hasRange,
                        "95% range",
                        row -> words(row).figures().range(row.range().orElseThrow()))
                .columnIf(
                        hasRange,
                        "Record at its word",
                        row -> words(row)
                                .figures()
                                .chance(row.range().orElseThrow().asSeen()))
                .column("Median " + trials, row -> length(row, UsualLengths::median))
                .column("90% within", row -> length(row, UsualLengths::ninetieth))
                .build();
    }

    private OutputRows<ForecastRow> fields() {
        return OutputRows.of(rows)
                .withFieldsOnDemand(fields -> fields.field(
                                "scale", row -> OutputRows.number(row.rule().scale()))
                        .field("prob_upper", row -> row.run().probability(Exit.UPPER))
                        .field("prob_upper_low", row -> row.run().upperRange().map(ChanceRange::low))
                        .field("prob_upper_high", row -> row.run().upperRange().map(ChanceRange::high))
                        .field(
                                "prob_upper_as_seen",
                                row -> row.run().upperRange().map(ChanceRange::asSeen))
                        .field("prob_lower", row -> row.run().probability(Exit.LOWER))
                        .field("prob_cap", row -> row.run().probability(Exit.CAP))
                        .field("prob_never", row -> row.run().neverProbability())
                        .field("median_trials", row -> row.lengths().map(lengths -> OutputRows.whole(lengths.median())))
                        .field("trials_90", row -> row.lengths().map(lengths -> OutputRows.whole(lengths.ninetieth())))
                        .field(
                                "standard_error",
                                row -> Optional.of(row.run()
                                                .standardError(row.rule().mainExit()))
                                        .filter(error -> row.isSimulated()))
                        .field("method", row -> row.run().method())
                        .field("trials_method", row -> row.lengths().map(UsualLengths::method)));
    }

    private List<Chart> charts(ForecastRow best) {
        List<Chart> charts = new ArrayList<>();
        if (rows.size() > 1 && !best.isSure()) {
            charts.add(ForecastCharts.bySize(
                    "The chance of " + words(best).goal() + " is "
                            + (best.rule().hasAim() ? "highest" : "lowest") + " at " + size(best),
                    rows.stream()
                            .map(row -> new ForecastCharts.ChanceAtSize(
                                    row.rule().scale().doubleValue(), row.chance(), row.range()))
                            .toList()));
        }
        Function<Exit, String> legend = exit -> Figures.capitalised(best.rule().ending(exit, basis.noun()));
        String title = best.isSure()
                ? "the median length is "
                        + best.lengths()
                                .map(lengths -> words(best).withNoun(lengths.median(), lengths))
                                .orElse("unknown")
                : "the chance of " + words(best).goal() + " grows to "
                        + words(best).figures().estimate(best.chance());
        String at = best.rule().scale().compareTo(BigDecimal.ONE) == 0 ? "" : "at " + size(best) + ", ";
        ForecastCharts.overTime(
                        Figures.capitalised(at + title), best.run(), best.rule().exits(), legend, basis.noun())
                .ifPresent(charts::add);
        return charts;
    }
}
