/** What one cell says: a label, an amount, a moment or a column's name. Not exported. */
@NullMarked
package org.winrate.records.cell;

import org.jspecify.annotations.NullMarked;
