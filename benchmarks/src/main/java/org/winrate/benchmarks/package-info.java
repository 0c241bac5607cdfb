/** JMH benchmarks. {@code benchmarks/run} sets each beside its peer. */
@NullMarked
package org.winrate.benchmarks;

import org.jspecify.annotations.NullMarked;
