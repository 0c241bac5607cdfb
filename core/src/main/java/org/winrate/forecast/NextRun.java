package org.winrate.forecast;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.winrate.rule.Exit;

/**
 * A forecast of one run, from a {@link Forecaster}. Where the chances are exact, the lengths and the causes can take
 * longer than they did, and are computed when they are first asked for.
 */
public final class NextRun {
    /** How the chances were computed. */
    public enum Method {
        /** From the rule's exact law. An average over win rates is within 1e-6. */
        EXACT,
        /** From random runs. The standard error is at most 0.002, and a {@link ChanceRange} gives the error of its ends. */
        SIMULATION
    }

    /** What a forecast from a record adds to one from a win rate. */
    record RecordDoubt(ChanceRange upper, ChanceRange lower, Supplier<Optional<NextRunLengths>> lengthsAsSeen) {
        /** Takes the chances at the two ends of the plausible win rates, and at the rate seen. */
        static RecordDoubt of(
                ExitChances low,
                ExitChances high,
                ExitChances asSeen,
                Supplier<Optional<NextRunLengths>> lengthsAsSeen) {
            return new RecordDoubt(
                    ChanceRange.between(low.upper(), high.upper(), asSeen.upper()),
                    ChanceRange.between(low.lower(), high.lower(), asSeen.lower()),
                    lengthsAsSeen);
        }
    }

    private final ExitChances chances;
    private final int simulatedRuns;
    private final Optional<RecordDoubt> doubt;
    private final Deferred<Optional<NextRunLengths>> lengths;
    private final Deferred<Optional<NextRunLengths>> lengthsAsSeen;
    private final Deferred<List<Double>> causeShares;

    /** Takes 0 simulated runs for exact chances. */
    NextRun(
            ExitChances chances,
            int simulatedRuns,
            Optional<RecordDoubt> doubt,
            Supplier<Optional<NextRunLengths>> lengths,
            Supplier<List<Double>> causeShares) {
        this.chances = chances;
        this.simulatedRuns = simulatedRuns;
        this.doubt = doubt;
        this.lengths = new Deferred<>(lengths);
        this.lengthsAsSeen =
                new Deferred<>(doubt.map(RecordDoubt::lengthsAsSeen).orElse(Optional::empty));
        this.causeShares = new Deferred<>(causeShares);
    }

    static NextRun ofSample(SampledRuns runs, ForecastPlan plan, Optional<RecordDoubt> doubt) {
        return new NextRun(
                runs.chances(),
                runs.size(),
                doubt,
                () -> Optional.of(runs),
                () -> runs.causeShares(plan.causes().size()));
    }

    /**
     * Returns the chance that the run ends by this exit. With a second phase, {@link Exit#UPPER} means passing both, and
     * the other exits may come in either.
     */
    public double probability(Exit exit) {
        return chances.of(exit);
    }

    /** Returns the chance that the run never ends. */
    public double neverProbability() {
        return chances.never();
    }

    /** Returns the range of the chance of an upper exit. A forecast from a win rate has none. */
    public Optional<ChanceRange> upperRange() {
        return doubt.map(RecordDoubt::upper);
    }

    /** Returns the range of the chance of a lower exit. A forecast from a win rate has none. */
    public Optional<ChanceRange> lowerRange() {
        return doubt.map(RecordDoubt::lower);
    }

    /**
     * Returns the chance of a lower exit by each of the {@linkplain Forecaster#withCauses causes}, in their order. They add
     * up to the chance of a lower exit. Where several causes can end a run, their shares come from a simulation, even if
     * the total is exact. The list is empty if too few simulated runs failed, or if they would take too long.
     */
    public List<Double> lowerProbabilityByCause() {
        return causeShares.get().stream().map(share -> share * chances.lower()).toList();
    }

    /** Returns the law of the run's length, unless it can be neither computed nor simulated in reasonable time. */
    public Optional<NextRunLengths> lengths() {
        return lengths.get();
    }

    /** As {@link #lengths}, if the record showed the truth exactly. It is empty for a forecast from a win rate. */
    public Optional<NextRunLengths> lengthsAsSeen() {
        return lengthsAsSeen.get();
    }

    /** Returns the standard error that simulation leaves in the chance of this exit. It is 0 for an exact chance. */
    public double standardError(Exit exit) {
        double chance = probability(exit);
        return simulatedRuns == 0 ? 0 : Math.sqrt(chance * (1 - chance) / simulatedRuns);
    }

    /** Returns how the chances were computed. */
    public Method method() {
        return simulatedRuns == 0 ? Method.EXACT : Method.SIMULATION;
    }

    @Override
    public String toString() {
        return "NextRun[upper=" + chances.upper() + ", lower=" + chances.lower() + ", " + method() + "]";
    }

    private static final class Deferred<T> {
        private final Supplier<T> compute;
        private @Nullable T value;

        Deferred(Supplier<T> compute) {
            this.compute = compute;
        }

        synchronized T get() {
            if (value == null) {
                value = compute.get();
            }
            return value;
        }
    }
}
