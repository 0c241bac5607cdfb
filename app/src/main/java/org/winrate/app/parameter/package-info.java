/** Typed parameters. Raw text goes no further than this package. */
@NullMarked
package org.winrate.app.parameter;

import org.jspecify.annotations.NullMarked;
