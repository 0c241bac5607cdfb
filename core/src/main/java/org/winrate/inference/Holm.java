package org.winrate.inference;

import java.util.Arrays;
import org.winrate.ArgumentException;

/**
 * Holm's adjustment (1979) for many tests at once. If each test whose adjusted p-value is at most α is called
 * significant, the chance of any false finding among them is at most α, however the tests depend on each other.
 */
public final class Holm {
    private Holm() {}

    /** Returns the adjusted p-values, in the same order. The smallest of n is multiplied by n, the next by n − 1, and so on. */
    public static double[] adjust(double... pValues) {
        double[] sorted = pValues.clone();
        Arrays.sort(sorted);
        double[] bySize = new double[sorted.length];
        for (int rank = 0; rank < sorted.length; rank++) {
            if (!(sorted[rank] >= 0 && sorted[rank] <= 1)) {
                throw new ArgumentException("a p-value must be between 0 and 1, not " + sorted[rank]);
            }
            // A larger p-value never gets a smaller adjusted one. That also gives equal p-values equal results.
            double before = rank == 0 ? 0 : bySize[rank - 1];
            bySize[rank] = Math.min(1, Math.max(before, (sorted.length - rank) * sorted[rank]));
        }
        double[] adjusted = new double[pValues.length];
        for (int i = 0; i < pValues.length; i++) {
            adjusted[i] = bySize[Arrays.binarySearch(sorted, pValues[i])];
        }
        return adjusted;
    }
}
