package org.winrate.internal.toss;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Supplier;
import org.apache.commons.numbers.core.DD;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.winrate.Probability;
import org.winrate.internal.Barrier;
import org.winrate.internal.Binomial;
import org.winrate.internal.Checks;
import org.winrate.internal.Coin;

/** What tossing one coin needs, shared between threads: the bits of p, and samplers built when first wanted. */
public final class CoinTables {
    private static final int BITS = 128;

    /** For each binary digit of p, a word of that digit. The last is a 1. */
    final long[] digits;

    final Coin coin;
    private final AtomicReferenceArray<@Nullable Staircase> leaps = new AtomicReferenceArray<>(Long.SIZE);
    private final AtomicReferenceArray<@Nullable Staircase> passages = new AtomicReferenceArray<>(Long.SIZE);

    public CoinTables(Probability p) {
        this.coin = Coin.of(p);
        BigInteger scaled =
                p.isOne() ? BigInteger.ZERO : p.numerator().shiftLeft(BITS).divide(p.denominator());
        this.digits = new long[scaled.signum() == 0 ? 0 : BITS - scaled.getLowestSetBit()];
        Arrays.setAll(digits, i -> scaled.testBit(BITS - 1 - i) ? -1L : 0);
    }

    /** Returns the law of the wins in 2^power tosses. */
    Staircase leap(int power, UniformRandomProvider any) {
        long tosses = 1L << power;
        return cached(
                leaps,
                power,
                () -> new Staircase(
                        tosses, wins -> Binomial.logProbability(DD.of(wins), DD.of(tosses - wins), coin), 0, any));
    }

    /** Returns the law of the losses on the way to a lead of 2^power, as far as the limit on a run's length. */
    Staircase passage(int power, UniformRandomProvider any) {
        Barrier barrier = new Barrier(1L << power, coin);
        long last = Checks.MAX_TRIALS / 2;
        return cached(
                passages,
                power,
                () -> new Staircase(
                        last,
                        losses -> barrier.logHitProbability(DD.of(losses)),
                        barrier.hitWithin(DD.of(last)).above(),
                        any));
    }

    /** Two threads may both build a table. They build the same one. */
    private static Staircase cached(
            AtomicReferenceArray<@Nullable Staircase> tables, int power, Supplier<Staircase> build) {
        Staircase table = tables.get(power);
        if (table == null) {
            table = build.get();
            tables.set(power, table);
        }
        return table;
    }
}
