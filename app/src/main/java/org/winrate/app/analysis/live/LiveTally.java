package org.winrate.app.analysis.live;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Optional;
import java.util.Queue;
import java.util.function.LongSupplier;
import org.winrate.app.charts.DrawnRule;
import org.winrate.app.charts.SampledPath;
import org.winrate.inference.RunMonitor;
import org.winrate.rule.Score;

/**
 * Counts trials as they arrive, from any thread.
 *
 * <p>Ctrl-C reaches every process of a pipeline at once. A run that it kills may be reported here as a loss just before
 * winrate itself notices the signal, and that loss could fail the test. So a trial is <i>settled</i>, and enters the answer,
 * only when a moment has passed without Ctrl-C. Whether more trials are needed is judged from all of them.
 */
final class LiveTally {
    static final Duration SETTLING_TIME = Duration.ofMillis(100);

    private record Arrival(boolean won, long nanoTime) {}

    private final LongSupplier nanoClock;
    private final RunMonitor arrived;
    private final Queue<Arrival> unsettled = new ArrayDeque<>();
    private final RunMonitor settled;
    private final SampledPath path;
    private boolean closed;

    LiveTally(DrawnRule rule, LongSupplier nanoClock) {
        this.nanoClock = nanoClock;
        this.arrived = RunMonitor.of(rule.rule());
        this.settled = RunMonitor.of(rule.rule());
        this.path = new SampledPath(Optional.of(rule), settled);
    }

    /** Adds a trial, unless the test is over. Returns whether more are wanted. */
    synchronized boolean add(boolean won) {
        if (wantsMore()) {
            arrived.add(won);
            settleOldTrials();
            unsettled.add(new Arrival(won, nanoClock.getAsLong()));
        }
        return wantsMore();
    }

    synchronized boolean wantsMore() {
        return !closed && !arrived.hasStopped();
    }

    synchronized Score arrivedScore() {
        return arrived.score();
    }

    /** Takes no more trials. After Ctrl-C the latest ones are dropped, and otherwise they are settled. */
    synchronized void close(boolean interrupted) {
        closed = true;
        settleOldTrials();
        while (!interrupted && !unsettled.isEmpty()) {
            settleNext();
        }
    }

    private void settleOldTrials() {
        long latest = nanoClock.getAsLong() - SETTLING_TIME.toNanos();
        while (!unsettled.isEmpty() && unsettled.element().nanoTime() - latest <= 0) {
            settleNext();
        }
    }

    private void settleNext() {
        boolean won = unsettled.remove().won();
        settled.add(won);
        path.noteTrial(won, null);
    }

    /** Returns the trials that count. Call it only after {@link #close}. */
    RunMonitor result() {
        return settled;
    }

    SampledPath path() {
        return path;
    }
}
