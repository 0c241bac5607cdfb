package org.winrate.passage;

import org.apache.commons.numbers.core.DD;
import org.winrate.Probability;
import org.winrate.WinRateDistribution;
import org.winrate.internal.Barrier;
import org.winrate.internal.Search;
import org.winrate.internal.Tails;

/**
 * The win rate at a target d, for p ≥ ½, by short series in q. The paper's integrals and closed forms give the same
 * numbers but cancel or peak too sharply for doubles.
 *
 * @param handicap how far the true win rate lies under the barrier's: 1 − 2p for a losing player, otherwise 0
 */
record PassageWinRate(Barrier barrier, double handicap) implements WinRateDistribution {
    private static final double NEGLIGIBLE = 0x1p-57;

    /** Past this many losses, ½ + d / 2n rounds to ½. */
    private static final double ENDLESS = 1e27;

    @Override
    public double mean() {
        return barrier.coin().p() + ownBias();
    }

    @Override
    public double bias() {
        return handicap + ownBias();
    }

    /** Returns pq / (h + 1) · ₂F₁(2, 1; h + 2; q), with h = d/2. */
    private double ownBias() {
        double q = barrier.coin().q();
        double h = barrier.lead() / 2.0;
        double term = 1;
        double tail = 0;
        for (double k = 2; term > NEGLIGIBLE; k++) {
            term *= k * q / (h + k);
            tail += term;
        }
        return barrier.coin().p() * q / (h + 1) * (1 + tail);
    }

    /**
     * Returns h² · ((p − q)/2 · E[(Y − 2/h)·J] + E[J²]/2 − E[J]²), where Y is exponential with rate h = d/2, s = 1 −
     * e^(−Y) and J = qY + ln(1 − qs). Write J = qA − B with A = Y − s and B = Σ (qs)^k / k over k ≥ 2. The expectations
     * of A alone are rational in h, and those with B follow term by term from
     *
     * <pre>
     * E[s^k]   = k! / ((h + 1)…(h + k))
     * E[Y·s^k] = E[s^k] · Σ 1 / (h + j)                              for j = 0…k
     * E[A·s^k] = E[s^k] · Σ (k + 1 − j) / (h + j) / (h + k + 1)      for j = 0…k
     * </pre>
     */
    @Override
    public double variance() {
        double q = barrier.coin().q();
        double h = barrier.lead() / 2.0;
        double r0 = 1 / h;
        double r1 = 1 / (h + 1);
        double r2 = 1 / (h + 2);

        double meanB = 0;
        double tiltedB = 0;
        double meanAB = 0;
        double meanBB = 0;
        double moment = q * r1;
        double reciprocal = r2;
        double rates = r0 + r1;
        double weightedRates = r0 + rates;
        // B² has the coefficient 2/k · (1/2 + … + 1/(k − 2)) at (qs)^k.
        double harmonic = 0;
        double lastInverse = 0;
        double negligible = NEGLIGIBLE * q * q * r1 * r2 * Math.min(1, 4 * q * q * r2 * r2);
        for (double k = 2; moment > negligible; k++) {
            double inverse = 1 / k;
            double term = moment * (q * reciprocal);
            moment *= k * q * reciprocal;
            rates += reciprocal;
            weightedRates += rates;
            reciprocal = 1 / (h + k + 1);
            meanB += term;
            tiltedB += term * (rates - 2 * r0);
            meanAB += term * weightedRates * reciprocal;
            meanBB += 2 * term * harmonic;
            harmonic += lastInverse;
            lastInverse = inverse;
        }

        double meanJ = q * r0 * r1 - meanB;
        double tiltedJ = q * r0 * r1 * r1 - tiltedB;
        double meanAA = 2 * (3 * h + 2) / (h * h * (h + 1) * (h + 1) * (h + 2));
        double meanJJ = q * (q * meanAA - 2 * meanAB) + meanBB;
        return h * h * (barrier.coin().edge() * tiltedJ / 2 + (meanJJ / 2 - meanJ * meanJ));
    }

    /** The win rate falls as the run lengthens, so this finds the longest run with the level at or past it. */
    @Override
    public double quantile(Probability level) {
        Tails wanted = Tails.atLevel(level);
        double losses = Search.firstFromZero(
                ENDLESS, l -> !barrier.hitWithin(DD.of(l)).swapped().reaches(wanted));
        return Double.isInfinite(losses) ? 0.5 : (barrier.lead() + losses) / (barrier.lead() + 2 * losses);
    }
}
