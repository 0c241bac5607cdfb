/** Engine matches: judging one, or every one in a log, and planning a test. */
@NullMarked
package org.winrate.app.analysis.match;

import org.jspecify.annotations.NullMarked;
