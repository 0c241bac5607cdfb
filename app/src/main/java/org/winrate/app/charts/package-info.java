/** Turns the library's answers into charts. */
@NullMarked
package org.winrate.app.charts;

import org.jspecify.annotations.NullMarked;
