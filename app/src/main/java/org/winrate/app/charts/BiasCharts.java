package org.winrate.app.charts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.winrate.Probability;
import org.winrate.WinRateDistribution;
import org.winrate.app.report.Chart;
import org.winrate.app.report.Chart.Axis;
import org.winrate.app.report.Chart.Mark;
import org.winrate.app.report.Chart.Point;
import org.winrate.app.report.Chart.Tone;
import org.winrate.app.report.Figures;
import org.winrate.outcome.Outcomes;

/** The reported win rate against the true one, and the bias against whatever was swept. */
public final class BiasCharts {
    private static final List<Tone> TONES =
            List.of(Tone.BLUE, Tone.ORANGE, Tone.GREEN, Tone.PURPLE, Tone.SKY, Tone.BLACK);

    private BiasCharts() {}

    /** Draws the curve around one win rate. The law at other rates may not exist, or cost too much. */
    public static Chart around(Probability p, Outcomes law, Function<Probability, Optional<Outcomes>> lawAt) {
        WinRateDistribution rate = law.winRate();
        double reach = Math.max(3 * rate.rootMeanSquareError(), rate.bias() == 0 ? 0.05 : 1e-9);
        double from = Math.max(0, p.doubleValue() - reach);
        double to = Math.min(1, p.doubleValue() + reach);
        boolean costly =
                law.method() == Outcomes.Method.FORWARD_PASS && law.trials().mean() > 5000;
        Point own = Point.at(p.doubleValue(), rate.mean());
        List<Point> others = new ArrayList<>();
        boolean mayNotEnd = law.neverProbability() > 0;
        for (double x : DoubleStream.concat(
                        Spacing.even(from, to, costly ? 6 : 40),
                        DoubleStream.of(0.5).filter(half -> half > from && half < to))
                .toArray()) {
            Optional<Outcomes> other = lawAt.apply(Probability.of(x))
                    .filter(found -> found.neverProbability() == 0
                            || LawCharts.escaped(found).isPresent());
            other.ifPresent(found -> others.add(Point.at(x, found.winRate().mean())));
            mayNotEnd |= other.filter(found -> found.neverProbability() > 0).isPresent();
        }
        String title = "A true win rate of " + Figures.given(p) + " is reported as "
                + Figures.percent(rate.mean(), rate.bias()) + " on average";
        return Chart.of(title, Axis.percent("True win rate"), Axis.percent("Reported on average"))
                .with(Mark.DASHED, Tone.GREY, "With no bias", Stream.of(Point.at(from, from), Point.at(to, to)))
                .with(
                        Mark.LINE,
                        Tone.BLUE,
                        mayNotEnd ? "With this rule (runs that end)" : "With this rule",
                        Stream.concat(others.stream(), Stream.of(own)).sorted(Comparator.comparingDouble(Point::x)))
                .with(Mark.POINTS, Tone.BLUE, "", Stream.of(own));
    }

    /** Draws named series of (what was swept, bias). At most six are drawn. */
    public static Chart sweep(boolean overRates, Map<String, List<Point>> series) {
        List<Point> all = series.values().stream().flatMap(List::stream).toList();
        Point worst = Collections.max(all, Comparator.comparingDouble(point -> Math.abs(point.y())));
        var range = all.stream().mapToDouble(Point::x).summaryStatistics();
        String title = "The bias is largest, " + Figures.signedPoints(worst.y()) + " points, at "
                + (overRates
                        ? "a true win rate of " + Figures.percent(worst.x())
                        : "a target of " + Figures.significant(worst.x(), 10));
        Axis x = overRates
                ? Axis.percent("True win rate")
                : range.getMax() >= 100 * range.getMin() ? Axis.log("Target") : Axis.linear("Target");
        Chart chart = Chart.of(title, x, Axis.linear("Bias, in percentage points"))
                .with(Mark.DASHED, Tone.GREY, "", Stream.of(Point.at(range.getMin(), 0), Point.at(range.getMax(), 0)));
        List<String> names = Spacing.thinned(List.copyOf(series.keySet()), TONES.size());
        for (int i = 0; i < names.size(); i++) {
            List<Point> points = Spacing.thinned(
                            series.getOrDefault(names.get(i), List.of()).stream()
                                    .sorted(Comparator.comparingDouble(Point::x))
                                    .toList(),
                            400)
                    .stream()
                    .map(point -> Point.at(point.x(), 100 * point.y()))
                    .toList();
            chart = chart.with(Mark.LINE, TONES.get(i), names.get(i), points.stream())
                    .with(Mark.SMALL_POINTS, TONES.get(i), "", points.size() <= 25 ? points.stream() : Stream.empty());
        }
        return chart;
    }
}
