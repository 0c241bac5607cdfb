package org.winrate.app.analysis.correct.source;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.winrate.app.charts.SampledPath;
import org.winrate.app.problem.Problem;
import org.winrate.inference.Transitions;

/**
 * What a record shows beside its runs.
 *
 * @param groups the names of its groups, or of the rows in a table of runs; empty if it has none
 * @param repeats whether the rule was started again each time that it fired
 * @param remarks how it was read, and what was left out
 * @param amounts present if it shows what each trial made
 * @param moneyUnread whether it has profits, odds or stakes that gave no amounts, of which a remark warns
 * @param transitions for each group, its trials by what came before them; empty if their order is not known
 * @param path the course of the record, if it is a single run in a known order
 * @param opposedRates present for an A/B test whose arms' own rates contradict the lift of its conversions
 */
public record RecordFacts(
        List<String> groups,
        boolean repeats,
        List<Problem> remarks,
        Optional<RecordAmounts> amounts,
        boolean moneyUnread,
        List<Transitions> transitions,
        Optional<SampledPath> path,
        Optional<OpposedRates> opposedRates) {

    /** Returns the facts of a record that has only counts. */
    static RecordFacts ofCounts(List<String> groups, List<Problem> remarks) {
        return new RecordFacts(
                groups,
                /* repeats= */ false,
                remarks,
                Optional.empty(),
                /* moneyUnread= */ false,
                List.of(),
                Optional.empty(),
                Optional.empty());
    }

    RecordFacts remarking(Problem remark) {
        List<Problem> all = Stream.concat(remarks.stream(), Stream.of(remark)).toList();
        return new RecordFacts(groups, repeats, all, amounts, moneyUnread, transitions, path, opposedRates);
    }

    /** Returns whether the answer is a list of runs. That does not depend on how many there turn out to be. */
    public boolean isCutIntoRuns() {
        return repeats || !groups.isEmpty();
    }

    public boolean showsOrder() {
        return !transitions.isEmpty();
    }
}
