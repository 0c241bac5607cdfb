package org.winrate.app.web;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.winrate.Progress;

/**
 * Runs a few tasks at a time, each with a time limit. Each task belongs to a page, so that a page's new question can
 * cancel its earlier ones. A task is also cancelled when nobody is waiting for it any longer.
 */
final class WorkerPool implements AutoCloseable {
    static final int THREADS = 4;

    /**
     * Ends a cancelled task when it next reports progress. One long computation looks for cancellation itself, but a long
     * list of quick ones does not.
     */
    static final Progress STOP_IF_CANCELLED = fraction -> {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("nobody is waiting for this answer");
        }
    };

    private static final long CHECK_EVERY_MS = 100;

    /**
     * A check on the requester changes the form of the reply, as {@link PageConnection} explains. So a task is spared it for
     * this long, unless another task needs a worker.
     */
    private static final Duration UNCHECKED_TIME = Duration.ofSeconds(1);

    private final ThreadPoolExecutor pool =
            new ThreadPoolExecutor(THREADS, THREADS, 1, TimeUnit.MINUTES, new LinkedBlockingQueue<>());
    private final Map<FutureTask<?>, String> pageByTask = new ConcurrentHashMap<>();
    private final Duration timeLimit;

    WorkerPool(Duration timeLimit) {
        this.timeLimit = timeLimit;
    }

    void cancel(String page) {
        pageByTask.forEach((work, owner) -> {
            if (owner.equals(page)) {
                work.cancel(true);
            }
        });
        pool.purge();
    }

    /**
     * Returns the work's result.
     *
     * @throws RejectedExecutionException if too much is waiting
     * @throws CancellationException if the same page has asked something else since, or the requester has gone
     */
    <T> T run(Requester requester, Callable<T> work) throws InterruptedException, ExecutionException, TimeoutException {
        if (busy() >= 2 * THREADS) {
            throw new RejectedExecutionException("as much is waiting as is being worked on");
        }
        FutureTask<T> task = new FutureTask<>(work);
        pageByTask.put(task, requester.page());
        try {
            pool.execute(task);
            return await(task, requester);
        } finally {
            task.cancel(true);
            pageByTask.remove(task);
            pool.remove(task);
        }
    }

    private <T> T await(FutureTask<T> task, Requester requester)
            throws InterruptedException, ExecutionException, TimeoutException {
        long start = System.nanoTime();
        while (true) {
            try {
                return task.get(Math.min(CHECK_EVERY_MS, timeLimit.toMillis()), TimeUnit.MILLISECONDS);
            } catch (TimeoutException unfinished) {
                long waited = System.nanoTime() - start;
                if (waited >= timeLimit.toNanos()) {
                    throw unfinished;
                }
                boolean checkIsDue =
                        waited >= UNCHECKED_TIME.toNanos() || !pool.getQueue().isEmpty();
                if (checkIsDue && !requester.isStillWaiting()) {
                    throw new CancellationException("the request was abandoned");
                }
            }
        }
    }

    /** Returns how many tasks are running or waiting. */
    int busy() {
        return pool.getActiveCount() + pool.getQueue().size();
    }

    @Override
    public void close() {
        pool.shutdownNow();
    }
}
