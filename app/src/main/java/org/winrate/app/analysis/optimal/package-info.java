/** When to stop, and the related problems. */
@NullMarked
package org.winrate.app.analysis.optimal;

import org.jspecify.annotations.NullMarked;
