package org.winrate.inference;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.winrate.Limits;
import org.winrate.Progress;
import org.winrate.internal.numeric.Coin;
import org.winrate.internal.numeric.Meter;
import org.winrate.internal.pass.Pass;
import org.winrate.rule.Exit;
import org.winrate.rule.Score;
import org.winrate.rule.StoppingRule;

/**
 * An outcome of any rule, from a table of stop points. One table nearly always serves every win rate that is asked
 * about. Where what it dropped could matter, a finer pass is made at the rate in question.
 */
final class PassRanking implements Ranking {
    private static final double TOLERANCE = 1e-12;

    private final StoppingRule rule;
    private final Score score;
    private final Exit exit;
    private final Progress progress;
    private PathTable table;

    PassRanking(StoppingRule rule, Score score, Exit exit, PathTable table, Progress progress) {
        this.rule = rule;
        this.score = score;
        this.exit = exit;
        this.table = table;
        this.progress = progress;
    }

    /** Returns the pass that serves these scores together: to the longest of them, at their pooled win rate. */
    static Pass passFor(StoppingRule rule, List<Score> scores) {
        double wins = scores.stream().mapToDouble(Score::wins).sum();
        double trials = scores.stream().mapToDouble(Score::trials).sum();
        long longest = scores.stream().mapToLong(Score::trials).max().orElseThrow();
        return Pass.through(rule, Coin.of((wins + 0.5) / (trials + 1)), 1e-45, longest);
    }

    @Override
    public Score score() {
        return score;
    }

    @Override
    public Exit exit() {
        return exit;
    }

    @Override
    public double unbiased() {
        OptionalDouble share = table.openingShare(score, exit);
        if (share.isEmpty()) {
            table = finest(passFor(rule, List.of(score)).coin());
            share = table.openingShare(score, exit);
        }
        return share.orElseGet(() -> OpeningShare.of(rule, score, progress));
    }

    @Override
    public double tail(Side side, Coin coin) {
        double chance = tail(side, coin, tail -> tail.doubt() <= TOLERANCE * tail.value());
        // Down here even the finest pass has mostly dropped cells to show.
        return chance < Limits.SMALLEST_PROBABILITY ? 0 : chance;
    }

    @Override
    public double solve(Side side, double chance) {
        // Away from the root it is enough to be sure of the side.
        Predicate<PathTable.Bounded> enough =
                tail -> tail.doubt() <= Math.max(TOLERANCE * chance, Math.abs(tail.value() - chance) / 2);
        return Roots.ofTail(score, side, chance, coin -> tail(side, coin, enough))
                .p();
    }

    private double tail(Side side, Coin coin, Predicate<PathTable.Bounded> enough) {
        Meter.checkCancelled();
        PathTable.Bounded tail = table.tail(score, exit, side, coin);
        if (!enough.test(tail)) {
            table = finest(coin);
            tail = table.tail(score, exit, side, coin);
        }
        return tail.value();
    }

    private PathTable finest(Coin coin) {
        return new PathTable(Pass.through(rule, coin, Pass.FINEST, score.trials()), progress);
    }
}
