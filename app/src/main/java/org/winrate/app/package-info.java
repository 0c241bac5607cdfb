/** The list of commands, from which both fronts are made. */
@NullMarked
package org.winrate.app;

import org.jspecify.annotations.NullMarked;
