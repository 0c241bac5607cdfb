package org.winrate.app.analysis.correct.finding;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.winrate.inference.Holm;
import org.winrate.money.ProfitEstimate;

/** Works out how much of a verdict is left once it is allowed that the record may have been picked from many. */
public final class Selection {
    private Selection() {}

    /** Returns the most attempts from which the run could have been picked and still rule out luck. */
    public static OptionalLong bestOfLimit(Basis basis, RunEstimate run) {
        if (basis.isProfit()) {
            return run.profit().orElseThrow().bestOfLimit();
        }
        LuckVerdict luck = LuckVerdict.of(basis, run);
        if (!luck.hasBaseline()
                || luck.kind() == LuckVerdict.Kind.CONTRADICTED
                || luck.kind() == LuckVerdict.Kind.LEANS_AGAINST_GOAL) {
            return OptionalLong.empty();
        }
        long byDecision = LuckVerdict.agreeingDecision(basis, run)
                .map(decided -> decided.bestOfLimit().orElse(0))
                .orElse(0L);
        long limit = Math.max(run.estimate().bestOfLimit().orElse(0), byDecision);
        // An edge in a record of fixed sizes has to be confirmed by its days too.
        long byDays = run.profit()
                .flatMap(MoneyVerdict::fewerDays)
                .filter(days -> days.pEdge().isPresent())
                .map(days -> days.bestOfLimit().orElse(0))
                .orElse(limit);
        return LongStream.of(Math.min(limit, byDays))
                .filter(attempts -> attempts > 0)
                .findAny();
    }

    /** Returns Holm's adjustment of each run's two-sided p-value. A run that has none still counts as one more test. */
    static List<OptionalDouble> adjustForTheirNumber(Basis basis, List<RunEstimate> runs) {
        List<OptionalDouble> own =
                runs.stream().map(run -> twoSided(basis, run)).toList();
        double[] adjusted =
                Holm.adjust(own.stream().mapToDouble(p -> p.orElse(1)).toArray());
        return IntStream.range(0, adjusted.length)
                .mapToObj(i -> own.get(i).isEmpty() ? own.get(i) : OptionalDouble.of(adjusted[i]))
                .toList();
    }

    private static OptionalDouble twoSided(Basis basis, RunEstimate run) {
        if (!basis.isProfit()) {
            return OptionalDouble.of(run.estimate().pBaseline());
        }
        OptionalDouble pEdge = run.profit().orElseThrow().pEdge();
        return pEdge.isEmpty() ? pEdge : OptionalDouble.of(Math.min(1, 2 * pEdge.getAsDouble()));
    }

    /** Returns whether a run's verdict still holds with its adjusted p-value. */
    static boolean standsOut(Basis basis, RunEstimate run, OptionalDouble adjusted) {
        if (adjusted.orElse(1) > basis.settings().risk()) {
            return false;
        }
        if (run.profit().isEmpty()) {
            return LuckVerdict.of(basis, run).kind() != LuckVerdict.Kind.CONTRADICTED;
        }
        ProfitEstimate.Verdict verdict = MoneyVerdict.of(basis, run);
        return verdict == ProfitEstimate.Verdict.EDGE || verdict == ProfitEstimate.Verdict.LOSS;
    }

    /** Returns the reminder that goes with a verdict which rules out luck, unless the user has allowed for picking. */
    static Optional<Doubt> reminder(Basis basis, RunEstimate run) {
        if (basis.settings().bestOf().isPresent()) {
            return Optional.empty();
        }
        OptionalLong limit = bestOfLimit(basis, run);
        return limit.isEmpty()
                ? Optional.empty()
                : Optional.of(new Doubt.MayBePicked(limit.getAsLong(), LuckyPasses.of(basis, run)));
    }
}
