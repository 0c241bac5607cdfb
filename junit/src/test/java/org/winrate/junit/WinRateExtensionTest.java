package org.winrate.junit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectIteration;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectMethod;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInfo;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.junit.platform.engine.DiscoverySelector;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.reporting.ReportEntry;
import org.junit.platform.testkit.engine.EngineExecutionResults;
import org.junit.platform.testkit.engine.EngineTestKit;
import org.winrate.Probability;
import org.winrate.design.PassRateGoal;
import org.winrate.design.PassRatePlan;
import org.winrate.inference.Estimate;
import org.winrate.inference.Inference;
import org.winrate.rule.Score;

/** Runs the sample classes below with JUnit's test kit. Surefire leaves nested classes alone. */
class WinRateExtensionTest {
    private static final PassRatePlan USUAL =
            PassRateGoal.of(decimal(0.95), decimal(0.8)).plan();

    private static Probability decimal(double value) {
        return Probability.of(BigDecimal.valueOf(value));
    }

    private static EngineExecutionResults execute(DiscoverySelector selector) {
        return EngineTestKit.engine("junit-jupiter").selectors(selector).execute();
    }

    private static List<Throwable> failures(EngineExecutionResults results) {
        return results.allEvents().failed().stream()
                .map(event -> event.getRequiredPayload(TestExecutionResult.class)
                        .getThrowable()
                        .orElseThrow())
                .toList();
    }

    /** Returns the length of the test whose runs go as the script says, worked out from the rule alone. */
    private static long expectedRuns(String script) {
        Score score = Score.ZERO;
        int runs = 0;
        while (USUAL.rule().exitAt(score).isEmpty()) {
            char step = Scripted.step(script, runs++);
            score = step == 's' ? score : score.after(step == '.');
        }
        return runs;
    }

    /** Each letter is a run: it succeeds (.), is skipped (s), or fails before (b), in (x) or after (a) the method. */
    static class Scripted {
        static String script = "";
        static final StringBuilder CALLS = new StringBuilder();
        static int runs;

        private boolean used;

        static EngineExecutionResults play(String steps) {
            script = steps;
            runs = 0;
            CALLS.setLength(0);
            return execute(selectClass(Scripted.class));
        }

        /** The last letter is repeated for ever. */
        static char step(String steps, int index) {
            return steps.charAt(Math.min(index, steps.length() - 1));
        }

        @BeforeEach
        void before() {
            CALLS.append('(');
            assertTrue(step(script, runs++) != 'b' && !used, "before run " + runs);
            used = true;
        }

        @WinRateTest(good = 0.95, bad = 0.8)
        void method() {
            CALLS.append('m');
            assumeTrue(step(script, runs - 1) != 's', "no network");
            assertTrue(step(script, runs - 1) != 'x', "in run " + runs);
        }

        @AfterEach
        void after() {
            CALLS.append(')');
            assertTrue(step(script, runs - 1) != 'a', "after run " + runs);
        }
    }

    @Test
    void eachRunHasItsOwnInstanceAndItsBeforeAndAfterMethods() {
        EngineExecutionResults results = Scripted.play(".");

        assertThat(failures(results)).isEmpty();
        assertThat(Scripted.CALLS).hasToString("(m)".repeat((int) expectedRuns(".")));
        assertThat(results.allEvents().reportingEntryPublished().stream()
                        .map(event -> event.getRequiredPayload(ReportEntry.class)
                                .getKeyValuePairs()
                                .get("winrate")))
                .singleElement()
                .asString()
                .contains("above the bad rate of 80%", "to 100% (95% confidence)");
    }

    @ParameterizedTest
    @ValueSource(strings = {"..x.", "..b.", "..a.", "s.sss.x.s."})
    void aSingleFailureCountsButDoesNotFailTheBuildAndASkipDoesNotCount(String script) {
        EngineExecutionResults results = Scripted.play(script);

        assertThat(failures(results)).isEmpty();
        assertThat(results.testEvents().started().count())
                .isEqualTo(expectedRuns(script))
                .isGreaterThan(expectedRuns("."));
        assertThat(results.testEvents().aborted().count())
                .isEqualTo(script.replace(".", "").length());
    }

    @Test
    void theDecisionFailsWithTheHonestRateAndTheFirstFailureAsItsCause() {
        Throwable failure = onlyFailure(Scripted.play(".bxa"));
        long runs = expectedRuns(".bxa");
        Estimate estimate = Inference.after(USUAL.rule()).estimate(Score.of(1, runs - 1));

        assertThat(failure)
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("under the good rate of 95%: 1 of " + runs + " runs succeeded")
                .hasMessageContaining(String.format(
                        Locale.ROOT,
                        "about %.1f%%",
                        100 * estimate.medianUnbiased().orElseThrow()))
                .cause()
                .hasMessageContaining("before run 2");
    }

    private static Throwable onlyFailure(EngineExecutionResults results) {
        assertThat(failures(results)).hasSize(1);
        return failures(results).get(0);
    }

    @Test
    void endlessAssumptionsEndInAFailure() {
        assertThat(onlyFailure(Scripted.play("..s")))
                .hasMessageContaining("100 runs in a row")
                .cause()
                .hasMessageContaining("no network");
        assertThat(Scripted.runs).isEqualTo(102);
    }

    /** This is how a build tool repeats a failed test. One run that succeeds must not turn the decision into a pass. */
    @Test
    void oneRunByItselfIsNoPass() {
        Scripted.script = ".";
        assertThat(onlyFailure(execute(selectIteration(selectMethod(Scripted.class, "method"), 3))))
                .hasMessageContaining("only as a whole");
    }

    static class Misused {
        @WinRateTest(good = 95, bad = 80)
        void percentages() {}

        @WinRateTest(good = 0.8, bad = 0.95)
        void exchanged() {}

        @WinRateTest(good = 0.95, bad = 0.8)
        @Execution(ExecutionMode.CONCURRENT)
        void concurrent() {}

        @WinRateTest(good = 1, bad = 0.9)
        @Timeout(value = 10, unit = TimeUnit.MILLISECONDS)
        void slow() throws InterruptedException {
            Thread.sleep(60_000);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "percentages, good must be from 0 to 1",
        "exchanged, must be above the bad rate",
        "concurrent, Remove @Execution",
        "slow, 0 of 1 run succeeded"
    })
    void aMistakeOrATimeOutIsNamed(String method, String message) {
        assertThat(onlyFailure(execute(selectMethod(Misused.class, method)))).hasMessageContaining(message);
    }

    static class BrokenExtension {
        @RegisterExtension
        static final BeforeEachCallback BROKEN = context -> {
            throw new IllegalStateException("no database");
        };

        @WinRateTest(good = 0.95, bad = 0.8)
        void method() {}
    }

    @Test
    void aFailureThatCannotBeInterceptedEndsTheTestAtOnce() {
        assertThat(onlyFailure(execute(selectClass(BrokenExtension.class)))).hasMessage("no database");
    }

    /** Each method draws from a generator of its own, so the outcomes do not depend on the threads. */
    abstract static class Seeded {
        static final Map<String, SplittableRandom> GENERATORS = new ConcurrentHashMap<>();
        static final Map<String, AtomicInteger> RUNS = new ConcurrentHashMap<>();

        private static void run(TestInfo info, double rate) {
            String name = info.getTestClass().orElseThrow().getSimpleName() + rate;
            RUNS.computeIfAbsent(name, unseen -> new AtomicInteger()).incrementAndGet();
            assertTrue(GENERATORS
                            .computeIfAbsent(name, unseen -> new SplittableRandom(name.hashCode()))
                            .nextDouble()
                    < rate);
        }

        @WinRateTest(good = 0.8, bad = 0.4, falsePass = 0.2, falseFail = 0.1)
        void good(TestInfo info) {
            run(info, 0.8);
        }

        @WinRateTest(good = 0.8, bad = 0.4, falsePass = 0.2, falseFail = 0.1)
        void bad(TestInfo info) {
            run(info, 0.4);
        }
    }

    static class One extends Seeded {}

    static class Another extends Seeded {}

    private static EngineExecutionResults executeSeeded(boolean parallel) {
        return EngineTestKit.engine("junit-jupiter")
                .selectors(selectClass(One.class), selectClass(Another.class))
                .configurationParameters(Map.of(
                        "junit.jupiter.execution.parallel.enabled", String.valueOf(parallel),
                        "junit.jupiter.execution.parallel.mode.default", "concurrent",
                        "junit.jupiter.execution.parallel.config.strategy", "fixed",
                        "junit.jupiter.execution.parallel.config.fixed.parallelism", "4"))
                .execute();
    }

    /** Four standard errors would be passed by chance with about one seed in 16,000. */
    @Test
    void underParallelExecutionTheErrorsAreThoseOfThePlanAndTheRunsThoseOfOneThread() {
        PassRatePlan plan = PassRateGoal.of(decimal(0.8), decimal(0.4))
                .withFalsePass(decimal(0.2))
                .withFalseFail(decimal(0.1))
                .plan();
        int tests = 500;
        List<String> histories = new ArrayList<>();
        for (boolean parallel : List.of(true, false)) {
            Seeded.GENERATORS.clear();
            Seeded.RUNS.clear();
            List<String> failed = IntStream.range(0, tests / 2)
                    .mapToObj(round -> executeSeeded(parallel))
                    .flatMap(results -> results.allEvents().failed().stream())
                    .map(event ->
                            event.getTestDescriptor().getUniqueId().toString().contains("good(") ? "good" : "bad")
                    .sorted()
                    .toList();
            assertShare(Collections.frequency(failed, "good"), tests, plan.falseFail());
            assertShare(tests - Collections.frequency(failed, "bad"), tests, plan.falsePass());
            histories.add(failed + " " + new TreeMap<>(Seeded.RUNS));
        }
        assertThat(histories.get(0)).isEqualTo(histories.get(1));
    }

    private static void assertShare(int count, int tests, double chance) {
        assertThat((double) count / tests).isCloseTo(chance, within(4 * Math.sqrt(chance * (1 - chance) / tests)));
    }
}
