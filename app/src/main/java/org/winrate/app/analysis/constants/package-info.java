/** The closed form, and estimates of π and ln 2. */
@NullMarked
package org.winrate.app.analysis.constants;

import org.jspecify.annotations.NullMarked;
