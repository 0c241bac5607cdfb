package org.winrate.benchmarks;

import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.winrate.match.EloEstimate;
import org.winrate.match.EloModel;
import org.winrate.match.MatchScore;
import org.winrate.match.MatchTest;

/** Plays engine tests pair by pair, and prints how their intervals did; or prints a commit log of so many tests. */
public final class Matches {
    private static final int RUNS = 4_000;

    /** Two engines, by the chance of each score of a pair, and their test. */
    private record Setting(String name, EloModel model, double elo0, double elo1, List<Double> chances) {
        double elo() {
            double score = IntStream.range(0, 5)
                    .mapToDouble(i -> chances.get(i) * i / 4)
                    .sum();
            return 400 * Math.log10(score / (1 - score));
        }
    }

    private static final List<Setting> SETTINGS = List.of(
            new Setting("equal", EloModel.NORMALIZED, 0, 10, List.of(0.02, 0.23, 0.5, 0.23, 0.02)),
            new Setting("between the bounds", EloModel.NORMALIZED, 0, 10, List.of(0.02, 0.222, 0.5, 0.238, 0.02)),
            new Setting("at the upper bound", EloModel.NORMALIZED, 0, 10, List.of(0.02, 0.214, 0.5, 0.246, 0.02)),
            new Setting("a loss", EloModel.NORMALIZED, -10, 2, List.of(0.03, 0.25, 0.5, 0.205, 0.015)),
            new Setting("mostly drawn", EloModel.NORMALIZED, 0, 10, List.of(0.001, 0.045, 0.9, 0.053, 0.001)),
            new Setting("few draws, logistic", EloModel.LOGISTIC, 0, 15, List.of(0.18, 0.1, 0.4, 0.1, 0.22)),
            new Setting("a clear gain", EloModel.NORMALIZED, 0, 5, List.of(0.01, 0.15, 0.48, 0.32, 0.04)),
            new Setting("lopsided", EloModel.NORMALIZED, 0, 10, List.of(0.001, 0.009, 0.4, 0.58, 0.01)),
            new Setting("a rout", EloModel.NORMALIZED, 0, 10, List.of(0.002, 0.008, 0.09, 0.3, 0.6)));

    private Matches() {}

    public static void main(String[] args) {
        if (args.length > 0) {
            IntStream.range(0, Integer.parseInt(args[0])).forEach(Matches::printCommit);
            return;
        }
        System.out.println("match                 bounds   true Elo   games  plain covers  corrected covers  width");
        SETTINGS.parallelStream().map(Matches::coverage).forEachOrdered(System.out::println);
    }

    private static String coverage(Setting setting) {
        MatchTest test = MatchTest.of(setting.elo0, setting.elo1).withModel(setting.model);
        SplittableRandom random = new SplittableRandom(1);
        double games = 0;
        double plain = 0;
        double corrected = 0;
        double width = 0;
        double plainWidth = 0;
        for (int run = 0; run < RUNS; run++) {
            MatchScore score = play(test, setting.chances, random);
            EloEstimate naive = EloEstimate.fixed(score, 0.95);
            EloEstimate honest = EloEstimate.of(score, test, 0.95);
            games += (double) score.games() / RUNS;
            plain += naive.low() <= setting.elo() && setting.elo() <= naive.high() ? 100.0 / RUNS : 0;
            corrected += honest.low() <= setting.elo() && setting.elo() <= honest.high() ? 100.0 / RUNS : 0;
            width += honest.high() - honest.low();
            plainWidth += 2 * score.eloError(0.95);
        }
        return String.format(
                Locale.ROOT,
                "%-20s %3.0f,%3.0f %10.1f %7.0f %12.1f%% %16.1f%% %6.2f",
                setting.name,
                setting.elo0,
                setting.elo1,
                setting.elo(),
                games,
                plain,
                corrected,
                width / plainWidth);
    }

    /**
     * Looks after every pair near a bound. Far from one it looks less often, since a pair moves the LLR by under 0.2.
     */
    private static MatchScore play(MatchTest test, List<Double> chances, SplittableRandom random) {
        long[] pairs = new long[5];
        for (double room = 1; room > 0; ) {
            for (int i = 0; i <= room / 0.2; i++) {
                int kind = 0;
                for (double rest = random.nextDouble(); kind < 4 && rest >= chances.get(kind); kind++) {
                    rest -= chances.get(kind);
                }
                pairs[kind]++;
            }
            double llr = test.llr(MatchScore.ofPairs(pairs));
            room = Math.min(test.bounds().upper() - llr, llr - test.bounds().lower());
        }
        return MatchScore.ofPairs(pairs);
    }

    /** One test in a hundred is left running, as in a real history. */
    private static void printCommit(int number) {
        long n = 2_000 + 37L * number;
        long[] pairs = {n / 100, n / 4, n / 2, n / 4, n / 100};
        double wanted = number % 100 == 0 ? 1 : 2.94;
        MatchTest test = MatchTest.of(0, 2);
        double llr = test.llr(MatchScore.ofPairs(pairs));
        while (llr < wanted) {
            pairs[3] += 1 + (long) (50 * (wanted - llr));
            llr = test.llr(MatchScore.ofPairs(pairs));
        }
        long wins = 2 * pairs[4] + pairs[3];
        long losses = 2 * pairs[0] + pairs[1];
        long games = MatchScore.ofPairs(pairs).games();
        System.out.printf(
                Locale.ROOT,
                "commit %040x%nDate:   Thu Jan 1 2026%n%n    Patch %d%n%n%s%n    LLR: %.2f (-2.94,2.94) <0.00,2.00>%n"
                        + "    Total: %d W: %d L: %d D: %d%n    Ptnml(0-2): %d, %d, %d, %d, %d%n%n",
                number,
                number,
                "    A line of the message, which says what the patch does and why it is worth it.\n".repeat(8),
                llr,
                games,
                wins,
                losses,
                games - wins - losses,
                pairs[0],
                pairs[1],
                pairs[2],
                pairs[3],
                pairs[4]);
    }
}
