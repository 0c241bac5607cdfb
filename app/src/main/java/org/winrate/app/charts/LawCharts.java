package org.winrate.app.charts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.winrate.LimitException;
import org.winrate.TrialsDistribution;
import org.winrate.WinRateDistribution;
import org.winrate.app.report.Chart;
import org.winrate.app.report.Chart.Axis;
import org.winrate.app.report.Chart.Mark;
import org.winrate.app.report.Chart.Point;
import org.winrate.app.report.Chart.Tone;
import org.winrate.app.report.Figures;
import org.winrate.outcome.Outcomes;
import org.winrate.rule.Exit;

/** Histograms of an exact law, stacked by exit. */
public final class LawCharts {
    private static final int BINS = 36;

    private LawCharts() {}

    /** Returns the length and the win rate; nothing if no run ends. */
    public static List<Chart> of(Outcomes law, DrawnRule rule) {
        if (exits(law).isEmpty()) {
            return List.of();
        }
        return listsRates(law) ? List.of(lengths(law, rule), rates(law, rule)) : List.of(lengths(law, rule));
    }

    /** Returns whether the law of the win rate is within the limit, as it may not be for a rule that remembers. */
    public static boolean listsRates(Outcomes law) {
        try {
            return exits(law).isEmpty() || law.winRate().cumulativeProbability(1) > 0;
        } catch (LimitException tooMany) {
            return false;
        }
    }

    /** Returns the one exit of a law whose runs may never end, unless none does. */
    public static Optional<Exit> escaped(Outcomes law) {
        return Stream.of(Exit.values())
                .filter(exit -> law.trialsGiven(exit).isPresent())
                .findFirst();
    }

    private static List<Exit> exits(Outcomes law) {
        return Stream.of(Exit.values())
                .filter(exit -> law.winRateGiven(exit).isPresent() && share(law, exit) > 1e-6)
                .toList();
    }

    /** Returns an exit's share of the runs that end. */
    private static double share(Outcomes law, Exit exit) {
        return law.neverProbability() > 0 ? 1 : law.probability(exit);
    }

    private static String runs(Outcomes law) {
        return law.neverProbability() > 0 ? "the runs that end" : "all runs";
    }

    private static Chart lengths(Outcomes law, DrawnRule rule) {
        TrialsDistribution all = law.neverProbability() > 0
                ? escaped(law).flatMap(law::trialsGiven).orElseThrow()
                : law.trials();
        double first = Math.min(all.quantile(0.001), 0x1p60);
        double last = Math.min(all.quantile(0.995), 0x1p61);
        boolean heavy = last > 100 * first;
        // Bins are an even number of trials wide where they can be, since many rules stop only at every second trial.
        double width = Math.max(last / 1e6, last - first < BINS ? 1 : 2 * Math.ceil((last - first + 1) / (2 * BINS)));
        double[] edges = (heavy
                        ? Spacing.geometric(first + 1, last + 2, BINS)
                                .mapToDouble(n -> first + 2 * Math.floor((n - first) / 2) - 1)
                                .distinct()
                        : DoubleStream.iterate(
                                first - Math.max(1, Math.ulp(first)),
                                edge -> edge < last + width,
                                edge -> edge + width))
                .map(edge -> edge + 0.5)
                .toArray();
        String title = "Half of " + runs(law) + " are over within " + Figures.length(all.quantile(0.5))
                + " trials, and 99% within " + Figures.length(all.quantile(0.99));
        Chart chart =
                Chart.of(title, heavy ? Axis.log("Trials") : Axis.linear("Trials"), Axis.percent("Share of runs"));
        return stacked(chart, law, rule, edges, exit -> {
            TrialsDistribution trials = law.trialsGiven(exit).orElseThrow();
            return edge -> trials.cumulativeProbability((long) edge);
        });
    }

    private static Chart rates(Outcomes law, DrawnRule rule) {
        WinRateDistribution all = law.winRate();
        double[] edges = rateEdges(all.quantile(0.002), all.quantile(0.998));
        String title = "Half of " + runs(law) + " report " + Figures.percent(all.quantile(0.5), all.standardDeviation())
                + " or more";
        return stacked(
                Chart.of(title, Axis.percent("Reported win rate"), Axis.percent("Share of runs")),
                law,
                rule,
                edges,
                exit -> law.winRateGiven(exit).orElseThrow()::cumulativeProbability);
    }

    /** Returns the edges of bins whose first and last are centred on these rates. */
    static double[] rateEdges(double low, double high) {
        double width = high > low ? (high - low) / (BINS - 1) : 0.01;
        return Spacing.even(low - width / 2, high + width / 2, high > low ? BINS : 1)
                .toArray();
    }

    private static Chart stacked(
            Chart empty, Outcomes law, DrawnRule rule, double[] edges, Function<Exit, DoubleUnaryOperator> cumulative) {
        Chart chart = empty;
        double[] floors = new double[edges.length];
        List<Exit> exits = exits(law);
        for (Exit exit : exits) {
            double[] upTo = DoubleStream.of(edges).map(cumulative.apply(exit)).toArray();
            List<Point> boxes = new ArrayList<>();
            for (int bin = 1; bin < edges.length; bin++) {
                double top = floors[bin] + share(law, exit) * (upTo[bin] - upTo[bin - 1]);
                if (top > floors[bin]) {
                    boxes.add(Point.span(edges[bin - 1], floors[bin], edges[bin], top));
                }
                floors[bin] = top;
            }
            chart = chart.with(Mark.BOXES, tone(exit), exits.size() > 1 ? rule.legend(exit) : "", boxes.stream());
        }
        return chart;
    }

    static Tone tone(Exit exit) {
        return switch (exit) {
            case UPPER -> Tone.BLUE;
            case LOWER -> Tone.ORANGE;
            case CAP -> Tone.GREY;
        };
    }
}
