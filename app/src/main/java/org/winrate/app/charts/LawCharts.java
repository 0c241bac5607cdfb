package org.winrate.app.charts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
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

    private LawCharts() {}

    /** Returns the length, if it varies, and the win rate; nothing if no run ends. */
    public static List<Chart> of(Outcomes law, DrawnRule rule) {
        if (exits(law).isEmpty()) {
            return List.of();
        }
        List<Chart> charts = new ArrayList<>();
        if (trialsGivenEnd(law).orElseThrow().standardDeviation() > 0) {
            charts.add(lengths(law, rule));
        }
        if (listsRates(law)) {
            charts.add(rates(law, rule));
        }
        return charts;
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

    /** Returns the law of the length over the runs that end, if any do. */
    public static Optional<TrialsDistribution> trialsGivenEnd(Outcomes law) {
        return law.neverProbability() > 0 ? escaped(law).flatMap(law::trialsGiven) : Optional.of(law.trials());
    }

    private static Chart lengths(Outcomes law, DrawnRule rule) {
        TrialsDistribution all = trialsGivenEnd(law).orElseThrow();
        String title = "Half of " + runs(law) + " are over within " + Figures.length(all.quantile(0.5), "trial")
                + ", and 99% within " + Figures.length(all.quantile(0.99));
        return stacked(title, law, rule, Bins.ofLengths(all), exit -> {
            TrialsDistribution trials = law.trialsGiven(exit).orElseThrow();
            return edge -> trials.cumulativeProbability((long) edge);
        });
    }

    private static Chart rates(Outcomes law, DrawnRule rule) {
        WinRateDistribution all = law.winRate();
        String title = "At least half of " + runs(law) + " report "
                + Figures.percent(all.quantile(0.5), all.standardDeviation()) + " or more";
        return stacked(
                title,
                law,
                rule,
                Bins.ofRates(law),
                exit -> law.winRateGiven(exit).orElseThrow()::cumulativeProbability);
    }

    private static Chart stacked(
            String title, Outcomes law, DrawnRule rule, Bins bins, Function<Exit, DoubleUnaryOperator> cumulative) {
        Chart chart = Chart.of(title, bins.axis(), Axis.percent("Share of runs"));
        double[] floors = new double[bins.size()];
        List<Exit> exits = exits(law);
        for (Exit exit : exits) {
            double[] shares = bins.shares(cumulative.apply(exit));
            List<Point> boxes = new ArrayList<>();
            for (int bar = 0; bar < shares.length; bar++) {
                double top = floors[bar] + share(law, exit) * shares[bar];
                if (top > floors[bar]) {
                    boxes.add(bins.box(bar, floors[bar], top));
                }
                floors[bar] = top;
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
