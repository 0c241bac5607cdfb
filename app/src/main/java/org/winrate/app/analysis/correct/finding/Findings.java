package org.winrate.app.analysis.correct.finding;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.winrate.Progress;
import org.winrate.app.analysis.correct.question.InferenceSettings;
import org.winrate.app.analysis.correct.source.ObservedRun;
import org.winrate.app.analysis.correct.source.RecordAmounts;
import org.winrate.app.analysis.correct.source.RecordFacts;
import org.winrate.inference.Transitions;
import org.winrate.rule.Exit;

/** What a record shows, as plain values. There is one kind for each shape of answer. */
public sealed interface Findings {
    Basis basis();

    /** Returns what the answer rests on, and what speaks against it, in the order in which to say so. */
    List<Doubt> doubts();

    /** A record that is a single run. */
    record OneRun(Basis basis, RunEstimate run, Decision decision, LuckVerdict luck, List<Doubt> doubts)
            implements Findings {
        /** Returns whether the rule is a test that has not succeeded, while the verdict on luck sounds as if it had. */
        public boolean luckSuggestsUndeclaredSuccess() {
            return decision.ruleIsATest()
                    && !decision.succeeded()
                    && luck.rulesOutLuck()
                    && luck.above() == (decision.successExit() == Exit.UPPER);
        }
    }

    /**
     * A record of many runs, each judged by itself.
     *
     * @param luck the verdict on the first run that has a baseline, or else on the first run
     */
    record EachRun(Basis basis, List<Row> rows, LuckVerdict luck, List<Doubt> doubts) implements Findings {
        /**
         * One of the runs.
         *
         * @param pAdjusted its two-sided p-value, allowing for the number of runs
         * @param standsOut whether its verdict survives that
         */
        public record Row(RunEstimate run, OptionalDouble pAdjusted, boolean standsOut) {}

        public List<RunEstimate> runs() {
            return rows.stream().map(Row::run).toList();
        }
    }

    /**
     * A record of many runs, judged together.
     *
     * @param exits how many runs ended in each way
     * @param pooled the anytime estimate from all their trials
     * @param transitions those of all the groups together, if the order of the trials is known
     */
    record PooledRuns(
            Basis basis,
            RunAverages summary,
            Map<Exit, Long> exits,
            RunEstimate pooled,
            Optional<Transitions> transitions,
            LuckVerdict luck,
            List<Doubt> doubts)
            implements Findings {}

    static Findings ofRuns(InferenceSettings given, RecordFacts record, List<ObservedRun> runs, Progress progress) {
        Basis basis = Basis.of(given, record);
        List<RunEstimate> estimates = new RunEstimator(basis.settings(), progress).estimate(runs, basis.longestOdds());
        Function<RunEstimate, LuckVerdict> judge = run -> LuckVerdict.of(basis, run);
        LuckVerdict luck = estimates.stream()
                .map(judge)
                .filter(LuckVerdict::hasBaseline)
                .findFirst()
                .orElseGet(() -> judge.apply(estimates.get(0)));
        List<Doubt> doubts = new DoubtFinder(basis).ofRuns(estimates);
        if (!record.isCutIntoRuns()) {
            return new OneRun(basis, estimates.get(0), Decision.of(given, estimates.get(0)), luck, doubts);
        }
        List<OptionalDouble> adjusted = Selection.adjustForTheirNumber(basis, estimates);
        List<EachRun.Row> rows = IntStream.range(0, estimates.size())
                .mapToObj(i -> new EachRun.Row(
                        estimates.get(i),
                        adjusted.get(i),
                        Selection.standsOut(basis, estimates.get(i), adjusted.get(i))))
                .toList();
        return new EachRun(basis, rows, luck, doubts);
    }

    static Findings ofPool(InferenceSettings given, RecordFacts record, RunPool pool, Progress progress) {
        Basis basis = Basis.of(given, record);
        RunAverages summary = new RunEstimator(basis.settings(), progress).average(pool);
        ObservedRun allTrials = pool.asOneRun(record.amounts().map(RecordAmounts::counted));
        List<BigDecimal> longestOdds = basis.longestOdds().stream().max(Comparator.naturalOrder()).stream()
                .toList();
        RunEstimate pooled = new RunEstimator(basis.settings().withoutRule(), progress)
                .estimate(List.of(allTrials), longestOdds)
                .get(0);
        Optional<Transitions> transitions = record.transitions().stream().reduce(Transitions::plus);
        return new PooledRuns(
                basis,
                summary,
                pool.exits(),
                pooled,
                transitions,
                LuckVerdict.of(basis, pooled),
                new DoubtFinder(basis).ofPool(pool, summary, pooled, transitions));
    }
}
