package org.winrate.app.charts;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.winrate.app.report.Chart;
import org.winrate.app.report.Chart.Axis;
import org.winrate.app.report.Chart.Mark;
import org.winrate.app.report.Chart.Point;
import org.winrate.app.report.Chart.Tone;
import org.winrate.app.report.Figures;
import org.winrate.inference.Estimate;
import org.winrate.inference.Split;

/** Estimates and their intervals, beside what was seen. */
public final class EstimateCharts {
    private static final int MOST_RUNS = 60;

    private EstimateCharts() {}

    /** Draws an estimate, with more figures that are as biased as the rate seen, and the baseline if it is near. */
    public static Chart winRate(
            Estimate estimate, Map<String, Double> alsoSeen, String interval, OptionalDouble baseline) {
        Map<String, Double> corrected = new LinkedHashMap<>();
        estimate.unbiased().ifPresent(rate -> corrected.put("Unbiased", rate));
        estimate.medianUnbiased().ifPresent(rate -> corrected.put("Median-unbiased", rate));
        Map<String, Double> seen = new LinkedHashMap<>(Map.of("As seen", estimate.naive()));
        seen.putAll(alsoSeen);
        double width = estimate.high() - estimate.low();
        String title = "Seen: " + Figures.percent(estimate.naive(), width) + ". The true win rate could be from "
                + Figures.percent(estimate.low(), width) + " to " + Figures.percent(estimate.high(), width);
        return new Comparison(interval, estimate.low(), estimate.high(), corrected, seen)
                .chart(title, "Win rate", baseline);
    }

    /** Draws an A/B test's estimate as a lift, which must have an upper end. */
    public static Chart lift(Estimate estimate, Split split, String interval) {
        double low = split.lift(estimate.low());
        double high = split.lift(estimate.high());
        double seen = split.lift(estimate.naive());
        Map<String, Double> corrected = new LinkedHashMap<>();
        estimate.medianUnbiased().ifPresent(rate -> corrected.put("Median-unbiased", split.lift(rate)));
        String title = "Seen: " + Figures.lift(seen) + ". The true lift could be from " + Figures.lift(low) + " to "
                + Figures.lift(high);
        return new Comparison(interval, low, high, corrected, Map.of("As seen", seen))
                .chart(title, "Lift", OptionalDouble.of(0));
    }

    private record Comparison(
            String interval, double low, double high, Map<String, Double> corrected, Map<String, Double> seen) {
        Chart chart(String title, String axis, OptionalDouble baseline) {
            List<String> names = Stream.of(List.of(interval), corrected.keySet(), seen.keySet())
                    .flatMap(Collection::stream)
                    .toList();
            Function<Map<String, Double>, Stream<Point>> points = figures -> figures.entrySet().stream()
                    .map(figure -> Point.at(figure.getValue(), names.indexOf(figure.getKey())));
            Stream<Point> luck = baseline.stream()
                    .filter(rate -> rate > low - 2 * (high - low) && rate < high + 2 * (high - low))
                    .boxed()
                    .flatMap(rate -> Stream.of(Point.at(rate, -0.5), Point.at(rate, names.size() - 0.5)));
            return Chart.of(title, Axis.percent(axis), Axis.named("", names))
                    .with(Mark.SEGMENTS, Tone.BLUE, "", Stream.of(Point.span(low, 0, high, 0)))
                    .with(Mark.POINTS, Tone.BLUE, "", points.apply(corrected))
                    .with(Mark.POINTS, Tone.ORANGE, "", points.apply(seen))
                    .with(Mark.DASHED, Tone.GREY, "Luck alone", luck);
        }
    }

    public static Chart runs(List<Estimate> all, String interval) {
        List<Estimate> runs = all.subList(0, Math.min(all.size(), MOST_RUNS));
        Function<BiFunction<Integer, Estimate, Point>, Stream<Point>> each =
                point -> IntStream.range(0, runs.size()).mapToObj(i -> point.apply(i + 1, runs.get(i)));
        String title = (runs.size() < all.size() ? "The first " : "These ") + Figures.count(runs.size(), "run")
                + " report "
                + Figures.percent(
                        runs.stream().mapToDouble(Estimate::naive).average().orElseThrow())
                + " on average";
        return Chart.of(title, Axis.whole("Run, in order"), Axis.percent("Win rate"))
                .with(
                        Mark.BOXES,
                        Tone.SKY,
                        interval,
                        each.apply((i, run) -> Point.span(i - 0.25, run.low(), i + 0.25, run.high())))
                .with(Mark.POINTS, Tone.ORANGE, "As seen", each.apply((i, run) -> Point.at(i, run.naive())))
                .with(
                        Mark.SMALL_POINTS,
                        Tone.BLACK,
                        "Corrected",
                        each.apply((i, run) -> Point.at(i, run.medianUnbiased().orElse(Double.NaN))));
    }
}
