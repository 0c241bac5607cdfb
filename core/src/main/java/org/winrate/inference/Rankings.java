package org.winrate.inference;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.winrate.Progress;
import org.winrate.internal.pass.Pass;
import org.winrate.internal.pass.Shapes;
import org.winrate.rule.Score;
import org.winrate.rule.StoppingRule;

/** Ranks some scores of one rule: in closed form if it can, and otherwise from one pass that they share. */
final class Rankings {
    private final StoppingRule rule;
    private final OptionalLong lead;
    private final Progress progress;
    private final @Nullable PathTable table;

    /** Refuses a score that no run under the rule can have. */
    Rankings(StoppingRule rule, Set<Score> scores, Progress progress) {
        this.rule = rule;
        this.lead = Shapes.barrier(rule);
        this.progress = progress;
        List<Score> ended =
                scores.stream().filter(score -> rule.exitAt(score).isPresent()).toList();
        Pass pass = lead.isPresent() || ended.isEmpty() ? null : PassRanking.passFor(rule, ended);
        if (pass != null) {
            // The limit comes first, since following the paths to a score past it is slow too.
            pass.workload().checked();
        }
        scores.forEach(score -> Paths.checkReachable(rule, score));
        this.table = pass == null ? null : new PathTable(pass, progress);
    }

    /** Returns the ranking of one of the scores, if the rule has ended it. */
    Optional<Stagewise> of(Score score) {
        return rule.exitAt(score)
                .map(exit -> table == null
                        ? new TargetRanking(lead.getAsLong(), score, exit)
                        : new PassRanking(rule, score, exit, table, progress));
    }
}
