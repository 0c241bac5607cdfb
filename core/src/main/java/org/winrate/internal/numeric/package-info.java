/** Checks and numerics that know of no rule. Not exported, and free to change. */
@NullMarked
package org.winrate.internal.numeric;

import org.jspecify.annotations.NullMarked;
