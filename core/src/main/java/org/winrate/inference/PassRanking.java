package org.winrate.inference;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.winrate.LimitException;
import org.winrate.Progress;
import org.winrate.internal.numeric.Coin;
import org.winrate.internal.numeric.WorkMeter;
import org.winrate.internal.pass.ForwardPass;
import org.winrate.rule.Exit;
import org.winrate.rule.Score;
import org.winrate.rule.StoppingRule;

/**
 * Ranks an outcome of any rule, from a table of its stop points. One table nearly always serves every win rate that is
 * asked about. If the paths that it dropped could matter, a finer pass is made at the win rate in question.
 */
final class PassRanking implements StagewiseRanking.OfPaths, BoundedRanking {
    /** Far under the accuracy that is needed, since reweighting to another win rate magnifies what was dropped. */
    private static final double FIRST_CUTOFF = 1e-45;

    private final StoppingRule rule;
    private final Score score;
    private final Exit exit;
    private final Progress progress;
    private StopTable table;

    PassRanking(StoppingRule rule, Score score, Exit exit, StopTable table, Progress progress) {
        this.rule = rule;
        this.score = score;
        this.exit = exit;
        this.table = table;
        this.progress = progress;
    }

    /** Plans one pass for all these scores. It runs to the longest of them, at their pooled win rate. */
    static ForwardPass passFor(StoppingRule rule, List<Score> scores) {
        return ForwardPass.through(
                rule,
                pooledCoin(scores),
                FIRST_CUTOFF,
                scores.stream().mapToLong(Score::trials).max().orElseThrow());
    }

    /** Returns a coin near the pooled win rate of these scores. Half a win and half a loss keep it off 0 and 1. */
    static Coin pooledCoin(List<Score> scores) {
        double wins = 0;
        double trials = 0;
        for (Score score : scores) {
            wins += (double) score.wins();
            trials += (double) score.trials();
        }
        return Coin.of((wins + 0.5) / (trials + 1));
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
            table = finestTable(pooledCoin(List.of(score)));
            share = table.shareWinningAt(trial, score, exit);
        }
        if (share.isEmpty() && rule.remembers()) {
            throw table.dropsPathsBefore(score.trials())
                    ? new LimitException(
                            "under this rule, the chance of such a record is past the limit of 1e-300 at any win rate")
                    : ReachableScores.unreachable(rule, score, "in no order do they end it in that way");
        }
        return share.orElseGet(() -> WinShare.at(trial, rule, score, progress));
    }

    @Override
    public double chance(Tail tail, Coin coin, Predicate<ProbabilityWithError> accurateEnough) {
        WorkMeter.checkCancelled();
        ProbabilityWithError found = table.chance(score, exit, tail, coin);
        if (!accurateEnough.test(found)) {
            table = finestTable(coin);
            found = table.chance(score, exit, tail, coin);
        }
        return found.value();
    }

    private StopTable finestTable(Coin coin) {
        return new StopTable(ForwardPass.through(rule, coin, ForwardPass.FINEST_CUTOFF, score.trials()), progress);
    }
}
