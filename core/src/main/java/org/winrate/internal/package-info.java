/** Numerics shared between packages. Not exported, and free to change. */
@NullMarked
package org.winrate.internal;

import org.jspecify.annotations.NullMarked;
