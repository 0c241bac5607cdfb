/** Refusals, warnings and notes as values that mention parameters. Each front words them. */
@NullMarked
package org.winrate.app.problem;

import org.jspecify.annotations.NullMarked;
