package org.winrate.app.analysis.correct.source;

import static org.winrate.app.analysis.correct.question.CorrectParameters.ENDED;
import static org.winrate.app.analysis.correct.question.CorrectParameters.LOSSES;
import static org.winrate.app.analysis.correct.question.CorrectParameters.OVERRUN;
import static org.winrate.app.analysis.correct.question.CorrectParameters.STOPPED_AT;
import static org.winrate.app.analysis.correct.question.CorrectParameters.TIES;
import static org.winrate.app.analysis.correct.question.CorrectParameters.WINS;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.winrate.ArgumentException;
import org.winrate.UnreachableScoreException;
import org.winrate.app.analysis.correct.question.InferenceSettings;
import org.winrate.app.analysis.correct.question.StatedEnding;
import org.winrate.app.command.RuleParameters;
import org.winrate.app.parameter.Arguments;
import org.winrate.app.problem.Problem;
import org.winrate.app.problem.Refusal;
import org.winrate.app.report.Figures;
import org.winrate.rule.Exit;
import org.winrate.rule.Score;
import org.winrate.rule.StoppingRule;

/**
 * One run, of which the user gave only the final counts.
 *
 * @param overran whether the user said that the record went on after the rule fired
 * @param stoppedAt the trial at which the user said that it fired
 */
public record CountsSource(
        InferenceSettings settings,
        Score score,
        long ties,
        boolean overran,
        Optional<Long> stoppedAt,
        Optional<StatedEnding> statedEnding)
        implements RunSource {

    public static CountsSource from(Arguments given, InferenceSettings settings) {
        Score score = Refusal.blaming(WINS, () -> Score.of(given.get(WINS), given.get(LOSSES)));
        if (score.trials() == 0) {
            throw Refusal.saying(WINS, "an estimate needs at least one win or loss");
        }
        boolean overran =
                given.find(STOPPED_AT).map(trial -> trial != score.trials()).orElse(given.has(OVERRUN));
        return new CountsSource(settings, score, given.get(TIES), overran, given.find(STOPPED_AT), given.find(ENDED));
    }

    @Override
    public RecordFacts read(Consumer<ObservedRun> runs) {
        runs.accept(ObservedRun.single(score, ties, overran ? overrunEnding() : endingAtLastTrial()));
        return RecordFacts.ofCounts(List.of(), overran ? overrunNotes() : List.of());
    }

    private RunEnding endingAtLastTrial() {
        if (settings.maxGames().filter(games -> score.trials() > games - ties).isPresent()) {
            throw contradiction(Figures.count(score.trials(), "trial") + " and " + Figures.count(ties, "tie")
                    + " are more than the cap of "
                    + Figures.count(settings.maxGames().get(), "game"));
        }
        Optional<Exit> exit = settings.rule().flatMap(rule -> exit(rule.afterTies(ties)));
        if (stoppedAt.isPresent() && exit.isEmpty()) {
            throw contradiction("in whatever order these counts come, the run does not end at trial " + score.trials());
        }
        return RunEnding.atLastTrial(exit);
    }

    private Optional<Exit> exit(StoppingRule rule) {
        if (!rule.remembers() && statedEnding.isEmpty()) {
            // The estimate will check that a run can get here. It checks the limit on its work first, which is quicker.
            return rule.exitAt(score);
        }
        return standings()
                .find(score, ties)
                .orElseThrow(() -> contradiction("a run with " + rule + " cannot reach "
                        + Figures.count(score.wins(), "win") + " and " + Figures.count(score.losses(), "loss")
                        + ": in whatever order they come, it stops sooner"))
                .exit();
    }

    private RunEnding overrunEnding() {
        if (statedEnding.isPresent() && (stoppedAt.isPresent() || statedEnding.get() == StatedEnding.NO)) {
            throw Refusal.of(
                    ENDED.leaveOut(),
                    stoppedAt.isPresent()
                            ? "is for a stop whose trial is not known; leave it out"
                            : "after an overrun it must be high or low. Counts past the cap are taken to have reached it, so leave it out");
        }
        if (stoppedAt.isPresent()) {
            return new RunEnding.OverranAtKnownTrial(stoppedAt.get(), Optional.empty(), ties);
        }
        if (!settings.inference(ties).mayHaveFiredBy(score)) {
            throw Refusal.of(
                    OVERRUN.leaveOut(),
                    "the rule cannot have fired before these counts, in whatever order they came; leave it out");
        }
        if (settings.maxGames().filter(games -> ties >= games).isPresent()) {
            throw Refusal.of(
                    TIES, "they fill the cap on games by themselves; give only those that came before the rule fired");
        }
        return new RunEnding.OverranAtUnknownTrial(
                statedEnding.map(stated -> stated == StatedEnding.HIGH ? Exit.UPPER : Exit.LOWER));
    }

    private List<Problem> overrunNotes() {
        List<Problem> notes = new ArrayList<>();
        if (stoppedAt.isEmpty()
                && standings().possible(score, ties).stream()
                        .anyMatch(run -> run.exit().isPresent())) {
            notes.add(Problem.note(
                    "These counts also fit a run that ended here. If it did, leave out ",
                    OVERRUN.leaveOut(),
                    " for an exact answer."));
        }
        if (tiesShortenTheRun()) {
            notes.add(Problem.note(onlyEarlierTies(), "."));
        }
        return notes;
    }

    private StandingFromCounts standings() {
        return new StandingFromCounts(settings, statedEnding);
    }

    private boolean tiesShortenTheRun() {
        return ties > 0 && settings.maxGames().isPresent();
    }

    private static List<Object> onlyEarlierTies() {
        return List.of(
                "Every tie is taken off the cap on games. If some came after the rule fired, give only the earlier ones in ",
                TIES);
    }

    @Override
    public Refusal explain(ArgumentException impossibleRun) {
        if (overran && statedEnding.isPresent()) {
            return Refusal.of(ENDED.leaveOut(), impossibleRun.getMessage() + "; check the rule, or leave this out");
        }
        return contradiction(
                impossibleRun instanceof UnreachableScoreException unreachable
                        ? unreachable.reason()
                        : String.valueOf(impossibleRun.getMessage()));
    }

    /** Refuses counts that do not fit the rule, with the likeliest fixes. */
    private Refusal contradiction(String cause) {
        if (stoppedAt.isPresent()) {
            return Refusal.of(
                    STOPPED_AT,
                    cause,
                    ". Count only wins and losses as trials, or if you do not know the trial, give ",
                    OVERRUN.turnOn().insteadOf(STOPPED_AT),
                    " instead",
                    tiesShortenTheRun() ? List.of(". ", onlyEarlierTies()) : "");
        }
        boolean mayBeMoney = settings.stopsOnLead() && settings.split().isEmpty();
        return Refusal.saying(
                OVERRUN,
                cause,
                ". If the record went on after the rule fired, add ",
                OVERRUN.turnOn(),
                ", or better, give the trial at which it did with ",
                STOPPED_AT,
                mayBeMoney ? List.of(". If the rule is in money, add ", RuleParameters.PAYOFF) : "");
    }
}
