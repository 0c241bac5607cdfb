package org.winrate.outcome;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.winrate.Probability;
import org.winrate.Progress;
import org.winrate.internal.numeric.Coin;
import org.winrate.internal.numeric.IntegerBisection;
import org.winrate.internal.numeric.SplitProbability;
import org.winrate.internal.pass.SweepBudget;
import org.winrate.internal.transform.Cumulants;
import org.winrate.internal.transform.LengthInversion;
import org.winrate.internal.transform.LengthTransform;
import org.winrate.internal.transform.WinRateIntegral;
import org.winrate.rule.Exit;

/**
 * The law of a long run, over the runs that end, from the transform of its length.
 *
 * <p>The chances and the moments come from the transform alone. The law of the length comes from a pass if that is quick,
 * and otherwise by inverting the transform. The final scores and the law of the win rate need a pass however long it takes,
 * so they may be past the limit. Each is computed when it is first asked for.
 */
final class TransformOutcomes extends FiniteOutcomes {
    /** The closest to 0 or 1 that a quantile's level can be, if the inversion is to give four digits of it. */
    private static final double SMALLEST_INVERTED_LEVEL = 1e4 * LengthInversion.ERROR_BOUND;

    /** An exit with a smaller share of the runs changes no digit of the inverted law. */
    private static final double NEGLIGIBLE_SHARE = 1e-14;

    private final LengthTransform transform;
    private final LengthInversion inversion;
    private final Map<Exit, Double> shares = new EnumMap<>(Exit.class);
    private final Lazy<Map<Exit, RunMoments>> moments;
    private final DoubleFunction<Optional<StopSource>> passWithin;
    private final Lazy<Optional<StopSource>> quickPass;
    private final Lazy<StopSource> fullPass;
    private final Map<Optional<Exit>, LongRunLaw> laws = new ConcurrentHashMap<>();
    private final Coin coin;

    /**
     * Takes two ways to get the stop points of the runs that end.
     *
     * @param passWithin makes a pass unless it would cost more than its argument
     * @param fullPass makes a pass under the usual limit, or throws
     */
    TransformOutcomes(
            LengthTransform transform,
            Coin coin,
            DoubleFunction<Optional<StopSource>> passWithin,
            Supplier<StopSource> fullPass,
            Progress progress) {
        super(coin);
        this.coin = coin;
        this.transform = transform;
        this.inversion = new LengthInversion(transform);
        this.passWithin = passWithin;
        this.quickPass = new Lazy<>(() -> passWithin.apply(LawPlanner.QUICK_COST));
        this.fullPass = new Lazy<>(() -> this.quickPass.get().orElseGet(fullPass));
        this.moments = new Lazy<>(() -> integrate(transform, coin, progress));
        // The chance of ending may underflow, so the shares are found from differences of logarithms.
        Map<Exit, Cumulants> lengths = transform.lengths();
        lengths.forEach((exit, own) -> shares.put(
                exit,
                1
                        / lengths.values().stream()
                                .mapToDouble(each -> Math.exp(each.log() - own.log()))
                                .sum()));
    }

    private static Map<Exit, RunMoments> integrate(LengthTransform transform, Coin coin, Progress progress) {
        Map<Exit, RunMoments> moments = new EnumMap<>(Exit.class);
        // The integral goes first. Its loop is then compiled for doubles alone, and sooner.
        Map<Exit, WinRateIntegral.RateError> errors = WinRateIntegral.of(transform, progress);
        Map<Exit, Cumulants> lengths = transform.preciseLengths();
        errors.forEach((exit, error) -> {
            Cumulants length = Objects.requireNonNull(lengths.get(exit));
            moments.put(
                    exit,
                    new RunMoments(
                            coin.win().add(error.bias()).doubleValue(),
                            error.bias(),
                            error.variance(),
                            length.mean(),
                            length.variance()));
        });
        return moments;
    }

    @Override
    public double probability(Exit exit) {
        return shares.getOrDefault(exit, 0.0);
    }

    @Override
    public double errorBound() {
        return transform.errorBound();
    }

    @Override
    public double lengthErrorBound() {
        return runLaw(Optional.empty()).inverts()
                ? LengthInversion.ERROR_BOUND
                : fullPass.get().errorBound();
    }

    @Override
    public Outcomes refined(Progress progress) {
        return passWithin
                .apply(SweepBudget.AFFORDABLE)
                .map(stops -> new PassOutcomes(coin, stops).refined(progress))
                .orElse(this);
    }

    @Override
    Map<Exit, RunMoments> moments() {
        return moments.get();
    }

    @Override
    LongRunLaw runLaw(Optional<Exit> only) {
        return laws.computeIfAbsent(only, LongRunLaw::new);
    }

    @Override
    public Stream<Outcome> stream() {
        return new PassOutcomes(coin, fullPass.get()).stream();
    }

    @Override
    public Method method() {
        return Method.CLOSED_FORM;
    }

    final class LongRunLaw implements RunLaw {
        private final List<Exit> exits;
        private final double share;
        private final Lazy<RunLaw> tabulated;

        LongRunLaw(Optional<Exit> only) {
            this.share = only.map(TransformOutcomes.this::probability).orElse(1.0);
            this.exits = only.map(List::of).orElseGet(() -> List.copyOf(shares.keySet()));
            this.tabulated = new Lazy<>(() -> new TabulatedRunLaw(fullPass.get(), exits, share));
        }

        boolean inverts() {
            boolean passIsQuick = quickPass
                    .get()
                    .filter(pass -> isResolved(share, pass.errorBound()))
                    .isPresent();
            return !passIsQuick && inversion.isAffordable();
        }

        @Override
        public double endingAt(long trials) {
            return inverts() ? inverted((double) trials).at() : tabulated.get().endingAt(trials);
        }

        @Override
        public SplitProbability endedBy(long trials) {
            return inverts() ? invertedUpTo((double) trials) : tabulated.get().endedBy(trials);
        }

        private SplitProbability invertedUpTo(double trials) {
            double ended = Math.min(1, inverted(trials).atMost());
            return new SplitProbability(ended, 1 - ended);
        }

        private LengthInversion.Chances inverted(double trials) {
            double at = 0;
            double atMost = 0;
            for (Exit exit : exits) {
                double weight = probability(exit) / share;
                if (weight > NEGLIGIBLE_SHARE) {
                    LengthInversion.Chances chances = inversion.given(exit, trials);
                    at += weight * chances.at();
                    atMost += weight * chances.atMost();
                }
            }
            return new LengthInversion.Chances(at, atMost);
        }

        @Override
        public double lengthQuantile(Probability level, double errorBound) {
            SplitProbability wanted = SplitProbability.atLevel(level);
            if (!inverts() || Math.min(wanted.below(), wanted.above()) < SMALLEST_INVERTED_LEVEL) {
                return tabulated.get().lengthQuantile(level, fullPass.get().errorBound() / share);
            }
            double mean = exits.stream()
                    .mapToDouble(exit -> probability(exit)
                            / share
                            * Objects.requireNonNull(transform.lengths().get(exit))
                                    .mean())
                    .sum();
            return IntegerBisection.firstNear(
                    mean, trials -> invertedUpTo(trials).reaches(wanted));
        }

        @Override
        public double winRateErrorBound() {
            return Math.max(
                    tabulated.get().winRateErrorBound(),
                    fullPass.get().forWinRates().droppedProbability() / share);
        }

        @Override
        public double rateAtMost(double winRate) {
            return tabulated.get().rateAtMost(winRate);
        }

        @Override
        public double firstRate(Predicate<SplitProbability> test) {
            return tabulated.get().firstRate(test);
        }
    }
}
