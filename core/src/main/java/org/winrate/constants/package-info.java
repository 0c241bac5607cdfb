/**
 * The win rate's closed form to any precision, and π and ln 2 from a coin (Bruss and Paindaveine, sections 3 and 4).
 *
 * <pre>{@code
 * ClosedForm.of(Probability.HALF, 3).expression();            // 3 - 3*pi/4
 * CoinEstimator.of(Constant.PI, 6, 45).withSeed(1).toss(10_000).value();
 * }</pre>
 */
@NullMarked
package org.winrate.constants;

import org.jspecify.annotations.NullMarked;
