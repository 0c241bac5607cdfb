package org.winrate.app.charts;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.winrate.app.report.Chart;
import org.winrate.app.report.Chart.Axis;
import org.winrate.app.report.Chart.Mark;
import org.winrate.app.report.Chart.Point;
import org.winrate.app.report.Chart.Tone;
import org.winrate.app.report.Figures;
import org.winrate.rule.Exit;
import org.winrate.rule.StoppingRule;

/** A record between its boundaries. */
public final class RunCharts {
    private static final int LOOKS = 300;

    private RunCharts() {}

    /** Draws a record, with the trial at which the rule fired if the record went on from there. */
    public static Chart path(SampledPath path) {
        SampledPath.Step end = path.end();
        Optional<SampledPath.Step> stop = path.overrunStop();
        String title = "After " + Figures.count(end.trials(), "trial") + " the record is "
                + (end.height() == 0
                        ? "level"
                        : Figures.money(Math.abs(end.height())) + (end.height() > 0 ? " ahead" : " behind"))
                + stop.map(step -> "; the rule fired at trial " + Figures.count(step.trials()))
                        .orElse("");
        return boundaries(title, path.rule(), end.trials())
                .with(Mark.LINE, Tone.ORANGE, "The drawdown's level", drawdownLevel(path))
                .with(Mark.LINE, Tone.BLACK, "The record", path.steps().stream().map(RunCharts::point))
                .with(Mark.POINTS, Tone.BLACK, "", Stream.of(point(end)))
                .with(Mark.POINTS, Tone.GREEN, "The rule fired", stop.stream().map(RunCharts::point));
    }

    /**
     * Draws a test whose trials are mostly wins, by its losses so far. The path must be drawn by its lead, and not by profit.
     */
    public static Chart failures(String title, SampledPath path) {
        DrawnRule drawn = path.rule().orElseThrow();
        long trials = path.end().trials();
        long last = Math.min(drawn.rule().cap().orElse(Long.MAX_VALUE), Math.max(20, trials + trials / 4));
        Function<SampledPath.Step, Point> losses =
                step -> Point.at((double) step.trials(), ((double) step.trials() - step.height()) / 2);
        Chart chart = Chart.of(
                title,
                Axis.whole("Runs").fromZero(),
                Axis.whole("Failures so far").fromZero());
        for (Exit side : List.of(Exit.LOWER, Exit.UPPER)) {
            Stream<Point> edge = Spacing.even(1, (double) last, LOOKS)
                    .mapToLong(Math::round)
                    .distinct()
                    .mapToObj(n -> Point.at((double) n, ((double) n - bound(drawn.rule(), side, n)) / 2));
            chart = chart.with(Mark.POINTS, LawCharts.tone(side), drawn.legend(side), edge);
        }
        return chart.with(
                        Mark.LINE,
                        Tone.BLACK,
                        "This test",
                        path.steps().stream().map(losses))
                .with(Mark.POINTS, Tone.BLACK, "", Stream.of(losses.apply(path.end())));
    }

    private static Point point(SampledPath.Step step) {
        return Point.at((double) step.trials(), step.height());
    }

    private static Stream<Point> drawdownLevel(SampledPath path) {
        return path.steps().stream().map(step -> Point.at((double) step.trials(), step.drawdownLevel()));
    }

    /**
     * Draws the rule's levels of profit. Its other boundaries are counts of wins, which have no fixed place on this
     * axis.
     */
    private static Chart profitLevels(String title, DrawnRule.Levels levels, long last) {
        Function<Optional<BigDecimal>, Stream<Point>> flat = level -> level.stream()
                .flatMap(profit ->
                        Stream.of(Point.at(0, profit.doubleValue()), Point.at((double) last, profit.doubleValue())));
        return Chart.of(title, Axis.whole("Trials"), Axis.linear("Profit"))
                .with(Mark.DASHED, Tone.GREY, "", flat.apply(Optional.of(BigDecimal.ZERO)))
                .with(Mark.LINE, Tone.BLUE, "The target", flat.apply(levels.target()))
                .with(Mark.LINE, Tone.PURPLE, "The stop-loss", flat.apply(levels.stopLoss()))
                .with(Mark.LINE, Tone.SKY, "The floor", flat.apply(levels.floor()));
    }

    private static Chart boundaries(String title, Optional<DrawnRule> given, long last) {
        Optional<DrawnRule.Levels> levels = given.flatMap(DrawnRule::levels);
        if (levels.isPresent()) {
            return profitLevels(title, levels.get(), last);
        }
        Chart chart = Chart.of(title, Axis.whole("Trials"), Axis.whole("Wins minus losses"))
                .with(Mark.DASHED, Tone.GREY, "", Stream.of(Point.at(0, 0), Point.at((double) last, 0)));
        if (given.isEmpty()) {
            return chart;
        }
        StoppingRule rule = given.get().rule();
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
                    sparse ? Mark.POINTS : Mark.LINE,
                    LawCharts.tone(side),
                    given.get().legend(side),
                    points);
        }
        return chart;
    }

    /** Returns the lead at which a run stops at this trial, or NaN if there is none. */
    private static double bound(StoppingRule rule, Exit side, long trials) {
        long wins = side == Exit.UPPER ? rule.upperWins(trials) : rule.lowerWins(trials);
        return wins < 0 || wins > trials ? Double.NaN : (double) (wins - (trials - wins));
    }

    /**
     * A lead is odd or even as its trial is, so a straight boundary would be drawn as a zigzag. This takes the nearer
     * of two neighbouring trials.
     */
    private static double smoothBound(StoppingRule rule, Exit side, long trials) {
        double here = bound(rule, side, trials);
        double next = bound(rule, side, trials + 1);
        return Double.isNaN(next) ? here : side == Exit.UPPER ? Math.min(here, next) : Math.max(here, next);
    }
}
