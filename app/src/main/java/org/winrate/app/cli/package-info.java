/** The command line: a thin front over the analyses. */
@NullMarked
package org.winrate.app.cli;

import org.jspecify.annotations.NullMarked;
