package org.winrate.app.analysis.correct.finding;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import org.winrate.app.analysis.correct.question.InferenceSettings;
import org.winrate.inference.RunMonitor;
import org.winrate.outcome.Outcomes;
import org.winrate.rule.Exit;
import org.winrate.rule.StoppingRule;

/**
 * How often luck alone takes a run to the exit by which its rule is passed.
 *
 * @param simulated whether the share is from random runs, and good only to about a percentage point
 */
public record LuckyPasses(double share, boolean simulated) {
    private static final int RUNS = 4000;
    private static final int FEWEST_RUNS = 1000;
    private static final long MAX_TRIALS = 2_000_000;

    /** Returns the share for a run whose good verdict goes with that exit, if it can be found quickly. */
    static Optional<LuckyPasses> of(Basis basis, RunEstimate run) {
        InferenceSettings settings = basis.settings();
        Exit success = settings.successExit();
        if (!run.exit().equals(Optional.of(success))
                || (success == Exit.UPPER)
                        != (basis.isProfit() || LuckVerdict.of(basis, run).above())) {
            return Optional.empty();
        }
        StoppingRule rule = settings.rule().orElseThrow().afterTies(run.run().tiesBeforeStop());
        if (!basis.isProfit() && !rule.followsRealAmounts()) {
            return Outcomes.ifQuick(rule, settings.baseline().rate())
                    .map(law -> new LuckyPasses(law.probability(success), /* simulated= */ false));
        }
        // A rule that counts wins has no one chance for a trader with no edge, who may have any win rate.
        // The record's amounts are drawn without their days, so they cannot show what a rule about days would do.
        return rule.followsRealAmounts()
                        && !settings.rule().orElseThrow().terms().days().areFollowed()
                ? withoutEdge(rule, basis.record().amounts().orElseThrow().sample())
                : Optional.empty();
    }

    /** Plays runs that draw from the record's own amounts, after their mean has been taken off each. */
    private static Optional<LuckyPasses> withoutEdge(StoppingRule rule, double[] amounts) {
        if (rule.exits().equals(Set.of(Exit.UPPER))) {
            // With nothing else to end it, a fair game gets to any target sooner or later.
            return Optional.of(new LuckyPasses(1, /* simulated= */ false));
        }
        double mean = Arrays.stream(amounts).average().orElseThrow();
        BigDecimal[] gains = Arrays.stream(amounts)
                .mapToObj(amount -> BigDecimal.valueOf(amount - mean))
                .toArray(BigDecimal[]::new);
        SplittableRandom random = new SplittableRandom(1);
        long trials = 0;
        int runs = 0;
        int passes = 0;
        while (runs < RUNS && trials < MAX_TRIALS) {
            RunMonitor run = RunMonitor.of(rule);
            for (; !run.hasStopped() && trials < MAX_TRIALS; trials++) {
                run.add(gains[random.nextInt(gains.length)]);
            }
            runs += run.hasStopped() ? 1 : 0;
            passes += run.exit().equals(Optional.of(Exit.UPPER)) ? 1 : 0;
        }
        return runs < FEWEST_RUNS
                ? Optional.empty()
                : Optional.of(new LuckyPasses((double) passes / runs, /* simulated= */ true));
    }
}
