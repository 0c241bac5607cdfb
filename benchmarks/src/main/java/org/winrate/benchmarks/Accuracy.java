package org.winrate.benchmarks;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.winrate.TrialsDistribution;
import org.winrate.WinRateDistribution;
import org.winrate.inference.Estimate;
import org.winrate.inference.Inference;
import org.winrate.outcome.Outcomes;
import org.winrate.passage.FirstPassage;
import org.winrate.rule.Exit;
import org.winrate.rule.Score;
import org.winrate.rule.StoppingRule;

/** Prints the largest relative error of each function, by region, against the tables in a folder. */
public final class Accuracy {
    private final Map<String, Map<String, Double>> worst = new TreeMap<>();
    private final Path folder;

    private Accuracy(Path folder) {
        this.folder = folder;
    }

    public static void main(String[] args) throws IOException {
        Accuracy accuracy = new Accuracy(Path.of(args[0]));
        accuracy.read("moments.csv").forEach(accuracy::moments);
        accuracy.read("moments-random.csv").forEach(accuracy::moments);
        accuracy.read("length.csv").forEach(accuracy::length);
        accuracy.read("rules.csv").forEach(accuracy::rule);
        accuracy.worst.forEach((region, errors) -> System.out.printf(
                Locale.ROOT,
                "%-46s%s%n",
                region,
                errors.entrySet().stream()
                        .map(error -> String.format(Locale.ROOT, "%s %.1e", error.getKey(), error.getValue()))
                        .collect(Collectors.joining("  "))));
    }

    private List<List<BigDecimal>> read(String name) throws IOException {
        return Files.readAllLines(folder.resolve(name)).stream()
                .filter(line -> !line.startsWith("#"))
                .skip(1)
                .map(line -> Stream.of(line.split(",", -1)).map(BigDecimal::new).toList())
                .toList();
    }

    private void moments(List<BigDecimal> row) {
        double p = row.get(0).doubleValue();
        long target = row.get(1).longValue();
        WinRateDistribution rate = FirstPassage.of(p, target).winRate();
        String region = "target " + (target <= 100 ? "<= 100" : "> 100") + ", p "
                + (p < 0.51 ? "< 0.51" : p > 0.99 ? "> 0.99" : "between");
        note(region, "mean", rate.mean(), row.get(2));
        note(region, "bias", rate.bias(), row.get(3));
        note(region, "variance", rate.variance(), row.get(4));
    }

    private void length(List<BigDecimal> row) {
        TrialsDistribution law = FirstPassage.of(
                        row.get(0).doubleValue(), row.get(1).longValue())
                .trials();
        long trials = row.get(2).longValue();
        String region = "length " + (trials < 1L << 31 ? "< 2^31" : ">= 2^31")
                + (row.get(3).doubleValue() < 1e-30 ? ", far tail" : ", body");
        note(region, "pmf", law.probability(trials), row.get(3));
        note(region, "cdf", law.cumulativeProbability(trials), row.get(4));
        note(region, "survival", law.survivalProbability(trials), row.get(5));
    }

    private void rule(List<BigDecimal> row) {
        StoppingRule capped =
                StoppingRule.target(row.get(1).longValue()).cappedAt(row.get(3).longValue());
        StoppingRule rule = row.get(2).signum() == 0
                ? capped
                : capped.or(StoppingRule.stopLoss(row.get(2).longValue()));
        String region = row.get(2).signum() == 0 ? "capped target (closed form)" : "corridor (forward pass)";
        Outcomes law = Outcomes.of(rule, row.get(0).doubleValue());
        note(region + ", law", "prob_upper", law.probability(Exit.UPPER), row.get(4));
        note(region + ", law", "mean", law.winRate().mean(), row.get(5));
        note(region + ", law", "variance", law.winRate().variance(), row.get(6));
        Estimate estimate = Inference.after(rule)
                .estimate(Score.of(row.get(7).longValue(), row.get(8).longValue()));
        note(region + ", correct", "unbiased", estimate.unbiased().orElseThrow(), row.get(9));
        note(region + ", correct", "ci_low", estimate.low(), row.get(10));
        note(region + ", correct", "p_greater", estimate.pGreater().orElseThrow(), row.get(11));
    }

    private void note(String region, String function, double found, BigDecimal exact) {
        double error = new BigDecimal(found).subtract(exact).abs().doubleValue()
                / (exact.signum() == 0 ? 1 : exact.doubleValue());
        worst.computeIfAbsent(region, absent -> new LinkedHashMap<>()).merge(function, error, Math::max);
    }
}
