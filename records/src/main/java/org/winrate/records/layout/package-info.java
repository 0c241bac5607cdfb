/** The shape of a table: its header, totals, order and outcome column. Not exported. */
@NullMarked
package org.winrate.records.layout;

import org.jspecify.annotations.NullMarked;
