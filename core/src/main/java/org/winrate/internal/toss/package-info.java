/** Plays runs with random tosses. Not exported. */
@NullMarked
package org.winrate.internal.toss;

import org.jspecify.annotations.NullMarked;
