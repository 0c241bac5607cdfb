package org.winrate.app.charts;

import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.winrate.app.report.Chart;
import org.winrate.app.report.Chart.Axis;
import org.winrate.app.report.Chart.Mark;
import org.winrate.app.report.Chart.Point;
import org.winrate.app.report.Chart.Tone;
import org.winrate.app.report.Figures;
import org.winrate.rule.Exit;
import org.winrate.rule.Score;
import org.winrate.rule.StoppingRule;

/** Runs between their boundaries. */
public final class RunCharts {
    private static final int LOOKS = 300;

    private RunCharts() {}

    /** Draws a record, with the score at which the rule fired if the record went on from there. */
    public static Chart path(List<Score> path, Optional<Score> stop, Optional<DrawnRule> rule) {
        Score end = path.get(path.size() - 1);
        long lead = end.wins() - end.losses();
        String title = "After " + Figures.count(end.trials(), "trial") + " the record is "
                + (lead == 0 ? "level" : Figures.count(Math.abs(lead)) + (lead > 0 ? " ahead" : " behind"))
                + stop.map(score -> "; the rule fired at trial " + Figures.count(score.trials()))
                        .orElse("");
        return field(title, rule, end.trials())
                .with(Mark.LINE, Tone.BLACK, "The record", path.stream().map(RunCharts::point))
                .with(Mark.POINTS, Tone.BLACK, "", Stream.of(point(end)))
                .with(Mark.POINTS, Tone.GREEN, "The rule fired", stop.stream().map(RunCharts::point));
    }

    /** Draws simulated runs, each as far as the longest that is listed. */
    public static Chart samples(List<List<Score>> paths, DrawnRule drawn) {
        StoppingRule rule = drawn.rule();
        List<Score> ends = paths.stream().map(path -> path.get(path.size() - 1)).toList();
        Exit first = rule.exits().iterator().next();
        long ended = ends.stream()
                .filter(end -> rule.exitAt(end).equals(Optional.of(first)))
                .count();
        long last = ends.stream().mapToLong(Score::trials).max().orElseThrow();
        Chart chart = field(
                "Of " + paths.size() + " sample runs, " + ended + " "
                        + drawn.ending().apply(first) + " within " + Figures.count(last, "trial"),
                Optional.of(drawn),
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

    private static Chart field(String title, Optional<DrawnRule> given, long last) {
        Chart chart = Chart.of(title, Axis.linear("Trials"), Axis.linear("Wins minus losses"))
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

    /** A lead has its trial's parity, which would put teeth on a straight boundary. */
    private static double smoothBound(StoppingRule rule, Exit side, long trials) {
        double here = bound(rule, side, trials);
        double next = bound(rule, side, trials + 1);
        return Double.isNaN(next) ? here : side == Exit.UPPER ? Math.min(here, next) : Math.max(here, next);
    }
}
