/** An answer before it is given a format: sentences and a table for people, rows for programs. */
@NullMarked
package org.winrate.app.report;

import org.jspecify.annotations.NullMarked;
