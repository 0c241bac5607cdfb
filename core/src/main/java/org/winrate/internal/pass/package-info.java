/** The forward pass that finds every stop point of any rule. Not exported. */
@NullMarked
package org.winrate.internal.pass;

import org.jspecify.annotations.NullMarked;
