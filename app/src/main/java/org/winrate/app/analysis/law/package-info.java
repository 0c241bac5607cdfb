/** What a rule does to a known win rate: its bias, its law, a simulation of it, and choosing one. */
@NullMarked
package org.winrate.app.analysis.law;

import org.jspecify.annotations.NullMarked;
