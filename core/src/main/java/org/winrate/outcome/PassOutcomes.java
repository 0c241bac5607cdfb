package org.winrate.outcome;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Set;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.winrate.Progress;
import org.winrate.internal.numeric.Coin;
import org.winrate.internal.pass.StopPoints;
import org.winrate.internal.pass.StopSeries;
import org.winrate.internal.pass.SweepBudget;
import org.winrate.rule.Exit;
import org.winrate.rule.Score;

/** The law of any rule that ends promptly, from the stop points of a pass. */
final class PassOutcomes extends FiniteOutcomes {
    private final Coin coin;
    private final StopSource source;
    private final Map<Optional<Exit>, RunLaw> laws = new ConcurrentHashMap<>();

    PassOutcomes(Coin coin, StopSource source) {
        super(coin);
        this.coin = coin;
        this.source = source;
    }

    @Override
    public Outcomes refined(Progress progress) {
        Optional<StopSource> finer = source.refined(SweepBudget.AFFORDABLE, progress);
        return finer.isPresent() ? new PassOutcomes(coin, finer.get()) : this;
    }

    @Override
    public double probability(Exit exit) {
        StopSource.ExitTotal total = source.totals().get(exit);
        return total == null ? 0 : Math.min(1, total.probability());
    }

    @Override
    public double errorBound() {
        return source.errorBound();
    }

    @Override
    Map<Exit, RunMoments> moments() {
        Map<Exit, RunMoments> moments = new EnumMap<>(Exit.class);
        source.totals().forEach((exit, total) -> moments.put(exit, total.moments()));
        return moments;
    }

    @Override
    RunLaw runLaw(Optional<Exit> only) {
        if (only.isPresent() && source.totals().keySet().equals(Set.of(only.get()))) {
            return runLaw(Optional.empty());
        }
        List<Exit> exits = only.map(List::of).orElse(List.of(Exit.values()));
        double mass = only.map(this::probability).orElse(1.0);
        return laws.computeIfAbsent(only, absent -> new TabulatedRunLaw(source, exits, mass));
    }

    @Override
    public Stream<Outcome> stream() {
        return StreamSupport.stream(
                        Spliterators.spliteratorUnknownSize(
                                new OutcomeIterator(source.tables().iterator()), Spliterator.ORDERED),
                        /* parallel= */ false)
                .filter(outcome -> outcome.probability() > 0);
    }

    @Override
    public Method method() {
        return Method.FORWARD_PASS;
    }

    /** Reads one table after another, and merges the exits of each in order of trials and then of wins. */
    private static final class OutcomeIterator implements Iterator<Outcome> {
        private record NextStop(Exit exit, StopSeries.Cursor stop) {}

        private final Iterator<StopPoints> tables;

        /** One entry for each exit that has stops left in the current table. */
        private final List<NextStop> pending = new ArrayList<>();

        OutcomeIterator(Iterator<StopPoints> tables) {
            this.tables = tables;
        }

        @Override
        public boolean hasNext() {
            while (pending.isEmpty() && tables.hasNext()) {
                StopPoints table = tables.next();
                for (Exit exit : List.of(Exit.LOWER, Exit.CAP, Exit.UPPER)) {
                    StopSeries.Cursor stop = table.endingBy(exit).cursor();
                    if (stop.next()) {
                        pending.add(new NextStop(exit, stop));
                    }
                }
            }
            return !pending.isEmpty();
        }

        @Override
        public Outcome next() {
            if (!hasNext()) {
                throw new NoSuchElementException();
            }
            int first = 0;
            for (int i = 1; i < pending.size(); i++) {
                first = precedes(pending.get(i).stop(), pending.get(first).stop()) ? i : first;
            }
            StopSeries.Cursor stop = pending.get(first).stop();
            Outcome outcome = new Outcome(
                    Score.of(stop.wins(), stop.losses()), pending.get(first).exit(), stop.probability());
            if (!stop.next()) {
                pending.remove(first);
            }
            return outcome;
        }

        private static boolean precedes(StopSeries.Cursor one, StopSeries.Cursor other) {
            return one.trials() == other.trials() ? one.wins() < other.wins() : one.trials() < other.trials();
        }
    }
}
