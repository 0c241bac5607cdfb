/** What every stage shares: the caller's options, word lists, messages and temporary files. Not exported. */
@NullMarked
package org.winrate.records.common;

import org.jspecify.annotations.NullMarked;
