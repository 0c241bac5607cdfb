package org.winrate.inference;

import org.apache.commons.numbers.core.DD;
import org.winrate.internal.numeric.Binomial;
import org.winrate.internal.numeric.Coin;

/** Both tails of the wins in a fixed number of trials, tabulated as far out as a double reaches. */
final class BinomialTails {
    private final long fewest;
    private final double[] atMost;
    private final double[] atLeast;

    BinomialTails(long trials, Coin coin) {
        long mode = Math.min(trials, (long) ((trials + 1) * coin.p()));
        // By Bernstein's inequality, what lies further out is under e^-750.
        long reach = (long) (250 + Math.sqrt(250 * 250 + 1500 * trials * coin.p() * coin.q())) + 1;
        this.fewest = Math.max(0, mode - reach);
        int size = (int) (Math.min(trials, mode + reach) - fewest + 1);
        int peak = (int) (mode - fewest);
        double odds = coin.p() / coin.q();
        double[] chances = new double[size];
        chances[peak] = Math.exp(Binomial.logProbability(DD.of(mode), DD.of(trials - mode), coin));
        for (int i = peak + 1; i < size && chances[i - 1] >= Double.MIN_NORMAL; i++) {
            chances[i] = chances[i - 1] * odds * (trials - fewest - i + 1) / (fewest + i);
        }
        for (int i = peak - 1; i >= 0 && chances[i + 1] >= Double.MIN_NORMAL; i--) {
            chances[i] = chances[i + 1] / odds * (fewest + i + 1) / (trials - fewest - i);
        }
        this.atMost = chances.clone();
        this.atLeast = chances;
        for (int i = 1; i < size; i++) {
            atMost[i] += atMost[i - 1];
            atLeast[size - 1 - i] += atLeast[size - i];
        }
    }

    double atLeast(long wins) {
        return wins <= fewest ? 1 : wins - fewest < atLeast.length ? atLeast[(int) (wins - fewest)] : 0;
    }

    double atMost(long wins) {
        return wins < fewest ? 0 : wins - fewest < atMost.length - 1 ? atMost[(int) (wins - fewest)] : 1;
    }
}
