package org.winrate.app.analysis.correct;

import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.winrate.app.analysis.RunSplitter;
import org.winrate.app.analysis.RunSplitter.Run;
import org.winrate.app.charts.Trail;
import org.winrate.app.command.RecordFile;
import org.winrate.app.command.TypedRule;
import org.winrate.app.problem.Problem;
import org.winrate.app.problem.Refusal;
import org.winrate.app.report.Figures;
import org.winrate.rule.Exit;
import org.winrate.rule.StoppingRule;

/**
 * A record file, once it has been cut into runs.
 *
 * @param groups the groups' names; empty if it was not grouped
 * @param notes what was read, and what was not
 */
record RecordRuns(List<String> groups, boolean repeat, Trail trail, List<Problem> notes) {
    /** A file, and what to do where the rule ends a run in it. */
    record Request(RecordFile file, boolean repeat, boolean untilStop) {}

    /** Reads the file and hands over each run that has a win or a loss in it. */
    static RecordRuns read(Request request, Optional<TypedRule> typed, Consumer<Run> runs) {
        StoppingRule rule = typed.map(TypedRule::rule).orElse(null);
        boolean repeat = request.repeat;
        boolean orderMatters =
                rule != null && (repeat || request.untilStop || !rule.exits().equals(Set.of(Exit.CAP)));
        String file = request.file.source().name();
        return (orderMatters ? request.file : request.file.inAnyOrder()).read(results -> {
            LongSummaryStatistics played = new LongSummaryStatistics();
            List<Run> onlyTies = new ArrayList<>();
            RunSplitter splitter =
                    new RunSplitter(rule, repeat, results.groups().size(), run -> {
                        played.accept(run.score().trials());
                        if (run.score().trials() > 0) {
                            runs.accept(run);
                        } else {
                            onlyTies.add(run);
                        }
                    });
            results.forEach(splitter);
            splitter.finish();
            RecordRuns read = new RecordRuns(results.groups(), repeat, splitter.trail(), RecordFile.problems(results));
            if (!request.untilStop && splitter.firstOverrun().isPresent()) {
                throw read.overrun(file, splitter.firstOverrun().get());
            }
            if (played.getSum() == 0) {
                throw Refusal.saying(
                        Correct.FILE,
                        file + ": it has only ties, which say nothing of the win rate. ",
                        read.notes.get(read.notes.size() - 1).parts());
            }
            if (splitter.ignored() > 0) {
                read.notes.add(Problem.note("Ignored " + Figures.count(splitter.ignored(), "result")
                        + " after the rule had ended the run."));
            }
            if (!onlyTies.isEmpty()) {
                read.notes.add(
                        Problem.note("Left out " + Figures.count(onlyTies.size(), "run") + " with nothing but ties."));
            }
            return read;
        });
    }

    /** Returns what to call a run: its group, its number, or both. */
    Object name(Run run) {
        if (groups.isEmpty()) {
            return run.number();
        }
        return groups.get(run.group()) + (repeat ? " #" + run.number() : "");
    }

    private Refusal overrun(String file, Run run) {
        return Refusal.saying(
                Correct.UNTIL_STOP,
                file + ": the rule ends the run" + (groups.isEmpty() ? "" : " of group '" + name(run) + "'")
                        + " at trial " + run.score().trials()
                        + ", but the record goes on; add ",
                Correct.UNTIL_STOP,
                " to ignore the rest, or ",
                Correct.REPEAT,
                " to start the rule again each time it fires");
    }
}
