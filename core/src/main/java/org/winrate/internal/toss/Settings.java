package org.winrate.internal.toss;

import java.util.OptionalLong;
import java.util.SplittableRandom;
import org.winrate.Probability;
import org.winrate.Progress;
import org.winrate.internal.numeric.Checks;

/** How to toss, apart from what: the seed, the threads and who hears of progress. */
public record Settings(OptionalLong seed, int threads, Progress progress) {
    private static final int MAX_THREADS = 256;

    public static final Settings DEFAULT = new Settings(
            OptionalLong.empty(), Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors()), Progress.NONE);

    public Settings withSeed(long value) {
        return new Settings(OptionalLong.of(value), threads, progress);
    }

    public Settings withThreads(int count) {
        Checks.atMost("the number of threads", count, MAX_THREADS);
        return new Settings(seed, (int) Checks.count("the number of threads", count, 1), progress);
    }

    public Settings withProgress(Progress listener) {
        return new Settings(seed, threads, listener);
    }

    /** Chooses a seed if none was given, short enough to type again. */
    public Runner runner(Walk walk, Probability p) {
        return new Runner(
                walk,
                new CoinTables(p),
                seed.orElseGet(() -> new SplittableRandom().nextLong(1_000_000_000_000L)),
                threads,
                progress);
    }
}
