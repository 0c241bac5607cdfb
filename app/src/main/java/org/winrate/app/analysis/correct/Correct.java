package org.winrate.app.analysis.correct;

import static org.winrate.app.analysis.correct.question.CorrectParameters.ARM;
import static org.winrate.app.analysis.correct.question.CorrectParameters.BEST_OF;
import static org.winrate.app.analysis.correct.question.CorrectParameters.CONFIDENCE;
import static org.winrate.app.analysis.correct.question.CorrectParameters.ENDED;
import static org.winrate.app.analysis.correct.question.CorrectParameters.FILE;
import static org.winrate.app.analysis.correct.question.CorrectParameters.LOSSES;
import static org.winrate.app.analysis.correct.question.CorrectParameters.MID_P;
import static org.winrate.app.analysis.correct.question.CorrectParameters.NULL;
import static org.winrate.app.analysis.correct.question.CorrectParameters.OVERRUN;
import static org.winrate.app.analysis.correct.question.CorrectParameters.PLANNED_TRIALS;
import static org.winrate.app.analysis.correct.question.CorrectParameters.REPEAT;
import static org.winrate.app.analysis.correct.question.CorrectParameters.SPLIT;
import static org.winrate.app.analysis.correct.question.CorrectParameters.STOPPED_AT;
import static org.winrate.app.analysis.correct.question.CorrectParameters.SUMMARY;
import static org.winrate.app.analysis.correct.question.CorrectParameters.TIES;
import static org.winrate.app.analysis.correct.question.CorrectParameters.TREATMENT;
import static org.winrate.app.analysis.correct.question.CorrectParameters.UNTIL_STOP;
import static org.winrate.app.analysis.correct.question.CorrectParameters.WINS;
import static org.winrate.app.analysis.correct.question.CorrectParameters.WORST_LOSS;

import java.util.List;
import org.winrate.app.analysis.correct.question.InferenceSettings;
import org.winrate.app.analysis.correct.source.CountsSource;
import org.winrate.app.analysis.correct.source.FileSource;
import org.winrate.app.analysis.correct.source.RunSource;
import org.winrate.app.command.Analysis;
import org.winrate.app.command.Command;
import org.winrate.app.command.CommandUsage;
import org.winrate.app.command.RecordFile;
import org.winrate.app.command.RuleParameters;
import org.winrate.app.command.SharedParameters;
import org.winrate.app.parameter.Arguments;
import org.winrate.app.parameter.RecordParameters;
import org.winrate.app.problem.Refusal;

/** What is the true win rate behind a record that was stopped? It may be counts, a file, or a file of many runs. */
public final class Correct {
    public static final Command COMMAND = CommandUsage.of(
                    SharedParameters.CORRECT.command(),
                    SharedParameters.CORRECT.label(),
                    "The honest estimate and interval for a record in hand.")
            .taking(FILE, WINS, LOSSES, TIES)
            .taking(RuleParameters.ALL)
            .taking(
                    RuleParameters.MONEY,
                    RuleParameters.MAX_GAMES,
                    OVERRUN,
                    STOPPED_AT,
                    ENDED,
                    UNTIL_STOP,
                    REPEAT,
                    RecordParameters.GROUP_BY,
                    SUMMARY)
            .taking(CONFIDENCE, NULL, BEST_OF, WORST_LOSS, MID_P, PLANNED_TRIALS, SPLIT, ARM, TREATMENT)
            .taking(RecordParameters.ALL)
            .explained(
                    "Give the rule that ended the run. With no rule, the interval holds however you chose to stop, and is wider. A file of profits, or of bets with their odds, is judged by the money that it made.")
            .shownBy(
                    "--wins 30 --losses 20 --target 10",
                    "--wins 5 --losses 0 --max-trials 5 --best-of 10000",
                    "--wins 243 --losses 203 --sprt 50%,55% --max-trials 400 --overrun",
                    "visitors.csv --arm variant --treatment B --split 70%",
                    "trades.csv --money --target 200 --group-by day --until-stop --summary",
                    "bets.csv --odds Odds")
            .answeredBy(Correct::from);

    private Correct() {}

    private static Analysis from(Arguments given) {
        checkEachHasAUse(given);
        InferenceSettings settings = InferenceSettings.from(given);
        if (settings.rule().isEmpty()) {
            given.forbid(
                    List.of(UNTIL_STOP, REPEAT, OVERRUN, STOPPED_AT, ENDED),
                    "needs the rule that ended the run, such as ",
                    RuleParameters.TARGET.example(10));
            given.forbid(
                    List.of(MID_P),
                    "needs the rule that ended the run; for a length fixed beforehand, that is ",
                    RuleParameters.MAX_TRIALS);
        }
        RunSource source = given.has(FILE) ? FileSource.from(given, settings) : CountsSource.from(given, settings);
        return new CorrectAnalysis(settings, source, given.has(SUMMARY));
    }

    private static void checkEachHasAUse(Arguments given) {
        given.excludes(FILE, WINS, LOSSES, TIES);
        given.atMostOne(REPEAT, UNTIL_STOP, OVERRUN);
        given.atMostOne(REPEAT, UNTIL_STOP, STOPPED_AT);
        given.excludes(RecordParameters.GROUP_BY, ARM, STOPPED_AT);
        given.atMostOne(SUMMARY, MID_P);
        given.excludes(SPLIT, RuleParameters.MONEY, WORST_LOSS);
        given.excludes(ARM, RuleParameters.MONEY, WORST_LOSS);
        if (!given.has(FILE)) {
            if (!given.has(WINS) && !given.has(LOSSES)) {
                throw Refusal.saying(FILE, "give a file of outcomes, or ", WINS, " and ", LOSSES);
            }
            RecordFile.forbidSettings(given);
            given.forbid(
                    List.of(RuleParameters.MONEY, WORST_LOSS),
                    "needs a file with what each trial made. If every win has one size and every loss another, give them with ",
                    RuleParameters.PAYOFF.example("WIN:LOSS"));
            given.forbid(
                    List.of(UNTIL_STOP, REPEAT, RecordParameters.GROUP_BY, SUMMARY, ARM),
                    "applies only to a file of outcomes");
        }

        if (!given.has(ARM)) {
            given.forbid(List.of(TREATMENT), "needs ", ARM, ", the column that it stands in");
        }
    }
}
