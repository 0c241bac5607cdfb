package org.winrate.outcome;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.winrate.Probability;
import org.winrate.TrialsDistribution;
import org.winrate.WinRateDistribution;
import org.winrate.internal.numeric.Checks;
import org.winrate.rule.Exit;

/**
 * The law of one straight boundary that runs drift away from, so that a run may never end. It is the chance of ending,
 * together with an ordinary law over the runs that do end.
 */
final class RuinOutcomes extends Outcomes {
    private final Exit exit;
    private final double chance;

    /** The law over the runs that end. It is empty if none does. */
    private final Optional<Outcomes> givenEnded;

    RuinOutcomes(Exit exit, double chance, Optional<Outcomes> givenEnded) {
        this.exit = exit;
        this.chance = chance;
        this.givenEnded = givenEnded;
    }

    @Override
    public double lengthErrorBound() {
        return chance * givenEnded.map(Outcomes::lengthErrorBound).orElse(0.0);
    }

    @Override
    public double errorBound() {
        return chance * givenEnded.map(Outcomes::errorBound).orElse(0.0);
    }

    @Override
    public double probability(Exit which) {
        return which == exit ? chance : 0;
    }

    @Override
    public double neverProbability() {
        return 1 - chance;
    }

    @Override
    public WinRateDistribution winRate() {
        return givenEnded
                .orElseThrow(() -> new IllegalStateException("no run ends"))
                .winRate();
    }

    @Override
    public Optional<WinRateDistribution> winRateGiven(Exit which) {
        return givenEnded.filter(law -> which == exit).map(Outcomes::winRate);
    }

    @Override
    public Optional<TrialsDistribution> trialsGiven(Exit which) {
        return givenEnded.filter(law -> which == exit).map(Outcomes::trials);
    }

    @Override
    public TrialsDistribution trials() {
        Optional<TrialsDistribution> ending = trialsGiven(exit);
        ToDoubleFunction<ToDoubleFunction<TrialsDistribution>> part =
                share -> chance * ending.map(share::applyAsDouble).orElse(0.0);
        return new TrialsDistribution() {
            @Override
            public double probability(long trials) {
                return part.applyAsDouble(law -> law.probability(trials));
            }

            @Override
            public double cumulativeProbability(long trials) {
                return part.applyAsDouble(law -> law.cumulativeProbability(trials));
            }

            @Override
            public double survivalProbability(long trials) {
                return neverProbability() + part.applyAsDouble(law -> law.survivalProbability(trials));
            }

            @Override
            public double mean() {
                return Double.POSITIVE_INFINITY;
            }

            @Override
            public double standardDeviation() {
                return Double.POSITIVE_INFINITY;
            }

            @Override
            public double quantile(Probability level) {
                double share = Checks.interior("the level", level).doubleValue() / chance;
                return share < 1 ? ending.orElseThrow().quantile(share) : Double.POSITIVE_INFINITY;
            }
        };
    }

    @Override
    public Stream<Outcome> stream() {
        return givenEnded.stream()
                .flatMap(Outcomes::stream)
                .map(end -> new Outcome(end.score(), exit, chance * end.probability()))
                .filter(end -> end.probability() > 0);
    }

    @Override
    public Method method() {
        return givenEnded.map(Outcomes::method).orElse(Method.FORWARD_PASS);
    }
}
