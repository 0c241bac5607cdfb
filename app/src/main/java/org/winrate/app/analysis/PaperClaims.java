package org.winrate.app.analysis;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.winrate.Probability;
import org.winrate.Progress;
import org.winrate.TrialsDistribution;
import org.winrate.app.charts.PaperFigures;
import org.winrate.app.command.Analysis;
import org.winrate.app.command.Command;
import org.winrate.app.command.CommandUsage;
import org.winrate.app.parameter.Parameter;
import org.winrate.app.parameter.ValueTypes;
import org.winrate.app.problem.Problem;
import org.winrate.app.report.Attachment;
import org.winrate.app.report.Destination;
import org.winrate.app.report.ExitStatus;
import org.winrate.app.report.Figures;
import org.winrate.app.report.OutputRows;
import org.winrate.app.report.Report;
import org.winrate.app.report.TextTable;
import org.winrate.constants.CoinEstimate;
import org.winrate.constants.CoinEstimator;
import org.winrate.constants.Constant;
import org.winrate.constants.TruncatedSeries;
import org.winrate.passage.FirstPassage;

/** Checks each numerical claim in Bruss and Paindaveine's paper, and draws its figures again. */
public final class PaperClaims implements Analysis {
    private static final Probability BIASED = Probability.of(3, 4);
    private static final int TARGET = 45;
    private static final int RUNS = 10_000;
    private static final BigDecimal EPSILON = new BigDecimal("1e-9");

    /** A figure from a random experiment cannot be matched exactly. It passes unless it is this far into a tail of its law. */
    private static final double TAIL_PROBABILITY = 0.001;

    private static final Parameter<Destination> OUT = Parameter.of(
            "out", "DIR", ValueTypes.FOLDER, "Folder", "The folder for the figures, their data and index.html.");

    public static final Command COMMAND = CommandUsage.of(
                    "paper", "The paper's figures and claims", "Reproduce the paper's figures and check its numbers.")
            .taking(OUT)
            .explained("The exit status is 1 if a claim fails.")
            .shownBy("--out paper")
            .answeredBy(given -> new PaperClaims(given.get(OUT)));

    private record Claim(String claim, String published, String computed, boolean holds) {}

    private final List<Claim> claims = new ArrayList<>();
    private final List<PaperFigures.Figure> figures = List.of(PaperFigures.figure1(), PaperFigures.figure2());

    private final Destination folder;

    private PaperClaims(Destination folder) {
        this.folder = folder;
        checkMean(1, "pi/4", Math.PI / 4);
        checkMean(2, "ln 2", Math.log(2));
        checkMean(3, "3(1 - pi/4)", 3 * (1 - Math.PI / 4));
        checkVariances();
        checkErrorBounds();
        checkExperiment();
        checkLengths();
        checkSeries(Constant.PI, "Machin's formula", 6);
        checkSeries(Constant.LN2, "the series for ln 2", 26);
        BigDecimal error = TruncatedSeries.within(Constant.PI, EPSILON).sureError();
        addClaim(
                "Error bound of Machin's formula at m = 6",
                "<= 3.5e-11",
                Figures.significant(error, 4),
                error.doubleValue() <= 3.5e-11);
    }

    @Override
    public Report report(Progress progress) {
        long held = claims.stream().filter(Claim::holds).count();
        TextTable table = TextTable.of(claims)
                .column("", Claim::claim)
                .column("Published", Claim::published)
                .column("Computed", Claim::computed)
                .column("Holds", claim -> claim.holds ? "yes" : "NO")
                .build();
        OutputRows<Claim> rows = OutputRows.of(claims)
                .field("claim", Claim::claim)
                .field("published", Claim::published)
                .field("computed", Claim::computed)
                .field("holds", Claim::holds);
        return new Report(
                        List.of(
                                held + " of the " + claims.size()
                                        + " numerical claims in Bruss and Paindaveine's \"Win Rates at First-Passage Times for Biased Simple Random Walks\" hold."),
                        table,
                        rows,
                        List.of(Problem.note(
                                "The 10,000 runs and the second figure use fresh tosses with fixed seeds, so they differ from the paper's by chance. A sample figure"
                                        + " holds if both it and ours lie outside the 0.1% tails of their exact law.")),
                        () -> figures.stream()
                                .flatMap(figure -> figure.panels().stream())
                                .toList())
                .attaching(attachments())
                .withStatus(held == claims.size() ? ExitStatus.ANSWERED : ExitStatus.FAILED);
    }

    private List<Attachment> attachments() {
        List<Attachment> files = new ArrayList<>();
        for (int number = 1; number <= figures.size(); number++) {
            PaperFigures.Figure figure = figures.get(number - 1);
            files.add(new Attachment.Svg(folder.resolve("figure" + number + ".svg"), figure.panels()));
            files.add(new Attachment.Csv(folder.resolve("figure" + number + ".csv"), figure.data()));
        }
        files.add(new Attachment.HtmlPage(
                folder.resolve("index.html"),
                figures.stream().map(PaperFigures.Figure::panels).toList()));
        return files;
    }

    private void addClaim(String claim, String published, String computed, boolean holds) {
        claims.add(new Claim(claim, published, computed, holds));
    }

    private void checkMean(int target, String published, double value) {
        double mean = FirstPassage.of(0.5, target).winRate().mean();
        addClaim(
                "Mean win rate, fair coin, d = " + target,
                published,
                Figures.significant(mean, 12),
                Math.abs(mean - value) < 1e-14);
    }

    private static double variance(double p, int target) {
        return FirstPassage.of(p, target).winRate().variance();
    }

    private void checkVariances() {
        double peak = variance(0.9, 2);
        for (int other : new int[] {1, 3}) {
            addClaim(
                    "Variance at p = 0.9: d = 2 less d = " + other,
                    "> 0",
                    Figures.significant(peak - variance(0.9, other), 4),
                    peak > variance(0.9, other));
        }
        double slope = IntStream.rangeClosed(3, 1000)
                .mapToDouble(d -> (variance(0.5 + 0x1p-30, d) - variance(0.5, d)) * 0x1p30)
                .min()
                .orElseThrow();
        addClaim(
                "Least slope of the variance at p = 1/2, d = 3..1000", "> 0", Figures.significant(slope, 3), slope > 0);
    }

    private void checkErrorBounds() {
        BigDecimal sd = CoinEstimator.of(Constant.PI, 6, TARGET).standardError(1);
        double miss = Math.pow(sd.doubleValue() / EPSILON.doubleValue(), 2);
        addClaim(
                "Chebyshev's bound on missing pi by 1e-9, d = 45",
                "<= 1e-6",
                Figures.significant(miss, 3),
                miss <= 1e-6);
        double share = sd.doubleValue() / (3 / (Math.pow(3, TARGET / 2.0) * TARGET));
        addClaim("That estimate's sd over 3 / (3^(d/2) d)", "<= 1", Figures.significant(share, 3), share <= 1);
    }

    private void checkExperiment() {
        CoinEstimate ours = CoinEstimator.of(Constant.PI, 6, TARGET).withSeed(1).toss(RUNS);
        TrialsDistribution law = FirstPassage.of(BIASED, TARGET).trials();
        addClaim(
                "10,000 runs: largest error",
                "< 1e-12",
                Figures.significant(ours.largestError(), 3),
                ours.largestError().doubleValue() < 1e-12);
        checkExtreme("shortest", 47, ours.shortestRun(), n -> 1 - Math.pow(law.survivalProbability(n), RUNS));
        // A normal variable is over 3.09 standard deviations above its mean with a chance of 0.001.
        double tolerance = 3.09 * law.standardDeviation() / Math.sqrt(RUNS);
        addClaim(
                "10,000 runs: mean length",
                "89.9",
                Figures.significant(ours.meanTrials(), 4),
                DoubleStream.of(89.9, ours.meanTrials()).allMatch(mean -> Math.abs(mean - law.mean()) < tolerance));
        checkExtreme("longest", 181, ours.longestRun(), n -> Math.pow(law.cumulativeProbability(n), RUNS));
    }

    /** Checks the shortest or the longest of the runs, given the cumulative distribution of that extreme. */
    private void checkExtreme(String which, long published, long ours, LongToDoubleFunction cumulative) {
        boolean plausible = LongStream.of(published, ours)
                .allMatch(n -> cumulative.applyAsDouble(n) > TAIL_PROBABILITY
                        && 1 - cumulative.applyAsDouble(n - 1) > TAIL_PROBABILITY);
        addClaim("10,000 runs: " + which + " run", String.valueOf(published), String.valueOf(ours), plausible);
    }

    /** Sums over the law term by term, because the library's own mean and sd use the very formulas that are being checked. */
    private void checkLengths() {
        TrialsDistribution law = FirstPassage.of(BIASED, TARGET).trials();
        double mean = LongStream.range(0, 1000)
                .mapToDouble(n -> n * law.probability(n))
                .sum();
        double sd = Math.sqrt(LongStream.range(0, 1000)
                .mapToDouble(n -> (n - mean) * (n - mean) * law.probability(n))
                .sum());
        addClaim(
                "Mean length at p = 3/4, d = 45",
                "2d",
                Figures.significant(mean, 10),
                Math.abs(mean - 2 * TARGET) < 1e-10);
        addClaim(
                "Its standard deviation",
                "sqrt(6d)",
                Figures.significant(sd, 10),
                Math.abs(sd - Math.sqrt(6 * TARGET)) < 1e-10);
    }

    private void checkSeries(Constant constant, String name, int published) {
        int m = TruncatedSeries.within(constant, EPSILON).lastIndex();
        addClaim("m for 1e-9 by " + name, String.valueOf(published), String.valueOf(m), m == published);
    }
}
