/** Engine matches: the pairs in a PGN file, and the summaries in any other text. */
@NullMarked
package org.winrate.records.engine;

import org.jspecify.annotations.NullMarked;
