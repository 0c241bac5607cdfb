/** From bytes to tables of typed cells. Not exported. */
@NullMarked
package org.winrate.records.format;

import org.jspecify.annotations.NullMarked;
