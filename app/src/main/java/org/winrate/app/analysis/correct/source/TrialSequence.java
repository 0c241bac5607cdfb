package org.winrate.app.analysis.correct.source;

import static org.winrate.app.analysis.correct.question.CorrectParameters.ENDED;
import static org.winrate.app.analysis.correct.question.CorrectParameters.OVERRUN;
import static org.winrate.app.analysis.correct.question.CorrectParameters.REPEAT;
import static org.winrate.app.analysis.correct.question.CorrectParameters.STOPPED_AT;
import static org.winrate.app.analysis.correct.question.CorrectParameters.UNTIL_STOP;
import static org.winrate.app.analysis.correct.question.CorrectParameters.WORST_LOSS;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.winrate.app.analysis.correct.question.InferenceSettings;
import org.winrate.app.command.DayTerms;
import org.winrate.app.command.RuleParameters;
import org.winrate.app.command.StopCause;
import org.winrate.app.command.TypedRule;
import org.winrate.app.problem.Problem;
import org.winrate.app.problem.Refusal;
import org.winrate.app.report.Figures;
import org.winrate.records.AmountUnit;
import org.winrate.records.Results;
import org.winrate.records.remark.Remark;

/** Reads a file of trials through a {@link RunSplitter}, and holds what the user said of the stop against it. */
record TrialSequence(FileSource source) {
    RecordFacts read(Results results, List<Problem> remarks, Consumer<ObservedRun> runs) throws IOException {
        if (source.statedEnding().isPresent()) {
            throw Refusal.of(
                    ENDED.leaveOut(), "is for counts, and " + source.name() + " shows how its run ended; leave it out");
        }
        InferenceSettings settings = source.settings();
        List<String> groups = source.arms().isPresent() ? List.of() : results.groups();
        Optional<DayTerms> days = settings.rule().map(rule -> rule.terms().days());
        if (!results.hasDates()) {
            days.ifPresent(terms -> terms.checkWithoutDates(source.name()));
        } else if (settings.money()) {
            days.flatMap(DayTerms::unusedLength).ifPresent(note -> remarks.add(0, note));
        }
        RunSplitter splitter = new RunSplitter(
                settings.rule().map(TypedRule::drawn),
                settings.maxGames().orElse(Long.MAX_VALUE),
                days.flatMap(DayTerms::perDay).orElse(Long.MAX_VALUE),
                source.afterStop(),
                groups.size(),
                source.stoppedAt().isEmpty() ? runs : runs.andThen(this::checkStoppedAt));
        // An A/B test asks about conversions, whatever each of them brought in.
        boolean hasAmounts = results.hasAmounts() && settings.split().isEmpty();
        Optional<OpposedRates> opposedRates = Optional.empty();
        if (source.arms().isPresent()) {
            opposedRates = source.arms().get().replay(results, splitter, remarks);
        } else if (hasAmounts) {
            results.forEachTrial(splitter::accept);
        } else {
            results.forEach(splitter);
        }
        Optional<RunSplitter.Overrun> overrun = splitter.firstOverrun();
        if (overrun.isPresent() && source.afterStop() == AfterStop.REFUSE) {
            throw refusal(overrun.get(), groups, hasAmounts);
        }
        splitter.finish();
        Optional<RecordAmounts> amounts =
                hasAmounts ? Optional.of(splitter.amounts().finish(results)) : Optional.empty();
        amounts.ifPresent(this::checkWorstLoss);
        RecordFacts facts = new RecordFacts(
                groups,
                source.afterStop() == AfterStop.NEXT_RUN,
                remarks,
                amounts,
                results.whyNoAmounts()
                        .filter(why -> why.kind() == Remark.Kind.WARNING)
                        .isPresent(),
                splitter.transitions(),
                splitter.path(),
                opposedRates);
        return splitter.ignored() == 0
                ? facts
                : facts.remarking(Problem.note("Ignored " + Figures.count(splitter.ignored(), "result")
                        + " after the rule had ended the run."));
    }

    private void checkStoppedAt(ObservedRun run) {
        long stated = source.stoppedAt().orElseThrow();
        long found = run.stop()
                .orElseThrow(() -> Refusal.of(
                        STOPPED_AT.leaveOut(), "in this file the rule never fires; check the rule, or leave this out"))
                .score()
                .trials();
        if (found != stated) {
            throw Refusal.of(
                    STOPPED_AT,
                    "in this file the rule fires at trial " + found + ", not " + stated + "; check the rule, or use ",
                    OVERRUN.turnOn().insteadOf(STOPPED_AT),
                    " instead");
        }
    }

    private Refusal refusal(RunSplitter.Overrun overrun, List<String> groups, boolean hasAmounts) {
        return Refusal.saying(
                OVERRUN,
                source.name() + ": the rule ends the run"
                        + (groups.isEmpty() ? "" : " of group '" + groups.get(overrun.group()) + "'")
                        + " at trial " + overrun.stoppedAt() + ", but the record goes on for "
                        + Figures.count(overrun.laterTrials()) + " more. Add ",
                OVERRUN.turnOn(),
                groups.isEmpty() ? List.of(" (or ", STOPPED_AT.set(overrun.stoppedAt()), ")") : "",
                " to count them too, ",
                UNTIL_STOP.turnOn(),
                " to ignore them, or ",
                REPEAT.turnOn(),
                " to start the rule again each time it fires",
                hasAmounts ? moneyHint() : "");
    }

    private List<Object> moneyHint() {
        InferenceSettings settings = source.settings();
        return settings.stopsOn(StopCause.Kind.PROFIT) && !settings.money()
                ? List.of(". If the rule goes by this record's real balance, add ", RuleParameters.MONEY.turnOn())
                : List.of();
    }

    private void checkWorstLoss(RecordAmounts amounts) {
        BigDecimal seen = amounts.unit() == AmountUnit.STAKES
                ? BigDecimal.ONE
                : amounts.whole().worstLoss().orElse(BigDecimal.ZERO);
        if (source.settings()
                .worstLoss()
                .filter(given -> given.compareTo(seen) < 0)
                .isPresent()) {
            String size = seen.stripTrailingZeros().toPlainString();
            throw Refusal.of(
                            WORST_LOSS,
                            amounts.unit() == AmountUnit.STAKES
                                    ? "each bet stakes 1, and can lose all of it"
                                    : source.name() + " has a loss of " + size + ", so it must be at least that")
                    .offering(List.of(size));
        }
    }
}
