package org.winrate.inference;

import org.winrate.rule.Exit;

/** An outcome at which a rule stops, ranked by its exit, then by its trial and then by its wins. */
interface Stagewise extends Ranking {
    Exit exit();
}
