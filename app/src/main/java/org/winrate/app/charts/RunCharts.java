package org.winrate.app.charts;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.winrate.app.report.Chart;
import org.winrate.app.report.Chart.Axis;
import org.winrate.app.report.Chart.Mark;
import org.winrate.app.report.Chart.Point;
import org.winrate.app.report.Chart.Tone;
import org.winrate.app.report.Figures;
import org.winrate.inference.Estimate;
import org.winrate.inference.Summary;
import org.winrate.rule.Exit;
import org.winrate.rule.Score;
import org.winrate.rule.StoppingRule;

/** Runs between their boundaries, and the estimates made from them. */
public final class RunCharts {
    private static final int LOOKS = 300;
    private static final int MOST_RUNS = 60;

    private RunCharts() {}

    public static Chart path(List<Score> path, Optional<StoppingRule> rule) {
        Score end = path.get(path.size() - 1);
        long lead = end.wins() - end.losses();
        String title = "After " + Figures.count(end.trials(), "trial") + " the record is "
                + (lead == 0 ? "level" : Figures.count(Math.abs(lead)) + (lead > 0 ? " ahead" : " behind"));
        return field(title, rule, end.trials())
                .with(Mark.LINE, Tone.BLACK, "The record", path.stream().map(RunCharts::point))
                .with(Mark.POINTS, Tone.BLACK, "", Stream.of(point(end)));
    }

    /** Draws simulated runs, each as far as the longest that is listed. */
    public static Chart samples(List<List<Score>> paths, StoppingRule rule) {
        List<Score> ends = paths.stream().map(path -> path.get(path.size() - 1)).toList();
        long high = ends.stream()
                .filter(end -> rule.exitAt(end).equals(Optional.of(Exit.UPPER)))
                .count();
        long last = ends.stream().mapToLong(Score::trials).max().orElseThrow();
        Chart chart = field(
                "Of " + paths.size() + " sample runs, " + high + " end high within " + Figures.count(last, "trial"),
                Optional.of(rule),
                last);
        for (List<Score> path : paths) {
            chart = chart.with(
                    Mark.FAINT,
                    Tone.BLACK,
                    "",
                    Spacing.thinned(path, 250).stream().map(RunCharts::point));
        }
        return chart.with(
                Mark.POINTS,
                Tone.BLACK,
                "",
                ends.stream().filter(end -> rule.exitAt(end).isPresent()).map(RunCharts::point));
    }

    private static Point point(Score score) {
        return Point.at((double) score.trials(), (double) (score.wins() - score.losses()));
    }

    private static Chart field(String title, Optional<StoppingRule> given, long last) {
        Chart chart = Chart.of(title, Axis.linear("Trials"), Axis.linear("Wins minus losses"))
                .with(Mark.DASHED, Tone.GREY, "", Stream.of(Point.at(0, 0), Point.at((double) last, 0)));
        if (given.isEmpty()) {
            return chart;
        }
        StoppingRule rule = given.get();
        long[] looks = Spacing.even(1, (double) last, LOOKS)
                .mapToLong(n -> rule.nextLook(Math.round(n)))
                .filter(n -> n <= last)
                .distinct()
                .toArray();
        boolean sparse = looks.length < Math.min(last, 40) / 2 + 1;
        for (Exit side : List.of(Exit.UPPER, Exit.LOWER)) {
            Stream<Point> points = LongStream.of(looks)
                    .mapToObj(n -> Point.at((double) n, sparse ? bound(rule, side, n) : smoothBound(rule, side, n)));
            chart = chart.with(
                    sparse ? Mark.POINTS : Mark.LINE, LawCharts.tone(side), "Ends " + Figures.ending(side), points);
        }
        return chart;
    }

    /** Returns the lead at which a run stops at this trial, or NaN if there is none. */
    private static double bound(StoppingRule rule, Exit side, long trials) {
        long wins = side == Exit.UPPER ? rule.upperWins(trials) : rule.lowerWins(trials);
        return wins < 0 || wins > trials ? Double.NaN : (double) (wins - (trials - wins));
    }

    /** A lead has its trial's parity, which would put teeth on a straight boundary. */
    private static double smoothBound(StoppingRule rule, Exit side, long trials) {
        double here = bound(rule, side, trials);
        double next = bound(rule, side, trials + 1);
        return Double.isNaN(next) ? here : side == Exit.UPPER ? Math.min(here, next) : Math.max(here, next);
    }

    public static Chart estimate(Estimate estimate, String interval, double nullRate) {
        Map<String, Double> marks = new LinkedHashMap<>();
        estimate.medianUnbiased().ifPresent(rate -> marks.put("Median-unbiased", rate));
        estimate.unbiased().ifPresent(rate -> marks.put("Unbiased", rate));
        double width = estimate.high() - estimate.low();
        String title = "Seen: " + Figures.percent(estimate.naive(), width) + ". The true win rate could be from "
                + Figures.percent(estimate.low(), width) + " to " + Figures.percent(estimate.high(), width);
        Chart chart = compared(title, interval, estimate.low(), estimate.high(), marks, estimate.naive());
        boolean near = nullRate > estimate.low() - 2 * width && nullRate < estimate.high() + 2 * width;
        return chart.with(
                Mark.DASHED,
                Tone.GREY,
                "Luck alone",
                near ? Stream.of(Point.at(nullRate, -0.5), Point.at(nullRate, marks.size() + 1.5)) : Stream.empty());
    }

    public static Chart summary(Summary summary) {
        double mean = summary.meanUnbiased().orElseThrow();
        double error = summary.standardError().orElse(0);
        String title = "The runs' win rates average "
                + Figures.percent(summary.meanNaive().orElseThrow()) + ", and their unbiased estimates "
                + Figures.percent(mean);
        return compared(
                title,
                "One standard error",
                mean - error,
                mean + error,
                Map.of("Unbiased", mean),
                summary.meanNaive().orElseThrow());
    }

    private static Chart compared(
            String title, String interval, double low, double high, Map<String, Double> corrected, double naive) {
        List<String> names = Stream.of(List.of(interval), corrected.keySet(), List.of("As seen"))
                .flatMap(Collection::stream)
                .toList();
        return Chart.of(title, Axis.percent("Win rate"), Axis.named("", names))
                .with(Mark.SEGMENTS, Tone.BLUE, "", Stream.of(Point.span(low, 0, high, 0)))
                .with(
                        Mark.POINTS,
                        Tone.BLUE,
                        "",
                        corrected.entrySet().stream()
                                .map(entry -> Point.at(entry.getValue(), names.indexOf(entry.getKey()))))
                .with(Mark.POINTS, Tone.ORANGE, "", Stream.of(Point.at(naive, names.size() - 1)));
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
        return Chart.of(title, Axis.linear("Run, in order"), Axis.percent("Win rate"))
                .with(
                        Mark.BOXES,
                        Tone.SKY,
                        interval,
                        each.apply((i, run) -> Point.span(i - 0.25, run.low(), i + 0.25, run.high())))
                .with(Mark.POINTS, Tone.ORANGE, "As seen", each.apply((i, run) -> Point.at(i, run.naive())))
                .with(
                        Mark.SMALL_POINTS,
                        Tone.BLACK,
                        "Unbiased",
                        each.apply((i, run) -> Point.at(i, run.unbiased().orElse(Double.NaN))));
    }
}
