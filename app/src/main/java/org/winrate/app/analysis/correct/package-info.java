/** What a record in hand says about the true win rate. */
@NullMarked
package org.winrate.app.analysis.correct;

import org.jspecify.annotations.NullMarked;
