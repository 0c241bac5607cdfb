package org.winrate.app.analysis.constants;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.winrate.app.analysis.RunSplitter;
import org.winrate.app.charts.DrawnRule;
import org.winrate.app.command.RecordFile;
import org.winrate.app.command.RuleTerms;
import org.winrate.app.problem.Problem;
import org.winrate.app.problem.Refusal;
import org.winrate.app.report.Figures;
import org.winrate.records.Results;
import org.winrate.rule.Score;
import org.winrate.rule.StoppingRule;

/** Real tosses, cut into runs to a target. */
final class Flips {
    private static final int KEPT = 4096;

    private final long target;
    private final Map<Score, Long> runs = new HashMap<>();
    private final List<Score> first = new ArrayList<>();
    private final List<Problem> problems = new ArrayList<>();
    private long unused;
    private long ties;

    private Flips(long target) {
        this.target = target;
    }

    static Flips read(RecordFile file, long target) {
        Flips flips = file.read(new Flips(target)::cut);
        if (flips.runs.isEmpty()) {
            throw Refusal.saying(
                    file.source(),
                    file.source().name() + ": heads are never " + target + " ahead in these "
                            + Figures.count(flips.unused, "toss")
                            + ", so no run ends; toss on, or use a smaller target");
        }
        return flips;
    }

    private Flips cut(Results results) throws IOException {
        RunSplitter splitter = new RunSplitter(
                Optional.of(new DrawnRule(StoppingRule.target(target), exit -> RuleTerms.REACHED)),
                Long.MAX_VALUE,
                RunSplitter.Sequel.NEXT_RUN,
                0,
                this::add);
        results.forEach(splitter);
        splitter.finish();
        problems.addAll(RecordFile.problems(results));
        return this;
    }

    private void add(RunSplitter.Run run) {
        ties += run.ties();
        if (run.score().wins() - run.score().losses() != target) {
            unused = run.score().trials();
            return;
        }
        runs.merge(run.score(), 1L, Long::sum);
        if (first.size() < KEPT) {
            first.add(run.score());
        }
    }

    /** Returns how many runs ended at each score. */
    Map<Score, Long> runs() {
        return runs;
    }

    /** Returns the first few thousand runs in order, for a chart. */
    List<Score> first() {
        return first;
    }

    /** Returns the tosses of the last run, if it did not end. */
    long unused() {
        return unused;
    }

    long ties() {
        return ties;
    }

    /** Returns what the reader had to say. */
    List<Problem> problems() {
        return problems;
    }
}
