/**
 * The values that every other package takes or returns.
 *
 * <p>Throughout the library trials are independent and each is won with the same probability p; q is 1 − p. Bad
 * arguments get an {@link java.lang.IllegalArgumentException} that names the cause. All types are immutable and safe to
 * share between threads.
 *
 * <pre>{@code
 * Probability p = Probability.of(11, 20);
 * WinRateDistribution rate = FirstPassage.of(p, 10).winRate();
 * }</pre>
 */
@NullMarked
package org.winrate;

import org.jspecify.annotations.NullMarked;
