package org.winrate.inference;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.winrate.LimitException;
import org.winrate.Progress;
import org.winrate.internal.numeric.Coin;
import org.winrate.internal.numeric.Meter;
import org.winrate.internal.pass.Pass;
import org.winrate.rule.Exit;
import org.winrate.rule.Score;
import org.winrate.rule.StoppingRule;

/**
 * An outcome of a rule that remembers. As with a {@link PassRanking}, one table is reweighted to each win rate, and a
 * finer one is made where what it dropped could matter.
 */
final class MemoryRanking implements Stagewise.OfPaths, BoundedRanking {
    private final StoppingRule rule;
    private final Score score;
    private final Exit exit;
    private final Progress progress;
    private MemoryTable table;

    MemoryRanking(StoppingRule rule, Score score, Exit exit, MemoryTable table, Progress progress) {
        this.rule = rule;
        this.score = score;
        this.exit = exit;
        this.table = table;
        this.progress = progress;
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
    public double shareWinningAt(long trial) {
        OptionalDouble share = table.shareWinningAt(trial, score, exit);
        if (share.isEmpty()) {
            table = finest(PassRanking.pooledCoin(List.of(score)));
            share = table.shareWinningAt(trial, score, exit);
        }
        return share.orElseThrow(() -> table.dropsPaths(score)
                ? new LimitException(
                        "under this rule, the chance of such a record is past the limit of 1e-300 at any win rate")
                : Paths.unreachable(rule, score, "in no order do they end it in that way"));
    }

    @Override
    public double chance(Tail tail, Coin coin, Predicate<Bounded> enough) {
        Meter.checkCancelled();
        Bounded found = table.chance(score, exit, tail, coin);
        if (enough.test(found)) {
            return found.value();
        }
        table = finest(coin);
        return table.chance(score, exit, tail, coin).value();
    }

    private MemoryTable finest(Coin coin) {
        return new MemoryTable(Pass.through(rule, coin, Pass.FINEST, score.trials()), progress);
    }
}
