package org.winrate.app.analysis.correct;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.winrate.ArgumentException;
import org.winrate.LimitException;
import org.winrate.Probability;
import org.winrate.Progress;
import org.winrate.app.analysis.RunSplitter.Run;
import org.winrate.app.charts.RunCharts;
import org.winrate.app.charts.Trail;
import org.winrate.app.command.Analysis;
import org.winrate.app.command.Command;
import org.winrate.app.command.RecordFile;
import org.winrate.app.command.RuleParameters;
import org.winrate.app.command.TypedRule;
import org.winrate.app.command.Usage;
import org.winrate.app.parameter.Arguments;
import org.winrate.app.parameter.Parameter;
import org.winrate.app.parameter.RecordParameters;
import org.winrate.app.parameter.Source;
import org.winrate.app.parameter.Types;
import org.winrate.app.problem.Mention;
import org.winrate.app.problem.Problem;
import org.winrate.app.problem.Refusal;
import org.winrate.app.report.Chart;
import org.winrate.app.report.Figures;
import org.winrate.app.report.Report;
import org.winrate.app.report.Rows;
import org.winrate.inference.Estimate;
import org.winrate.inference.Inference;
import org.winrate.rule.Score;

/** What is the true win rate behind a record that was stopped? */
public record Correct(
        Optional<RecordRuns.Request> file,
        Score counts,
        Optional<TypedRule> rule,
        Probability confidence,
        Probability nullRate)
        implements Analysis {
    static final Parameter<Source> FILE = Parameter.of(
            Mention.FILE, "FILE", Types.SOURCE, "The record", "A record of wins and losses; - is standard input.");
    static final Parameter<Long> WINS =
            Parameter.of("wins", "W", Types.COUNT, "Wins", "The number of wins, in place of a file.");
    static final Parameter<Long> LOSSES = Parameter.of("losses", "L", Types.COUNT, "Losses", "The number of losses.");
    static final Parameter<Probability> CONFIDENCE = Parameter.of(
                    "confidence", "C", Types.INTERIOR, "Confidence", "The confidence of the interval.")
            .byDefault("95%");
    static final Parameter<Boolean> UNTIL_STOP = Parameter.toggle(
            "until-stop",
            "Ignore what follows the end of the run",
            "Ignore what the file holds after the end of the run.");
    static final Parameter<Boolean> REPEAT = Parameter.toggle(
            "repeat",
            "Start again each time the rule fires",
            "Start the rule again each time it fires, and give a row for each run.");
    static final Parameter<Boolean> SUMMARY =
            Parameter.toggle("summary", "Average the runs", "Average the runs, if there are many.");

    public static final Command COMMAND = Usage.of("correct", "The honest estimate and interval for a record in hand.")
            .taking(
                    FILE,
                    WINS,
                    LOSSES,
                    CONFIDENCE,
                    RuleParameters.NULL,
                    UNTIL_STOP,
                    REPEAT,
                    RecordParameters.GROUP_BY,
                    SUMMARY)
            .taking(RecordParameters.ALL)
            .taking(RuleParameters.ALL)
            .explained(
                    "Give the rule that ended the run. With no rule, the interval holds however you chose to stop, and is wider.")
            .shownBy(
                    "--wins 30 --losses 20 --target 10",
                    "tosses.txt --target 10 --until-stop",
                    "trades.csv --target 3 --stop-loss 3 --group-by day --summary")
            .answeredBy(Correct::from);

    private static Analysis from(Arguments given) {
        given.atMostOne(FILE, WINS);
        given.atMostOne(FILE, LOSSES);
        given.atMostOne(REPEAT, UNTIL_STOP);
        if (!given.has(FILE)) {
            if (!given.has(WINS) && !given.has(LOSSES)) {
                throw Refusal.saying(FILE, "give a file of outcomes, or ", WINS, " and ", LOSSES);
            }
            given.forbid(RecordParameters.ALL, "applies only to a file of outcomes");
            given.forbid(List.of(UNTIL_STOP, REPEAT, RecordParameters.GROUP_BY), "applies only to a file of outcomes");
        }
        if (!given.has(REPEAT) && !given.has(RecordParameters.GROUP_BY)) {
            given.forbid(List.of(SUMMARY), "needs many runs; add ", REPEAT, " or ", RecordParameters.GROUP_BY);
        }
        Optional<TypedRule> rule = TypedRule.optional(given);
        if (rule.isEmpty()) {
            given.forbid(
                    List.of(UNTIL_STOP, REPEAT, SUMMARY),
                    "needs the rule that ended the run, such as ",
                    RuleParameters.TARGET.set(10));
        }
        Optional<RecordRuns.Request> file = given.find(FILE)
                .map(source ->
                        new RecordRuns.Request(RecordFile.from(given, FILE), given.has(REPEAT), given.has(UNTIL_STOP)));
        Score counts = file.isPresent()
                ? Score.of(0, 0)
                : Refusal.blaming(WINS, () -> Score.of(given.get(WINS), given.get(LOSSES)));
        Correct correct = new Correct(file, counts, rule, given.get(CONFIDENCE), given.get(RuleParameters.NULL));
        return given.has(SUMMARY) ? new RunsSummary(file.orElseThrow(), rule.orElseThrow()) : correct;
    }

    @Override
    public Report report(Progress progress) {
        List<Run> runs = new ArrayList<>();
        RecordRuns source = file.map(request -> RecordRuns.read(request, rule, run -> add(run, runs)))
                .orElseGet(() -> counted(runs));
        Inference inference = rule.map(typed -> Inference.after(typed.rule()))
                .orElseGet(Inference::anytime)
                .withConfidence(confidence)
                .withNull(nullRate)
                .withProgress(progress);
        List<Estimate> estimates =
                asking(() -> inference.estimateAll(runs.stream().map(Run::score).toList()));
        List<CorrectRow> rows = IntStream.range(0, runs.size())
                .mapToObj(i -> new CorrectRow(
                        source.name(runs.get(i)), estimates.get(i), runs.get(i).ties(), rule.isPresent()))
                .toList();

        CorrectWords words = new CorrectWords(rule, confidence, nullRate);
        List<Problem> notes = Stream.concat(source.notes().stream(), words.notes(rows).stream())
                .toList();
        if (source.repeat() || !source.groups().isEmpty()) {
            return new Report(
                    words.answer(rows),
                    words.table(rows),
                    CorrectRow.fields(Rows.of(rows).field("group", CorrectRow::name)),
                    notes,
                    () -> List.of(RunCharts.runs(estimates, Figures.given(confidence) + " interval")));
        }
        return new Report(
                words.answer(rows.get(0)),
                words.facts(rows.get(0)),
                CorrectRow.fields(Rows.of(rows)),
                notes,
                () -> charts(estimates.get(0), source.trail()));
    }

    private List<Chart> charts(Estimate estimate, Trail trail) {
        Chart compared = RunCharts.estimate(estimate, Figures.given(confidence) + " interval", nullRate.doubleValue());
        return file.isPresent()
                ? List.of(RunCharts.path(trail.to(estimate.score()), rule.map(TypedRule::rule)), compared)
                : List.of(compared);
    }

    /** Calls the library, which refuses a score that the rule cannot give, and work past its limit. */
    static <T> T asking(Supplier<T> call) {
        try {
            return call.get();
        } catch (LimitException e) {
            throw Refusal.saying(
                    RuleParameters.TARGET,
                    e.getMessage() + "; leave out the rule for an interval that holds under any rule");
        } catch (ArgumentException e) {
            throw Refusal.saying(WINS, String.valueOf(e.getMessage()));
        }
    }

    private static void add(Run run, List<Run> runs) {
        Rows.checkCount(REPEAT, runs.size() + 1.0, "add ", SUMMARY);
        runs.add(run);
    }

    private RecordRuns counted(List<Run> runs) {
        runs.add(new Run(0, 1, counts, 0));
        return new RecordRuns(List.of(), /* repeat= */ false, new Trail(), List.of());
    }
}
