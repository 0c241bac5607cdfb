/** {@link org.winrate.junit.WinRateTest}, for test methods that succeed only most of the time. */
@NullMarked
package org.winrate.junit;

import org.jspecify.annotations.NullMarked;
