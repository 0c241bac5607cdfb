package org.winrate.outcome;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.function.LongToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.apache.commons.numbers.core.DD;
import org.winrate.Limits;
import org.winrate.internal.numeric.Checks;
import org.winrate.internal.numeric.Coin;
import org.winrate.internal.numeric.IntegerBisection;
import org.winrate.internal.numeric.SmoothSum;
import org.winrate.internal.pass.StopFormulas;
import org.winrate.internal.pass.StopLine;
import org.winrate.internal.pass.StopLineLaw;
import org.winrate.rule.Exit;
import org.winrate.rule.Score;

/**
 * The law of a rule that has {@link StopFormulas}: a target or a stop-loss with a cap, or limits on the numbers of wins and losses.
 *
 * <p>The formulas give the probability of each outcome and of each tail. The moments are sums over as many as 2⁶² outcomes,
 * which {@link SmoothSum} shortens.
 */
final class FormulaOutcomes extends FiniteOutcomes {
    private static final double LOG_UNDERFLOW = -746;

    private final Coin coin;

    /** The exits whose probability is above 0, from the lowest ranked to the highest. */
    private final List<StopLineLaw> exits = new ArrayList<>();

    private final Map<Exit, RunMoments> moments = new EnumMap<>(Exit.class);

    /** Without a cap, it refuses a rule whose runs could outlast the longest run that there can be. */
    FormulaOutcomes(StopFormulas formulas, boolean capped, Coin coin) {
        super(coin);
        this.coin = coin;
        for (StopLine line : formulas.lines()) {
            StopLineLaw law = new StopLineLaw(formulas, line, coin);
            if (line.exit() == Exit.CAP && !capped) {
                if (law.total() > Limits.SMALLEST_PROBABILITY) {
                    throw Checks.pastLimit("the length of a run", Limits.MAX_TRIALS);
                }
            } else if (law.total() > 0) {
                exits.add(law);
                moments.put(line.exit(), moments(law));
            }
        }
    }

    private RunMoments moments(StopLineLaw law) {
        StopLine line = law.line();
        SmoothSum sum = new SmoothSum(firstPossible(line), lastPossible(line), law::logProbability);
        return RunMoments.of(visitor -> sum.forEach((index, weight) -> {
            DD wins = line.wins(index);
            DD losses = line.losses(index);
            double trials = wins.add(losses).doubleValue();
            visitor.accept(wins.doubleValue() / trials, coin.excess(wins, losses) / trials, trials, weight);
        }));
    }

    /** A coin that always falls the same way has one outcome. That is its line's first, unless it loses up to the cap. */
    private long firstPossible(StopLine line) {
        return coin.p() == 0 && line.exit() == Exit.CAP ? line.size() - 1 : 0;
    }

    private long lastPossible(StopLine line) {
        return coin.isCertain() ? firstPossible(line) : line.size() - 1;
    }

    @Override
    public double probability(Exit exit) {
        for (StopLineLaw law : exits) {
            if (law.line().exit() == exit) {
                return law.total();
            }
        }
        return 0;
    }

    /** Returns the chance that a run ends with exactly this many wins. */
    double probabilityOfWins(long wins) {
        double sum = 0;
        for (StopLineLaw law : exits) {
            StopLine line = law.line();
            long index = (wins - line.first().wins()) * line.winStep();
            if (line.winStep() == 0) {
                sum += wins == line.first().wins() ? law.total() : 0;
            } else if (index >= 0 && index < line.size()) {
                sum += law.probability(index);
            }
        }
        return sum;
    }

    @Override
    Map<Exit, RunMoments> moments() {
        return moments;
    }

    @Override
    RunLaw runLaw(Optional<Exit> only) {
        Predicate<StopLineLaw> wanted =
                law -> only.isEmpty() || only.get() == law.line().exit();
        return new FormulaRunLaw(
                exits.stream().filter(wanted).toList(),
                only.map(this::probability).orElse(1.0));
    }

    @Override
    public Stream<Outcome> stream() {
        List<LineCursor> cursors = exits.stream().map(LineCursor::new).toList();
        Spliterator<Outcome> merged = new Spliterators.AbstractSpliterator<>(Long.MAX_VALUE, Spliterator.ORDERED) {
            @Override
            public boolean tryAdvance(Consumer<? super Outcome> action) {
                // The cursors are in order of rank, so of two scores at one trial, that with fewer wins is found first.
                LineCursor earliest = cursors.get(0);
                for (LineCursor cursor : cursors) {
                    earliest = cursor.nextTrials() < earliest.nextTrials() ? cursor : earliest;
                }
                if (earliest.remaining == 0) {
                    return false;
                }
                action.accept(earliest.next());
                return true;
            }
        };
        return StreamSupport.stream(merged, /* parallel= */ false).filter(outcome -> outcome.probability() > 0);
    }

    /** Steps through one line by trials and then by wins. It skips the stretches at either end that underflow. */
    private final class LineCursor {
        private final StopLineLaw law;
        private final int step;
        private long index;
        private long remaining;

        LineCursor(StopLineLaw law) {
            StopLine line = law.line();
            LongToDoubleFunction log = at -> law.logProbability(DD.of(at));
            long peak = IntegerBisection.peak(firstPossible(line), lastPossible(line), log);
            long first = IntegerBisection.first(firstPossible(line), peak, at -> log.applyAsDouble(at) > LOG_UNDERFLOW);
            long last = IntegerBisection.first(peak, lastPossible(line), at -> log.applyAsDouble(at) < LOG_UNDERFLOW);
            this.law = law;
            this.step = line.exit() == Exit.CAP ? -1 : 1;
            this.index = step > 0 ? first : last;
            this.remaining = last - first + 1;
        }

        long nextTrials() {
            return remaining == 0 ? Long.MAX_VALUE : law.line().score(index).trials();
        }

        Outcome next() {
            Score score = law.line().score(index);
            Outcome outcome = new Outcome(score, law.line().exit(), law.probability(index));
            index += step;
            remaining--;
            return outcome;
        }
    }

    @Override
    public Method method() {
        return Method.CLOSED_FORM;
    }
}
