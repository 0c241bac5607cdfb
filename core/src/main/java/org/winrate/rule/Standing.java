package org.winrate.rule;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Where a run stands. Under a rule that {@linkplain StoppingRule#remembers remembers}, the score alone may not show it.
 *
 * @param score its wins and losses
 * @param exit how it ended there; empty if it is still going
 */
public record Standing(Score score, Optional<Exit> exit) {
    // Written out, as Score's are.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Standing that && score.equals(that.score) && exit.equals(that.exit);
    }

    @Override
    public int hashCode() {
        return 31 * score.hashCode() + exit.hashCode();
    }
}
