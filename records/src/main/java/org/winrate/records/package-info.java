/** Reads a file's bytes as a stream of wins, losses and ties. */
@NullMarked
package org.winrate.records;

import org.jspecify.annotations.NullMarked;
