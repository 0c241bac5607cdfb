package org.winrate.internal.pass;

import org.apache.commons.numbers.core.DD;
import org.apache.commons.numbers.core.Sum;
import org.winrate.internal.numeric.Coin;
import org.winrate.internal.numeric.SmoothSum;
import org.winrate.internal.numeric.SplitProbability;
import org.winrate.rule.Score;

/**
 * The chances of the scores on one {@link StopLine}, at one win rate.
 *
 * <p>The chance of a range of scores is the difference between two tails of the rule's whole law. Of the two ways to take
 * that difference, the one with the smaller tails is used. If it still cancels, the range is narrow or very unlikely, and is summed directly.
 */
public final class StopLineLaw {
    /** A difference under this share of its tails has lost two digits. */
    private static final double CANCELLED = 0.01;

    /** A range is summed as one block if the logarithms of its terms differ by less than this. */
    private static final double LEVEL = 0.05;

    private final StopFormulas formulas;
    private final StopLine line;
    private final Coin coin;
    private final SplitProbability start;
    private final SplitProbability end;
    private final double total;

    public StopLineLaw(StopFormulas formulas, StopLine line, Coin coin) {
        this.formulas = formulas;
        this.line = line;
        this.coin = coin;
        this.start = line.rises()
                ? formulas.splitBelow(line.first(), line.exit(), coin)
                : formulas.splitAbove(line.first(), line.exit(), coin).swapped();
        this.end = tailsAfter(line.size() - 1);
        this.total = between(0, start, line.size(), end);
    }

    public StopLine line() {
        return line;
    }

    /** Returns the chance of the line's exit. */
    public double total() {
        return total;
    }

    public double probability(long index) {
        return formulas.probability(line.score(index), line.exit(), coin);
    }

    /** Returns the logarithm of the chance at an index that may be fractional. */
    public double logProbability(DD index) {
        return formulas.logProbability(line.wins(index), line.losses(index), line.exit(), coin);
    }

    /** Returns the chance of the first {@code count} scores (below), and that of the others. They add up to the total. */
    public SplitProbability split(long count) {
        if (count <= 0 || count >= line.size() || total == 0) {
            return count <= 0 ? new SplitProbability(0, total) : new SplitProbability(total, 0);
        }
        SplitProbability cut = tailsAfter(count - 1);
        return new SplitProbability(between(0, start, count, cut), between(count, cut, line.size(), end));
    }

    /** Splits all runs just past a score. The part below is the side on which the line starts. */
    private SplitProbability tailsAfter(long index) {
        Score score = line.score(index);
        return line.rises()
                ? formulas.splitAbove(score, line.exit(), coin)
                : formulas.splitBelow(score, line.exit(), coin).swapped();
    }

    /** Returns the chance of the indices from {@code from} to {@code to - 1}, given the tails at both ends. */
    private double between(long from, SplitProbability atFrom, long to, SplitProbability atTo) {
        double tail = Math.min(atTo.below(), atFrom.above());
        double difference = tail - (tail == atTo.below() ? atFrom.below() : atTo.above());
        if (difference >= CANCELLED * tail || coin.isCertain()) {
            return Math.max(0, difference);
        }
        if (!isLevel(from, to - 1)) {
            return new SmoothSum(from, to - 1, this::logProbability).total();
        }
        Sum sum = Sum.create();
        SmoothSum.block(
                DD.of(from),
                (double) (to - from),
                (index, weight) -> sum.add(weight * Math.exp(logProbability(index))));
        return sum.getAsDouble();
    }

    private boolean isLevel(long first, long last) {
        return Math.abs(logProbability(DD.of(first)) - logProbability(DD.of(last))) < LEVEL;
    }
}
