package org.winrate.app.charts;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.LongFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.winrate.app.report.Chart;
import org.winrate.app.report.Chart.Axis;
import org.winrate.app.report.Chart.Mark;
import org.winrate.app.report.Chart.Point;
import org.winrate.app.report.Chart.Tone;
import org.winrate.app.report.Figures;
import org.winrate.outcome.Outcomes;
import org.winrate.simulation.Simulation;
import org.winrate.simulation.SimulationResult;

/** What random tosses came to, beside what they should. */
public final class CoinCharts {
    private static final int MOST_RUNS = 100_000;

    private CoinCharts() {}

    /** Returns the histogram over the exact law, and some sample paths. */
    public static List<Chart> simulated(
            Simulation simulation, DrawnRule rule, SimulationResult result, Optional<Outcomes> law) {
        double[] rates = simulation.finalScores((int) Math.min(result.runs(), MOST_RUNS)).stream()
                .mapToDouble(score -> (double) score.wins() / score.trials())
                .sorted()
                .toArray();
        double[] edges = LawCharts.rateEdges(rates[rates.length / 500], rates[rates.length - 1 - rates.length / 500]);
        IntToDoubleFunction seen = bin -> (double) DoubleStream.of(rates)
                        .filter(rate -> rate > edges[bin - 1] && rate <= edges[bin])
                        .count()
                / rates.length;
        String title = Figures.count(rates.length, "simulated run") + " report "
                + Figures.percent(DoubleStream.of(rates).average().orElseThrow()) + " on average"
                + law.map(exact -> "; the exact figure is "
                                + Figures.percent(exact.winRate().mean()))
                        .orElse("");
        Chart histogram = Chart.of(title, Axis.percent("Reported win rate"), Axis.percent("Share of runs"))
                .with(
                        Mark.BOXES,
                        Tone.SKY,
                        "Simulated",
                        IntStream.range(1, edges.length)
                                .mapToObj(bin -> Point.span(edges[bin - 1], 0, edges[bin], seen.applyAsDouble(bin))))
                .with(
                        Mark.SMALL_POINTS,
                        Tone.BLACK,
                        "Exact",
                        law.filter(LawCharts::listsRates).map(Outcomes::winRate).stream()
                                .flatMap(exact -> IntStream.range(1, edges.length)
                                        .mapToObj(bin -> Point.at(
                                                (edges[bin - 1] + edges[bin]) / 2,
                                                exact.cumulativeProbability(edges[bin])
                                                        - exact.cumulativeProbability(edges[bin - 1])))));
        int shown = (int) Math.min(200_000, 3 * Math.min(result.medianTrials(), 200_000) + 10);
        return List.of(
                histogram,
                RunCharts.samples(
                        IntStream.range(0, 10)
                                .mapToObj(index -> Trail.of(simulation.path(index, shown), rule))
                                .toList(),
                        rule));
    }

    /**
     * One estimate on the way.
     *
     * @param cost the tosses or drops spent
     */
    public record Attempt(double cost, BigDecimal error, BigDecimal standardError) {}

    /** Draws attempts with more and more runs. Errors can be far under the range of a double, so it draws their logarithms. */
    public static Chart errors(String unit, long mostRuns, LongFunction<Attempt> attempt) {
        List<Attempt> attempts =
                Spacing.geometric(1, (double) mostRuns, 24).mapToObj(attempt).toList();
        Attempt last = attempts.get(attempts.size() - 1);
        String title = "After " + Figures.length(last.cost) + " " + unit.toLowerCase(Locale.ROOT) + " the error is "
                + Figures.significant(last.error.abs(), 2);
        return Chart.of(title, Axis.log(unit + " spent"), Axis.linear("Error, as a power of ten"))
                .with(
                        Mark.DASHED,
                        Tone.GREY,
                        "Standard error",
                        attempts.stream()
                                .sorted(Comparator.comparingDouble(Attempt::cost))
                                .map(each -> Point.at(each.cost, log10(each.standardError))))
                .with(
                        Mark.POINTS,
                        Tone.BLUE,
                        "Actual error",
                        attempts.stream().map(each -> Point.at(each.cost, log10(each.error.abs()))));
    }

    private static double log10(BigDecimal value) {
        return Math.log10(value.unscaledValue().doubleValue()) - value.scale();
    }
}
