package org.winrate.app.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.winrate.app.charts.Trail;
import org.winrate.inference.Transitions;
import org.winrate.records.Result;
import org.winrate.records.Results;
import org.winrate.rule.Score;
import org.winrate.rule.StoppingRule;

/** Cuts a record into runs: one in all, one a group, or a new one each time the rule fires. */
public final class RunSplitter implements Results.Visitor {
    /** What to make of the trials that follow the end of a run. */
    public enum Sequel {
        IGNORED,
        COUNTED,
        NEXT_RUN
    }

    /**
     * One run, up to where the rule ended it, and what followed.
     *
     * @param number which run of its group it is, from 1
     */
    public record Run(int group, long number, Score score, long ties, Score later, long laterTies) {
        public boolean overruns() {
            return later.trials() > 0;
        }
    }

    private static final class Tally {
        final int group;
        final Streaks streaks = new Streaks();
        long number = 1;
        long wins;
        long losses;
        long ties;

        /** The run, once the rule has ended it. The counts are then of what follows. */
        @Nullable
        Run ended;

        Tally(int group) {
            this.group = group;
        }

        Run run() {
            Score counted = Score.of(wins, losses);
            return ended == null
                    ? new Run(group, number, counted, ties, Score.of(0, 0), 0)
                    : new Run(group, number, ended.score, ended.ties, counted, ties);
        }
    }

    private final @Nullable StoppingRule rule;
    private final long maxGames;
    private final Sequel sequel;
    private final Consumer<Run> finished;
    private final @Nullable Tally[] tallies;
    private final List<Tally> inOrder = new ArrayList<>();
    private final Trail trail = new Trail();

    /** Takes the rule, if there is one, and a cap on the trials and the ties together. */
    public RunSplitter(@Nullable StoppingRule rule, long maxGames, Sequel sequel, int groups, Consumer<Run> finished) {
        this.rule = rule;
        this.maxGames = maxGames;
        this.sequel = sequel;
        this.finished = finished;
        this.tallies = new Tally[Math.max(1, groups)];
    }

    @Override
    public void accept(int group, Result result) {
        Tally tally = tallies[group];
        if (tally == null) {
            tally = new Tally(group);
            tallies[group] = tally;
            inOrder.add(tally);
        }
        if (result == Result.TIE) {
            tally.ties++;
        } else {
            play(tally, result == Result.WIN);
        }
        if (rule != null
                && tally.ended == null
                && (tally.wins + tally.losses + tally.ties >= maxGames
                        || rule.exitAt(Score.of(tally.wins, tally.losses)).isPresent())) {
            end(tally);
        }
    }

    private void play(Tally tally, boolean won) {
        tally.wins += won ? 1 : 0;
        tally.losses += won ? 0 : 1;
        tally.streaks.add(won);
        if (tallies.length > 1 || sequel == Sequel.NEXT_RUN) {
            return;
        }
        if (tally.ended == null) {
            trail.add(tally.wins, tally.losses);
        } else if (sequel == Sequel.COUNTED) {
            trail.add(tally.ended.score.wins() + tally.wins, tally.ended.score.losses() + tally.losses);
        }
    }

    private void end(Tally tally) {
        if (sequel == Sequel.NEXT_RUN) {
            finished.accept(tally.run());
            tally.number++;
        } else {
            tally.ended = tally.run();
        }
        tally.wins = 0;
        tally.losses = 0;
        tally.ties = 0;
    }

    /** Hands over the runs that are left, in order of first appearance. */
    public void finish() {
        inOrder.stream()
                .map(Tally::run)
                .filter(run -> run.score.trials() + run.ties > 0)
                .forEach(finished);
    }

    /** Returns the path of the record, if it is one run. */
    public Trail trail() {
        return trail;
    }

    /** Returns each group's trials by what came before them. They go on across the ends of runs. */
    public List<Transitions> transitions() {
        return Stream.of(tallies)
                .map(tally -> (tally == null ? new Streaks() : tally.streaks).transitions())
                .toList();
    }
}
