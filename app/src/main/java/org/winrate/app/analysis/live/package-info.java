/** The command {@code test}, which follows trials as they happen. It can start programs, so only the terminal offers it. */
@NullMarked
package org.winrate.app.analysis.live;

import org.jspecify.annotations.NullMarked;
