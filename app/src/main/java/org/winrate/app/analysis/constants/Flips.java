package org.winrate.app.analysis.constants;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.winrate.app.analysis.RunSplitter;
import org.winrate.app.input.Flag;
import org.winrate.app.input.Inputs;
import org.winrate.app.input.RecordFlags;
import org.winrate.app.input.Refusal;
import org.winrate.app.report.Figures;
import org.winrate.rule.Score;
import org.winrate.rule.StoppingRule;

/**
 * Real tosses, cut into runs to a target.
 *
 * @param runs how many runs ended at each score
 * @param first the first few thousand of them in order, for a chart
 * @param unused the tosses of the last run, if it did not end
 */
record Flips(Map<Score, Long> runs, List<Score> first, long unused, List<String> notes) {
    private static final int KEPT = 4096;

    static Flips read(Inputs inputs, long target) {
        return RecordFlags.read(
                inputs,
                Flag.FLIPS,
                /* orderMatters= */ true,
                results -> {
                    Map<Score, Long> runs = new HashMap<>();
                    List<Score> first = new ArrayList<>();
                    long[] unusedAndTies = new long[2];
                    RunSplitter splitter = new RunSplitter(
                            StoppingRule.target(target),
                            /* repeat= */ true,
                            0,
                            run -> {
                                unusedAndTies[1] += run.ties();
                                if (run.score().wins() - run.score().losses() != target) {
                                    unusedAndTies[0] = run.score().trials();
                                    return;
                                }
                                runs.merge(run.score(), 1L, Long::sum);
                                if (first.size() < KEPT) {
                                    first.add(run.score());
                                }
                            });
                    results.forEach(splitter);
                    splitter.finish();
                    if (runs.isEmpty()) {
                        throw Refusal.saying(
                                Flag.FLIPS,
                                inputs.source(Flag.FLIPS).name() + ": heads are never " + target + " ahead in these "
                                        + Figures.count(unusedAndTies[0], "toss")
                                        + ", so no run ends; toss on, or use a smaller --target");
                    }
                    List<String> notes = new ArrayList<>(List.of(String.join(" ", results.notes())
                            + (unusedAndTies[1] > 0 ? " Ties are not tosses, and were passed over." : "")));
                    if (unusedAndTies[0] > 0) {
                        notes.add(
                                "The last run had not ended after " + Figures.count(unusedAndTies[0], "toss")
                                        + ", and is left out. An unfinished run tends to be a long one, so that biases the estimate a little.");
                    }
                    return new Flips(runs, first, unusedAndTies[0], notes);
                });
    }
}
