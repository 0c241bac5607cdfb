package org.winrate.app.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.winrate.app.charts.Trail;
import org.winrate.records.Result;
import org.winrate.records.Results;
import org.winrate.rule.Score;
import org.winrate.rule.StoppingRule;

/** Cuts a record into runs: one in all, one a group, or a new one each time the rule fires. */
public final class RunSplitter implements Results.Visitor {
    /**
     * One run.
     *
     * @param number which run of its group it is, from 1
     */
    public record Run(int group, long number, Score score, long ties) {}

    private static final class Tally {
        final int group;
        long number = 1;
        long wins;
        long losses;
        long ties;
        boolean ended;

        Tally(int group) {
            this.group = group;
        }

        Run run() {
            return new Run(group, number, Score.of(wins, losses), ties);
        }
    }

    private final @Nullable StoppingRule rule;
    private final boolean repeat;
    private final Consumer<Run> finished;
    private final @Nullable Tally[] tallies;
    private final List<Tally> inOrder = new ArrayList<>();
    private @Nullable Run firstOverrun;
    private final Trail trail = new Trail();
    private long ignored;

    public RunSplitter(@Nullable StoppingRule rule, boolean repeat, int groups, Consumer<Run> finished) {
        this.rule = rule;
        this.repeat = repeat;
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
        if (tally.ended) {
            ignored++;
            firstOverrun = firstOverrun == null && result != Result.TIE ? tally.run() : firstOverrun;
        } else if (result == Result.TIE) {
            tally.ties++;
        } else {
            play(tally, result == Result.WIN);
        }
    }

    private void play(Tally tally, boolean won) {
        tally.wins += won ? 1 : 0;
        tally.losses += won ? 0 : 1;
        if (tallies.length == 1 && !repeat) {
            trail.add(tally.wins, tally.losses);
        }
        tally.ended =
                rule != null && rule.exitAt(Score.of(tally.wins, tally.losses)).isPresent();
        if (tally.ended && repeat) {
            finished.accept(tally.run());
            tally.number++;
            tally.wins = 0;
            tally.losses = 0;
            tally.ties = 0;
            tally.ended = false;
        }
    }

    /** Hands over the runs that are left, in order of first appearance. */
    public void finish() {
        inOrder.stream()
                .filter(tally -> tally.wins + tally.losses + tally.ties > 0)
                .map(Tally::run)
                .forEach(finished);
    }

    /** Returns the first run whose record goes on after the rule has ended it. */
    public Optional<Run> firstOverrun() {
        return Optional.ofNullable(firstOverrun);
    }

    /** Returns the path of the record, if it is one run. */
    public Trail trail() {
        return trail;
    }

    /** Returns how many results came after the end of their run. */
    public long ignored() {
        return ignored;
    }
}
