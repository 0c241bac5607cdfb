/** Turns what a user typed into values, or into a refusal that says how to mend it. */
@NullMarked
package org.winrate.app.input;

import org.jspecify.annotations.NullMarked;
