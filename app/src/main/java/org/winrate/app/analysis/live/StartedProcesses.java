package org.winrate.app.analysis.live;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/**
 * Starts the runs of a command, and ends them together with every process that they started.
 *
 * <p>A process whose parent has exited is no longer a descendant of the run. So each run is also marked with an environment
 * variable, which its processes inherit. Linux shows that in {@code /proc}; elsewhere only descendants are found.
 */
final class StartedProcesses {
    /** Holds the run's number, counting from 1, which a command can use as a seed. */
    private static final String RUN_NUMBER = "WINRATE_RUN";

    /** The launcher changes LC_ALL for Java's sake, and passes the user's own value in this property. */
    private static final String USERS_LC_ALL = "winrate.lcAll";

    /** A process is first asked to end, so that it can clean up, and is killed after this long. */
    private static final Duration GRACE = Duration.ofSeconds(2);

    private static final Duration POLL = Duration.ofMillis(10);

    /** The name is unique, so that a test can run inside another, or beside it. */
    private final String marker = "WINRATE_TEST_" + ProcessHandle.current().pid() + "_" + Math.abs(System.nanoTime());

    private final Set<ProcessHandle> running = ConcurrentHashMap.newKeySet();
    private boolean stopped;

    /** Runs the command with no input, and returns its exit status, or nothing if it ran out of time. */
    OptionalInt run(ProcessBuilder builder, long number, Optional<Duration> timeout) throws IOException {
        Map<String, String> environment = builder.environment();
        environment.put(RUN_NUMBER, Long.toString(number));
        environment.put(marker, Long.toString(number));
        String locale = System.getProperty(USERS_LC_ALL);
        if (locale != null) {
            environment.compute("LC_ALL", (name, ours) -> locale.isEmpty() ? null : locale);
        }
        Process process = start(builder);
        try {
            process.getOutputStream().close();
            if (process.waitFor(timeout.map(Duration::toMillis).orElse(Long.MAX_VALUE), TimeUnit.MILLISECONDS)) {
                return OptionalInt.of(process.exitValue());
            }
            stop(Set.of(process.toHandle()), marker + "=" + number + "\0");
            return OptionalInt.empty();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } finally {
            running.removeIf(handle -> handle.pid() == process.pid() && !process.isAlive());
        }
    }

    private synchronized Process start(ProcessBuilder builder) throws IOException {
        if (stopped) {
            throw new CancellationException();
        }
        Process process = builder.start();
        running.add(process.toHandle());
        return process;
    }

    /** Ends everything, and starts nothing more. Returns the ids of any processes that could not be ended. */
    List<Long> stopAll() {
        synchronized (this) {
            stopped = true;
        }
        return stop(running, marker + "=");
    }

    /** Looks again after each signal, because a process may start another while it is being ended. */
    private static List<Long> stop(Set<ProcessHandle> roots, String mark) {
        Set<ProcessHandle> asked = new HashSet<>();
        long start = System.nanoTime();
        List<ProcessHandle> left = withRelatives(roots, mark);
        while (!left.isEmpty() && System.nanoTime() - start < 2 * GRACE.toNanos()) {
            for (ProcessHandle process : left) {
                if (asked.add(process)) {
                    process.destroy();
                }
                if (System.nanoTime() - start > GRACE.toNanos()) {
                    process.destroyForcibly();
                }
            }
            LockSupport.parkNanos(POLL.toNanos());
            left = withRelatives(asked, mark);
        }
        return left.stream().map(ProcessHandle::pid).toList();
    }

    /** Returns those that still run among these processes, the marked ones, and the descendants of both. */
    private static List<ProcessHandle> withRelatives(Set<ProcessHandle> known, String mark) {
        return Stream.concat(known.stream(), ProcessHandle.allProcesses().filter(process -> isMarked(process, mark)))
                .distinct()
                .filter(StartedProcesses::isRunning)
                .flatMap(process -> Stream.concat(Stream.of(process), process.descendants()))
                .distinct()
                .filter(StartedProcesses::isRunning)
                .toList();
    }

    /** Java calls a process alive until its parent has collected it, which in a container may be never. It has no command then. */
    private static boolean isRunning(ProcessHandle process) {
        return process.isAlive() && process.info().command().isPresent();
    }

    private static boolean isMarked(ProcessHandle process, String mark) {
        try {
            return Files.readString(
                            Path.of("/proc", Long.toString(process.pid()), "environ"), StandardCharsets.ISO_8859_1)
                    .contains(mark);
        } catch (IOException notVisible) {
            return false;
        }
    }
}
