package org.winrate.app.analysis.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.winrate.Probability;
import org.winrate.app.charts.DrawnRule;
import org.winrate.app.report.Destination;
import org.winrate.design.PassRateGoal;
import org.winrate.design.PassRatePlan;
import org.winrate.inference.RunMonitor;
import org.winrate.rule.Exit;
import org.winrate.rule.Score;
import org.winrate.rule.StoppingRule;

@DisabledOnOs(OS.WINDOWS)
class CommandFeedTest {
    private static final PassRatePlan PLAN = PassRateGoal.of(Probability.of(4, 5), Probability.of(2, 5))
            .withFalsePass(Probability.of(1, 5))
            .withFalseFail(Probability.of(1, 5))
            .plan();
    private static final DrawnRule RULE = new DrawnRule(PLAN.rule(), Exit::name);

    /** Exits with the argument that has the run's number. A success takes longer than a failure. */
    private static final String SCRIPT = "shift $((WINRATE_RUN - 1)); [ $1 = 1 ] && exit 1; exec sleep 0.01";

    private static RunMonitor play(List<String> statuses, int jobs, Path log) {
        List<String> program = Stream.concat(Stream.of("sh", "-c", SCRIPT, "sh"), statuses.stream())
                .toList();
        CommandFeed feed = new CommandFeed(
                new CommandFeed.Settings(
                        program,
                        jobs,
                        Optional.empty(),
                        Optional.of(new Destination(TestParameters.LOG.mention(), log))),
                PLAN.maxTrials());
        LiveTally tally = new LiveTally(RULE, System::nanoTime);
        feed.feed(tally);
        tally.close(/* interrupted= */ false);
        feed.finish(tally.result().score());
        return tally.result();
    }

    /** Four standard errors would be passed by chance with about one seed in 16,000. */
    @ParameterizedTest
    @CsvSource({"1, 0.8", "1, 0.4", "3, 0.8", "3, 0.4"})
    void theErrorsAreThoseOfThePlanEvenThoughFailuresEndSooner(int jobs, double rate, @TempDir Path folder) {
        SplittableRandom random = new SplittableRandom(jobs + Double.hashCode(rate));
        int tests = 150;
        int errors = 0;
        for (int test = 0; test < tests; test++) {
            List<String> statuses = random.doubles(PLAN.maxTrials())
                    .mapToObj(draw -> draw < rate ? "0" : "1")
                    .toList();
            RunMonitor inOrder = RunMonitor.of(PLAN.rule());
            statuses.forEach(status -> inOrder.add(status.equals("0")));

            RunMonitor played = play(statuses, jobs, folder.resolve("log"));

            assertThat(played.stop()).as("%s", statuses).isEqualTo(inOrder.stop());
            errors += played.exit().orElseThrow() == (rate > 0.5 ? Exit.LOWER : Exit.UPPER) ? 1 : 0;
        }
        double chance = rate > 0.5 ? PLAN.falseFail() : PLAN.falsePass();
        assertThat((double) errors / tests).isCloseTo(chance, within(4 * Math.sqrt(chance * (1 - chance) / tests)));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aLossJustBeforeCtrlCDoesNotFailTheTest(boolean interrupted) {
        AtomicLong clock = new AtomicLong();
        LiveTally tally = new LiveTally(new DrawnRule(StoppingRule.maxLosses(1), Exit::name), clock::get);
        tally.add(true);
        clock.addAndGet(Duration.ofSeconds(1).toNanos());
        assertThat(tally.add(false)).isFalse();
        clock.addAndGet(Duration.ofMillis(2).toNanos());

        tally.close(interrupted);

        assertThat(tally.result().score()).isEqualTo(Score.of(1, interrupted ? 0 : 1));
        assertThat(tally.result().hasStopped()).isEqualTo(!interrupted);
    }
}
