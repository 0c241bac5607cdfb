/** Plans for a test: they share their goal, their figures and their output. */
@NullMarked
package org.winrate.app.analysis.design;

import org.jspecify.annotations.NullMarked;
