package org.winrate.app.charts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.winrate.app.report.Chart;
import org.winrate.app.report.Chart.Axis;
import org.winrate.app.report.Chart.Mark;
import org.winrate.app.report.Chart.Point;
import org.winrate.app.report.Chart.Tone;
import org.winrate.app.report.Figures;
import org.winrate.arms.ArmComparison;
import org.winrate.arms.ArmCount;
import org.winrate.arms.ArmDifference;
import org.winrate.arms.ConfidenceRange;

/** The rates of a test's arms, and their differences. */
public final class ArmCharts {
    /** A test's first ranges are so wide that they would flatten the rest, so they are cut at this many final widths. */
    private static final double WIDTHS_SHOWN = 2.5;

    private ArmCharts() {}

    /** Draws each arm's rate with its own range. */
    public static Chart rates(List<String> labels, List<ArmCount> arms, ArmComparison method) {
        DoubleSummaryStatistics seen = arms.stream().mapToDouble(ArmCount::rate).summaryStatistics();
        double spread = seen.getMax() - seen.getMin();
        String title = spread == 0
                ? "Every arm has a rate of " + Figures.percent(seen.getMin()) + " as seen"
                : "The rates seen run from " + Figures.percent(seen.getMin(), spread) + " to "
                        + Figures.percent(seen.getMax(), spread);
        return ranges(
                title,
                Axis.percent("Rate (an overlap does not mean a tie)"),
                labels,
                arms.stream().map(ArmCount::rate).toList(),
                arms.stream().map(method::rateRange).toList());
    }

    /** Draws each treatment's difference from the control. */
    public static Chart differences(String title, List<String> labels, List<ArmDifference> treatments) {
        return ranges(
                        title,
                        Axis.linear("Difference from the control, in points"),
                        labels,
                        treatments.stream().map(each -> 100 * each.difference()).toList(),
                        treatments.stream()
                                .map(ArmDifference::differenceRange)
                                .map(range -> new ConfidenceRange(100 * range.low(), 100 * range.high()))
                                .toList())
                .with(
                        Mark.DASHED,
                        Tone.GREY,
                        "No difference",
                        Stream.of(Point.at(0, -0.5), Point.at(0, labels.size() - 0.5)));
    }

    /** Draws one range for each label, with the first at the top. */
    private static Chart ranges(
            String title, Axis axis, List<String> labels, List<Double> seen, List<ConfidenceRange> ranges) {
        List<String> fromTheBottom = new ArrayList<>(labels);
        Collections.reverse(fromTheBottom);
        int top = labels.size() - 1;
        return Chart.of(title, axis, Axis.named("", fromTheBottom))
                .with(
                        Mark.SEGMENTS,
                        Tone.BLUE,
                        "",
                        IntStream.rangeClosed(0, top)
                                .mapToObj(i -> Point.span(
                                        ranges.get(i).low(),
                                        top - i,
                                        ranges.get(i).high(),
                                        top - i)))
                .with(
                        Mark.POINTS,
                        Tone.ORANGE,
                        "As seen",
                        IntStream.rangeClosed(0, top).mapToObj(i -> Point.at(seen.get(i), top - i)));
    }

    /** Draws the range of one difference as the test went on. */
    public static Chart history(String treatment, String control, List<ArmDifference> moments, boolean isDated) {
        ArmDifference last = moments.get(moments.size() - 1);
        double margin = WIDTHS_SHOWN
                * (last.differenceRange().high() - last.differenceRange().low());
        double bottom = Math.min(0, last.difference()) - margin;
        double top = Math.max(0, last.difference()) + margin;
        return Chart.of(
                        "As the test went on, '" + treatment + "' minus '" + control + "' came to "
                                + Figures.signedPoints(last.difference()) + " points",
                        Axis.whole(
                                "Visitors in the two arms, " + (isDated ? "in order of time" : "in the file's order")),
                        Axis.linear("Difference in points"))
                .with(
                        Mark.BAND,
                        Tone.SKY,
                        "Range",
                        moments.stream()
                                .map(each -> Point.span(
                                        visitors(each),
                                        pointsWithin(each.differenceRange().low(), bottom, top),
                                        visitors(each),
                                        pointsWithin(each.differenceRange().high(), bottom, top))))
                .with(
                        Mark.DASHED,
                        Tone.GREY,
                        "No difference",
                        Stream.of(Point.at(visitors(moments.get(0)), 0), Point.at(visitors(last), 0)))
                .with(
                        Mark.LINE,
                        Tone.ORANGE,
                        "As seen",
                        moments.stream()
                                .filter(each -> each.difference() >= bottom && each.difference() <= top)
                                .map(each -> Point.at(visitors(each), 100 * each.difference())));
    }

    private static double pointsWithin(double difference, double bottom, double top) {
        return 100 * Math.max(bottom, Math.min(top, difference));
    }

    private static double visitors(ArmDifference moment) {
        return (double) (moment.control().trials() + moment.treatment().trials());
    }
}
