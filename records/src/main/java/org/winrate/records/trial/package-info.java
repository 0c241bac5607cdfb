/** From rows or plain text to trials, in one pass. Not exported. */
@NullMarked
package org.winrate.records.trial;

import org.jspecify.annotations.NullMarked;
