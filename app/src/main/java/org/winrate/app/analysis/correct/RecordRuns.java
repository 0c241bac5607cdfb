package org.winrate.app.analysis.correct;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.winrate.app.analysis.RunSplitter;
import org.winrate.app.analysis.RunSplitter.Run;
import org.winrate.app.charts.Trail;
import org.winrate.app.input.Flag;
import org.winrate.app.input.Inputs;
import org.winrate.app.input.RecordFlags;
import org.winrate.app.input.Refusal;
import org.winrate.app.input.TypedRule;
import org.winrate.app.report.Figures;
import org.winrate.rule.Exit;
import org.winrate.rule.StoppingRule;

/**
 * A record file, once it has been cut into runs.
 *
 * @param groups the groups' names; empty if it was not grouped
 * @param notes what was read, and what was not
 */
record RecordRuns(List<String> groups, boolean repeat, Trail trail, List<String> notes) {
    /** Reads the file and hands over each run that has a win or a loss in it. */
    static RecordRuns read(Inputs inputs, Optional<TypedRule> typed, Consumer<Run> runs) {
        StoppingRule rule = typed.map(TypedRule::rule).orElse(null);
        boolean repeat = inputs.has(Flag.REPEAT);
        boolean orderMatters = rule != null
                && (repeat || inputs.has(Flag.UNTIL_STOP) || !rule.exits().equals(Set.of(Exit.CAP)));
        String file = inputs.source(Flag.FILE).name();
        return RecordFlags.read(inputs, Flag.FILE, orderMatters, results -> {
            long[] withAndWithoutTrials = new long[2];
            RunSplitter splitter =
                    new RunSplitter(rule, repeat, results.groups().size(), run -> {
                        withAndWithoutTrials[run.score().trials() > 0 ? 0 : 1]++;
                        if (run.score().trials() > 0) {
                            runs.accept(run);
                        }
                    });
            results.forEach(splitter);
            splitter.finish();
            RecordRuns read = new RecordRuns(
                    results.groups(),
                    repeat,
                    splitter.trail(),
                    new ArrayList<>(List.of(String.join(" ", results.notes()))));
            if (!inputs.has(Flag.UNTIL_STOP) && splitter.firstOverrun().isPresent()) {
                throw read.overrun(file, splitter.firstOverrun().get());
            }
            if (withAndWithoutTrials[0] == 0) {
                throw Refusal.saying(
                        Flag.FILE,
                        file + ": it has only ties, which say nothing of the win rate. " + read.notes.get(0));
            }
            if (splitter.ignored() > 0) {
                read.notes.add("Ignored " + Figures.count(splitter.ignored(), "result")
                        + " after the rule had ended the run.");
            }
            if (withAndWithoutTrials[1] > 0) {
                read.notes.add("Left out " + Figures.count(withAndWithoutTrials[1], "run") + " with nothing but ties.");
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
                Flag.UNTIL_STOP,
                file + ": the rule ends the run" + (groups.isEmpty() ? "" : " of group '" + name(run) + "'")
                        + " at trial " + run.score().trials()
                        + ", but the record goes on; add --until-stop to ignore the rest, or"
                        + " --repeat to start the rule again each time it fires");
    }
}
