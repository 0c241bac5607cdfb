package org.winrate.internal.numeric;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.apache.commons.numbers.core.DD;
import org.apache.commons.numbers.core.Sum;

/**
 * Replaces a sum of up to 2⁶² terms of a smooth function with one peak by a few thousand weighted nodes.
 *
 * <p>Negligible terms are skipped. The rest are cut into blocks over which the function changes by a few percent, and
 * each block is summed by the three-point Gauss rule for consecutive integers, which is exact to degree five. The
 * function may be singular near index 0, so blocks there are short, and a short block is summed term by term.
 *
 * <p>The rule's nodes are the roots of the third discrete Chebyshev polynomial. See Monien (2010), "Gaussian quadrature
 * for sums: a rapidly convergent summation scheme", <i>Mathematics of Computation</i> 79, for Gauss rules for sums.
 */
public final class SmoothSum {
    /**
     * Terms under e^−140 of the largest are skipped. That is safe even if they are then weighted by a squared length.
     */
    private static final double LOG_DEPTH = 140;

    private static final int BLOCKS = 4000;

    /** A block is no longer than its distance from index 0, divided by this. */
    private static final int NEAR_ZERO_BLOCKS = 250;

    /** Receives an index, which may be fractional, and its weight relative to the largest term. */
    public interface Node {
        void accept(DD index, double weight);
    }

    private record WeightedIndex(DD index, double weight) {}

    private final List<WeightedIndex> nodes = new ArrayList<>();
    private final double logLargestTerm;

    /** Prepares the sum from {@code from} to {@code to} inclusive. */
    public SmoothSum(long from, long to, ToDoubleFunction<DD> logTerm) {
        LongToDoubleFunction log = index -> logTerm.applyAsDouble(DD.of(index));
        long peak = IntegerBisection.peak(from, to, log);
        double top = log.applyAsDouble(peak);
        this.logLargestTerm = top;
        // One negligible term is kept at each end. If the peak has nearly all the mass, that term gives the variance.
        long first = IntegerBisection.first(from, peak, index -> log.applyAsDouble(index + 1) > top - LOG_DEPTH);
        long last = IntegerBisection.first(peak, to, index -> log.applyAsDouble(index) < top - LOG_DEPTH);
        Node keep =
                (at, weight) -> nodes.add(new WeightedIndex(at, weight * Math.exp(logTerm.applyAsDouble(at) - top)));
        long index = first;
        while (index <= last) {
            long length = Math.min(last - index + 1, Math.min((last - first) / BLOCKS, index / NEAR_ZERO_BLOCKS));
            long count = Math.max(1, length);
            block(DD.of(index), (double) count, keep);
            index += count;
        }
    }

    /** Returns the sum itself. */
    public double total() {
        Sum relative = Sum.create();
        nodes.forEach(node -> relative.add(node.weight));
        return Math.exp(logLargestTerm + Math.log(relative.getAsDouble()));
    }

    public void forEach(Node node) {
        for (WeightedIndex each : nodes) {
            node.accept(each.index, each.weight);
        }
    }

    /** Visits the nodes that stand for n consecutive indices. Their weights add up to n. */
    public static void block(DD first, double n, Node node) {
        if (n < 4) {
            for (int i = 0; i < n; i++) {
                node.accept(first.add(i), 1);
            }
            return;
        }
        DD centre = first.add((n - 1) / 2);
        double offsetSquared = (3 * n * n - 7) / 20;
        double outer = n * (n * n - 1) / (24 * offsetSquared);
        node.accept(centre.subtract(Math.sqrt(offsetSquared)), outer);
        node.accept(centre, n - 2 * outer);
        node.accept(centre.add(Math.sqrt(offsetSquared)), outer);
    }
}
