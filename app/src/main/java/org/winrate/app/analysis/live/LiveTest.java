package org.winrate.app.analysis.live;

import static org.winrate.app.analysis.live.TestParameters.JOBS;
import static org.winrate.app.analysis.live.TestParameters.LOG;
import static org.winrate.app.analysis.live.TestParameters.OUTCOMES;
import static org.winrate.app.analysis.live.TestParameters.TIMEOUT;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.winrate.Progress;
import org.winrate.app.command.Analysis;
import org.winrate.app.command.CommandUsage;
import org.winrate.app.command.RecordFile;
import org.winrate.app.command.RuleParameters;
import org.winrate.app.parameter.Arguments;
import org.winrate.app.problem.Problem;
import org.winrate.app.problem.Refusal;
import org.winrate.app.report.Report;

/** Does this succeed often enough? Takes trials until the rule decides, the trials run out, or the user presses Ctrl-C. */
public final class LiveTest implements Analysis {
    public static final CommandUsage USAGE = CommandUsage.of(
                    "test", "Run a test", "Repeat a command until it is clear if it works often enough.")
            .taking(OUTCOMES)
            .taking(TestParameters.GOAL)
            .taking(TestParameters.FOR_COMMAND)
            .taking(RuleParameters.ALL)
            .taking(RuleParameters.NULL)
            .taking(TestParameters.FOR_RECORD)
            .explained(
                    "Give --good and --bad, or a rule of your own. Put the command last, after --. A run succeeds if it"
                            + " exits with 0. winrate exits with 0 for a pass, 3 for a fail, and 4 if there is no decision.")
            .shownBy(
                    "--good 95% --bad 80% -- ./eval.sh",
                    "--good 100% --bad 99% --jobs 4 --timeout 60 -- pytest -k flaky",
                    "results.txt --max-wins 8 --max-losses 2");

    private static final Duration STATUS_EVERY = Duration.ofMillis(200);

    private final TestRule rule;
    private final Supplier<TrialFeed> feedOpener;
    private final TestTerminal terminal;

    private LiveTest(TestRule rule, Supplier<TrialFeed> feedOpener, TestTerminal terminal) {
        this.rule = rule;
        this.feedOpener = feedOpener;
        this.terminal = terminal;
    }

    public static LiveTest from(Arguments given, TestTerminal terminal) {
        if (given.has(OUTCOMES) == !given.program().isEmpty()) {
            throw Refusal.saying(
                    OUTCOMES,
                    given.has(OUTCOMES)
                            ? "give a file of outcomes or a command, but not both"
                            : "give a command after --, as in '-- ./eval.sh', or a file of outcomes, or - for standard input");
        }
        if (given.has(OUTCOMES)) {
            given.forbid(TestParameters.FOR_COMMAND, "applies only to a command, which goes after --");
            RecordFeed feed = new RecordFeed(RecordFile.from(given, OUTCOMES), terminal::announce);
            return new LiveTest(TestRule.from(given, terminal.planning()), () -> feed, terminal);
        }
        given.forbid(
                TestParameters.FOR_RECORD, "applies only to a file of outcomes; a run succeeds if it exits with 0");
        if (given.get(JOBS) > TestParameters.MAX_JOBS) {
            throw Refusal.of(JOBS, "it is past the limit of " + TestParameters.MAX_JOBS);
        }
        CommandFeed.Settings settings = new CommandFeed.Settings(
                given.program(), given.get(JOBS).intValue(), given.find(TIMEOUT), given.find(LOG));
        TestRule rule = TestRule.from(given, terminal.planning());
        return new LiveTest(
                rule, () -> new CommandFeed(settings, rule.maxTrials().orElse(Long.MAX_VALUE)), terminal);
    }

    @Override
    public Report report(Progress progress) {
        TestWords words = TestWords.of(rule);
        String plan = words.plan();
        CompletableFuture<?> interrupt = terminal.catchInterrupt();
        LiveTally tally = new LiveTally(rule.drawn(), System::nanoTime);
        TrialFeed feed = feedOpener.get();
        if (feed.isLive()) {
            terminal.announce(plan);
        }
        CompletableFuture<Void> feeding = CompletableFuture.runAsync(() -> feed.feed(tally), LiveTest::startDaemon);
        CompletableFuture<?> end = CompletableFuture.anyOf(feeding, interrupt);
        while (!isDoneWithin(end, STATUS_EVERY)) {
            terminal.showStatus(words.status(tally.arrivedScore()));
        }
        boolean interrupted = isDoneWithin(interrupt, feed.isLive() ? LiveTally.SETTLING_TIME : Duration.ZERO);
        tally.close(interrupted);
        TrialFeed.Extras extras = feed.finish(tally.result().score());
        terminal.clearStatus();
        if (!interrupted) {
            rethrowFailure(feeding, words.countedSoFar(tally.result().score()), extras);
        }
        return new TestReport(rule, words, tally, interrupted, extras).report();
    }

    /** A thread that is waiting for standard input cannot be stopped, so it must not keep the process alive. */
    private static void startDaemon(Runnable work) {
        Thread thread = new Thread(work, "trials");
        thread.setDaemon(true);
        thread.start();
    }

    private static boolean isDoneWithin(CompletableFuture<?> work, Duration wait) {
        return work.handle((result, failure) -> true)
                .completeOnTimeout(false, wait.toMillis(), TimeUnit.MILLISECONDS)
                .join();
    }

    /** A refusal also says what had been counted by then, since those runs have been paid for. */
    private static void rethrowFailure(
            CompletableFuture<Void> feeding, List<Problem> counted, TrialFeed.Extras extras) {
        try {
            feeding.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Refusal refusal) {
                throw refusal.followedBy(Stream.concat(counted.stream(), extras.problems().stream())
                        .toList());
            }
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
