/** One class for each question: it is read from the inputs, put to the library and answered with a report. */
@NullMarked
package org.winrate.app.analysis;

import org.jspecify.annotations.NullMarked;
