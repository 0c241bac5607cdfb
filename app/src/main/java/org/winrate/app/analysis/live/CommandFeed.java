package org.winrate.app.analysis.live;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;
import org.winrate.app.problem.Problem;
import org.winrate.app.problem.Refusal;
import org.winrate.app.report.Destination;
import org.winrate.app.report.Figures;
import org.winrate.rule.Score;

/**
 * Trials from repeating a command. They count in the order in which the runs were started. Failures often end sooner than
 * successes, so the order of finishing would bias the test.
 */
final class CommandFeed implements TrialFeed {
    /**
     * How to repeat the command.
     *
     * @param log where to keep the output of the first failure, if not in a temporary file
     */
    record Settings(List<String> program, int jobs, Optional<Duration> timeout, Optional<Destination> log) {}

    /** A run that has ended. It has no exit status if it ran out of time. */
    private record FinishedRun(long number, OptionalInt status) {
        boolean succeeded() {
            return status.equals(OptionalInt.of(0));
        }
    }

    private final Settings settings;
    private final long maxRuns;
    private final StartedProcesses processes = new StartedProcesses();
    private final ExecutorService workers;
    private final RunLogs logs = new RunLogs();
    private volatile @Nullable FinishedRun firstFailure;

    CommandFeed(Settings settings, long maxRuns) {
        this.settings = settings;
        this.maxRuns = maxRuns;
        this.workers = Executors.newFixedThreadPool(settings.jobs());
    }

    @Override
    public boolean isLive() {
        return true;
    }

    @Override
    public void feed(LiveTally tally) {
        // Workers may get ahead of a slow run, so that they stay busy. They may not get far ahead,
        // because runs cost money and those after the decision are wasted.
        int maxUncounted = 2 * settings.jobs() - 1;
        Queue<CompletableFuture<FinishedRun>> uncounted = new ArrayDeque<>();
        for (long submitted = 0; tally.wantsMore(); ) {
            while (uncounted.size() < maxUncounted && submitted < maxRuns) {
                long number = ++submitted;
                uncounted.add(CompletableFuture.supplyAsync(() -> run(number), workers));
            }
            FinishedRun run = uncounted.remove().join();
            if (firstFailure == null && !run.succeeded()) {
                firstFailure = run;
            } else {
                logs.delete(run.number());
            }
            tally.add(run.succeeded());
        }
    }

    private FinishedRun run(long number) {
        ProcessBuilder builder =
                new ProcessBuilder(settings.program()).redirectErrorStream(true).redirectOutput(logs.file(number));
        try {
            return new FinishedRun(number, processes.run(builder, number, settings.timeout()));
        } catch (IOException e) {
            throw cannotStart(e);
        }
    }

    private Refusal cannotStart(IOException failure) {
        String program = settings.program().get(0);
        String reason = String.valueOf(
                        Objects.requireNonNullElse(failure.getCause(), failure).getMessage())
                .replaceFirst(".*error[=:] ?\\d+,? *\\(?([^)]*).*", "$1");
        String advice = program.matches(".*[\\s|&;<>=$].*")
                ? ". The command is started with no shell; to use one, write -- sh -c '…'"
                : !program.contains(File.separator) && new File(program).isFile()
                        ? ". For the file in this folder, write ." + File.separator + program
                        : "";
        return Refusal.saying(TestParameters.OUTCOMES, "cannot start '" + program + "': " + reason + advice);
    }

    @Override
    public Extras finish(Score counted) {
        List<Problem> problems = new ArrayList<>();
        List<Long> survivors = processes.stopAll();
        workers.shutdownNow();
        if (!survivors.isEmpty()) {
            problems.add(
                    Problem.warning("These processes could not be ended: ", Problem.listed(survivors, "and"), "."));
        }
        FinishedRun failure = firstFailure;
        Optional<Path> kept = Optional.empty();
        if (failure != null && failure.number() <= counted.trials()) {
            String ending = "The first failure was run " + Figures.count(failure.number()) + ", which "
                    + (failure.status().isPresent()
                            ? "exited with " + failure.status().getAsInt()
                            : "ran out of time") + ".";
            try {
                kept = Optional.of(logs.keep(failure.number(), settings.log().map(Destination::path)));
                problems.add(Problem.note(ending + " Its output is in " + kept.get()));
            } catch (IOException e) {
                problems.add(Problem.warning(ending + " Its output could not be kept: " + e.getMessage()));
            }
        }
        logs.deleteAll();
        return new Extras(problems, kept);
    }
}
