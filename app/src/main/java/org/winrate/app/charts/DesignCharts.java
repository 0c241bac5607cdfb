package org.winrate.app.charts;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.winrate.Probability;
import org.winrate.app.report.Chart;
import org.winrate.app.report.Chart.Axis;
import org.winrate.app.report.Chart.Mark;
import org.winrate.app.report.Chart.Point;
import org.winrate.app.report.Chart.Tone;
import org.winrate.app.report.Figures;
import org.winrate.design.Design;
import org.winrate.inference.Split;
import org.winrate.outcome.Outcomes;
import org.winrate.rule.StoppingRule;

/** Charts of a design: its boundaries, and its power and length against the true win rate or lift. */
public final class DesignCharts {
    private static final int FEW_LOOKS = 20;

    private final Design design;
    private final Optional<Double> lift;
    private final String unit;

    /** The law at each true win rate, or at each true lift. */
    private final Map<Double, Outcomes> laws = new TreeMap<>();

    /** The two cases that the test was planned for, as win rates or as lifts. */
    private final double nullValue;

    private final double alternative;

    private DesignCharts(Design design, Optional<Double> lift) {
        this.design = design;
        this.lift = lift;
        this.unit = lift.isPresent() ? "conversion" : "trial";
        this.nullValue = lift.isPresent() ? 0 : design.goal().p0().doubleValue();
        this.alternative = lift.orElse(design.goal().p1().doubleValue());
        Split split = new Split(design.goal().p0());
        double margin = Math.abs(alternative - nullValue) / 2;
        double lowest = Math.min(nullValue, alternative);
        // A lift cannot get to -100%, so the curve goes at most halfway there.
        double from = Math.max(lift.isPresent() ? (lowest - 1) / 2 : 0, lowest - margin);
        double to = Math.min(lift.isPresent() ? Double.MAX_VALUE : 1, Math.max(nullValue, alternative) + margin);
        boolean costly = design.atP0().method() == Outcomes.Method.FORWARD_PASS && design.maxTrials() > 20_000;
        Spacing.even(from, to, costly ? 12 : 32)
                .forEach(x -> laws.put(x, lawAt(lift.isPresent() ? split.winRate(x) : Probability.of(x))));
        laws.put(nullValue, design.atP0());
        laws.put(alternative, design.atP1());
    }

    /** The quick law does not repeat its pass to resolve an exit that is far too rare to show. */
    private Outcomes lawAt(Probability p) {
        return Outcomes.ifQuick(design.rule(), p).orElseGet(() -> Outcomes.of(design.rule(), p));
    }

    /** Returns the charts, with the main one first. For an A/B test, they show the lift in place of the win rate. */
    public static List<Chart> of(Design design, Optional<Double> lift, Optional<Long> fixedTrials) {
        DesignCharts charts = new DesignCharts(design, lift);
        return design.rule().leads().isPresent()
                ? List.of(charts.power(), charts.length(fixedTrials), charts.boundaries())
                : List.of(charts.boundaries(), charts.power(), charts.length(fixedTrials));
    }

    private Axis trueValueAxis() {
        return Axis.percent(lift.isPresent() ? "True lift" : "True win rate");
    }

    private Stream<Point> curve(ToDoubleFunction<Outcomes> figure) {
        return laws.entrySet().stream().map(law -> Point.at(law.getKey(), figure.applyAsDouble(law.getValue())));
    }

    private Chart withCurve(Chart chart, String name, ToDoubleFunction<Outcomes> figure) {
        return chart.with(Mark.LINE, Tone.BLUE, name, curve(figure))
                .with(
                        Mark.POINTS,
                        Tone.BLUE,
                        "",
                        Stream.of(
                                Point.at(nullValue, figure.applyAsDouble(design.atP0())),
                                Point.at(alternative, figure.applyAsDouble(design.atP1()))));
    }

    private Chart power() {
        String title = lift.map(size -> "A lift of " + Figures.significant(100 * size, 6) + "%")
                        .orElseGet(() ->
                                "A win rate of " + Figures.given(design.goal().p1()))
                + " is found " + Figures.percent(design.power()) + " of the time";
        return withCurve(
                Chart.of(title, trueValueAxis(), Axis.percent("Chance of success")),
                "",
                law -> law.probability(design.goal().successExit()));
    }

    private Chart length(Optional<Long> fixedTrials) {
        String title =
                "The test averages " + Figures.length(design.atP0().trials().mean()) + " and "
                        + Figures.length(design.atP1().trials().mean(), unit) + " in the two cases planned for";
        Chart chart = Chart.of(
                        title,
                        trueValueAxis(),
                        Axis.whole(Figures.capitalised(Figures.plural(unit))).fromZero())
                .with(Mark.DASHED, Tone.GREY, "The cap", curve(law -> (double) design.maxTrials()))
                .with(
                        Mark.DASHED,
                        Tone.ORANGE,
                        "A fixed sample",
                        fixedTrials.stream().flatMap(fixed -> curve(law -> (double) fixed)));
        return withCurve(chart, "Average length", law -> law.trials().mean());
    }

    /**
     * Draws the boundaries. In a long test they would be two nearly equal lines, so the wins that are expected under the
     * null are subtracted from both.
     */
    private Chart boundaries() {
        StoppingRule rule = design.rule();
        long cap = design.maxTrials();
        List<Long> looks = Spacing.even(1, (double) cap, 600)
                .mapToObj(n -> rule.nextLook(Math.min(cap, (long) n)))
                .distinct()
                .toList();
        boolean hasFewLooks = looks.size() <= FEW_LOOKS;
        double subtractedRate =
                hasFewLooks || cap <= 100 ? 0 : design.goal().p0().doubleValue();
        String wins = lift.isPresent() ? "Treatment's conversions" : "Wins";
        // Wins less half the trials is half the lead. It is doubled, since people count the lead.
        double scale = subtractedRate == 0.5 ? 2 : 1;
        String yLabel = subtractedRate == 0
                ? wins
                : scale == 1
                        ? wins + " less " + Figures.given(design.goal().p0()) + " of all"
                        : lift.isPresent() ? "Treatment's lead in conversions" : "Wins minus losses";
        List<Point> upper = looks.stream()
                .filter(n -> rule.upperWins(n) <= n)
                .map(n -> Point.at((double) n, scale * (rule.upperWins(n) - subtractedRate * n)))
                .toList();
        List<Point> lower = looks.stream()
                .filter(n -> rule.lowerWins(n) >= 0)
                .map(n -> Point.at((double) n, scale * (rule.lowerWins(n) - subtractedRate * n)))
                .toList();
        Mark mark = hasFewLooks ? Mark.POINTS : subtractedRate == 0 ? Mark.SMALL_POINTS : Mark.LINE;
        boolean lowerSucceeds = design.goal().isLowerBetter();
        return Chart.of(
                        "The test is decided within " + Figures.count(cap, unit),
                        Axis.whole(Figures.capitalised(Figures.plural(unit))),
                        Axis.whole(yLabel))
                .with(
                        Mark.DASHED,
                        Tone.GREY,
                        "By luck alone",
                        Stream.of(
                                Point.at(0, 0),
                                Point.at((double) cap, (design.goal().p0().doubleValue() - subtractedRate) * cap)))
                .with(
                        mark,
                        Tone.BLUE,
                        "Succeeds at or " + (lowerSucceeds ? "under" : "over"),
                        (lowerSucceeds ? lower : upper).stream())
                .with(
                        mark,
                        Tone.ORANGE,
                        "Fails at or " + (lowerSucceeds ? "over" : "under"),
                        (lowerSucceeds ? upper : lower).stream());
    }
}
