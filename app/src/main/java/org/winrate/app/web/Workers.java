package org.winrate.app.web;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Runs a few answers at a time, each for a limited time. A page's new question cancels its last. */
final class Workers implements AutoCloseable {
    static final int AT_ONCE = 4;

    private final ThreadPoolExecutor pool =
            new ThreadPoolExecutor(0, AT_ONCE, 1, TimeUnit.MINUTES, new SynchronousQueue<>());
    private final Map<String, Future<String>> byPage = new ConcurrentHashMap<>();
    private final Duration allowed;

    Workers(Duration allowed) {
        this.allowed = allowed;
    }

    /**
     * Returns the work's result.
     *
     * @throws RejectedExecutionException if every worker is busy
     * @throws CancellationException if the same page has asked something else since
     */
    String run(String page, Callable<String> work) throws InterruptedException, ExecutionException, TimeoutException {
        FutureTask<String> task = new FutureTask<>(work);
        Future<String> earlier = byPage.put(page, task);
        try {
            if (earlier != null) {
                earlier.cancel(true);
            }
            pool.execute(task);
            return task.get(allowed.toMillis(), TimeUnit.MILLISECONDS);
        } finally {
            task.cancel(true);
            byPage.remove(page, task);
        }
    }

    int busy() {
        return pool.getActiveCount();
    }

    @Override
    public void close() {
        pool.shutdownNow();
    }
}
