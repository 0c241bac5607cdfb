package org.winrate.app.analysis.live;

import java.io.BufferedInputStream;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.winrate.app.command.RecordFile;
import org.winrate.app.parameter.InputSource;
import org.winrate.app.problem.Problem;
import org.winrate.app.problem.Refusal;
import org.winrate.app.report.Figures;
import org.winrate.records.RecordReader;
import org.winrate.records.Result;
import org.winrate.records.Results;
import org.winrate.rule.Score;

/** Trials from a file or a pipe. A plain sequence in a pipe is followed as it arrives, and anything else is read whole. */
final class RecordFeed implements TrialFeed {
    private final RecordFile file;
    private final File path;
    private final boolean isPipe;
    private final Consumer<String> announcer;
    private final List<Problem> problems = new CopyOnWriteArrayList<>();
    private long trialsAfterDecision;

    RecordFeed(RecordFile file, Consumer<String> announcer) {
        this.file = file;
        this.announcer = announcer;
        String name = file.source().typedName();
        this.path = new File(name);
        this.isPipe =
                name.equals(InputSource.STANDARD_INPUT) || (path.exists() && !path.isFile() && !path.isDirectory());
    }

    @Override
    public boolean isLive() {
        return isPipe;
    }

    @Override
    public void feed(LiveTally tally) {
        try {
            problems.addAll(file.open((reader, bytes) -> read(reader, new BufferedInputStream(bytes), tally)));
        } catch (Refusal refusal) {

            throw !isPipe && (!path.exists() || path.canExecute())
                    ? refusal.followedBy(List.of(Problem.note("If it is a command to run, put -- before it.")))
                    : refusal;
        }
    }

    private List<Problem> read(RecordReader reader, BufferedInputStream bytes, LiveTally tally) throws IOException {
        if (isPipe) {
            if (isEmpty(bytes)) {
                return List.of();
            }
            if (reader.canFollow(bytes)) {
                return RecordFile.problems(reader.follow(bytes, result -> add(result, tally)));
            }
            announcer.accept("The input is read to its end first. For a decision as outcomes arrive, print just one,"
                    + " such as pass or fail, on each line.");
        }
        try (Results results = reader.read(bytes)) {
            results.forEach((group, result) -> add(result, tally));
            List<Problem> remarks = new ArrayList<>(RecordFile.problems(results));
            if (trialsAfterDecision > 0) {
                remarks.add(Problem.note(
                        "Ignored " + Figures.count(trialsAfterDecision, "result") + " after the test had ended."));
            }
            return remarks;
        }
    }

    /** Returns whether more results are wanted. A tie is not a trial. */
    private boolean add(Result result, LiveTally tally) {
        if (result == Result.TIE) {
            return tally.wantsMore();
        }
        if (!tally.wantsMore()) {
            trialsAfterDecision++;
        }
        return tally.add(result == Result.WIN);
    }

    private static boolean isEmpty(BufferedInputStream bytes) throws IOException {
        bytes.mark(1);
        boolean empty = bytes.read() < 0;
        bytes.reset();
        return empty;
    }

    @Override
    public Extras finish(Score counted) {
        return new Extras(List.copyOf(problems), Optional.empty());
    }
}
