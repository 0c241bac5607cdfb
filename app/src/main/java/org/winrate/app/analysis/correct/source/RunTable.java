package org.winrate.app.analysis.correct.source;

import static org.winrate.app.analysis.correct.question.CorrectParameters.OVERRUN;
import static org.winrate.app.analysis.correct.question.CorrectParameters.REPEAT;
import static org.winrate.app.analysis.correct.question.CorrectParameters.STOPPED_AT;
import static org.winrate.app.analysis.correct.question.CorrectParameters.UNTIL_STOP;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.winrate.app.problem.Problem;
import org.winrate.app.problem.Refusal;
import org.winrate.app.report.Figures;
import org.winrate.records.Results;
import org.winrate.records.RunCounts;
import org.winrate.rule.Score;
import org.winrate.rule.Standing;

/** Reads a file in which each row has the counts of one run. */
final class RunTable {
    private final FileSource source;
    private final StandingFromCounts standings;

    /** The endings found so far, by the ties that matter and the score. Finding one can take a whole pass. */
    private final Map<Long, Map<Score, RunEnding>> endings = new HashMap<>();

    RunTable(FileSource source) {
        this.source = source;
        this.standings = new StandingFromCounts(source.settings(), source.statedEnding());
    }

    RecordFacts read(Results results, List<Problem> remarks, Consumer<ObservedRun> runs) {
        checkNothingNeedsTheOrder();
        int group = 0;
        for (RunCounts row : results.runs()) {
            Score score = Score.of(row.wins(), row.losses());
            RunEnding ending = endings.computeIfAbsent(
                            source.settings().tiesThatMatter(row.ties()), ties -> new HashMap<>())
                    .computeIfAbsent(score, absent -> ending(score, row));
            runs.accept(new ObservedRun(group++, 1, score, row.ties(), ending, Optional.empty()));
        }
        return RecordFacts.ofCounts(results.groups(), remarks);
    }

    private void checkNothingNeedsTheOrder() {
        if (source.afterStop() == AfterStop.NEXT_RUN || source.afterStop() == AfterStop.IGNORE) {
            throw Refusal.of(
                    (source.afterStop() == AfterStop.IGNORE ? UNTIL_STOP : REPEAT).leaveOut(),
                    "needs the trials in their order, and " + source.name() + " has only the counts of each run");
        }
        if (source.stoppedAt().isPresent()) {
            throw Refusal.of(
                    STOPPED_AT,
                    "is for a single run, and this file has a run to a row; use ",
                    OVERRUN.turnOn().insteadOf(STOPPED_AT),
                    " instead");
        }
    }

    private RunEnding ending(Score score, RunCounts row) {
        if (score.trials() == 0) {
            return RunEnding.RUNNING;
        }
        Optional<Standing> standing = standings.find(score, row.ties());
        if (standing.isPresent()) {
            return RunEnding.atLastTrial(standing.get().exit());
        }
        if (source.afterStop() == AfterStop.COUNT) {
            return RunEnding.OVERRAN_AT_UNKNOWN_TRIAL;
        }
        throw Refusal.saying(
                OVERRUN,
                source.name() + ": the rule would have ended run '" + row.name() + "' before "
                        + Figures.count(row.wins(), "win") + " and " + Figures.count(row.losses(), "loss")
                        + ". Check the rule; if the run went on after it fired, add ",
                OVERRUN.turnOn());
    }
}
