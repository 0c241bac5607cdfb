package org.winrate.app.analysis.design;

import static org.winrate.app.analysis.design.DesignParameters.ALPHA;
import static org.winrate.app.analysis.design.DesignParameters.LIFT;
import static org.winrate.app.analysis.design.DesignParameters.P1;
import static org.winrate.app.analysis.design.DesignParameters.POWER;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.winrate.LimitException;
import org.winrate.Probability;
import org.winrate.Progress;
import org.winrate.app.problem.Mention;
import org.winrate.app.problem.SuggestedAction;
import org.winrate.app.report.Figures;
import org.winrate.design.Goal;
import org.winrate.inference.Split;

/**
 * Finds a change that gets a design past a limit. Each candidate is put to the library's own check, so the advice is known to
 * be accepted. The goal is changed only if no setting of the search is enough.
 */
final class LimitAdvice {
    private static final Probability SMALLEST_ERROR = Probability.of(1, 1_000_000_000_000L);

    /** The settings of one kind of search, such as its number of looks. */
    interface SearchSettings {
        /** Returns the changes with which the search accepts a goal. The list is empty if it does so as it is. */
        Optional<List<Mention>> changesFor(Goal goal);
    }

    /** A goal, and the settings that turn the user's goal into it. */
    private record ChangedGoal(Goal goal, List<Mention> changes) {}

    /** Ends a search that has been accepted. */
    private static final class Accepted extends CancellationException {
        private static final long serialVersionUID = 1;
    }

    private LimitAdvice() {}

    /** Returns whether a search is within the limits. It is ended at its first report of progress, which follows its checks. */
    static boolean accepts(Consumer<Progress> search) {
        try {
            search.accept(fraction -> {
                throw new Accepted();
            });
            return true;
        } catch (Accepted started) {
            return true;
        } catch (LimitException pastLimit) {
            return false;
        }
    }

    /** Returns the changes to make together, if any will do. */
    static Optional<SuggestedAction.SetValues> fix(DesignRequest request, SearchSettings settings) {
        ChangedGoal allowed = withAllowedErrors(request.goal());
        Goal asked = request.goal();
        int side = asked.isLowerBetter() ? -1 : 1;
        Stream<ChangedGoal> wider = roundNumbers()
                .map(size -> asked.isLowerBetter() ? size.negate() : size)
                .flatMap(size ->
                        (request.lift().isPresent() ? withLift(allowed, size) : withGap(allowed, size)).stream())
                .filter(changed -> side * changed.goal.p1().compareTo(asked.p1()) > 0);
        for (ChangedGoal candidate : Stream.concat(Stream.of(allowed), wider).toList()) {
            Optional<List<Mention>> more = settings.changesFor(candidate.goal);
            if (more.isPresent()) {
                return Optional.of(
                        new SuggestedAction.SetValues(Stream.concat(candidate.changes.stream(), more.get().stream())
                                .toList()));
            }
        }
        return Optional.empty();
    }

    private static ChangedGoal withAllowedErrors(Goal goal) {
        Goal changed = goal;
        List<Mention> changes = new ArrayList<>();
        if (goal.alpha().compareTo(SMALLEST_ERROR) < 0 && goal.power().compareTo(SMALLEST_ERROR) > 0) {
            changed = changed.withAlpha(SMALLEST_ERROR);
            changes.add(ALPHA.withValue(Figures.exactly(changed.alpha())));
        }
        Probability mostPower = SMALLEST_ERROR.complement();
        if (goal.power().compareTo(mostPower) > 0 && goal.alpha().compareTo(mostPower) < 0) {
            changed = changed.withPower(mostPower);
            changes.add(POWER.withValue(Figures.exactly(mostPower)));
        }
        return new ChangedGoal(changed, changes);
    }

    /** Returns 1, 2 and 5 times each power of ten from a millionth to a thousand, in order. */
    private static Stream<BigDecimal> roundNumbers() {
        return IntStream.rangeClosed(-6, 3)
                .boxed()
                .flatMap(power -> Stream.of(1, 2, 5).map(digit -> BigDecimal.valueOf(digit, -power)));
    }

    private static Optional<ChangedGoal> withLift(ChangedGoal from, BigDecimal lift) {
        if (lift.doubleValue() <= -1) {
            return Optional.empty();
        }
        return withP1(
                from,
                new Split(from.goal.p0()).winRate(lift.doubleValue()),
                LIFT.withValue(lift.movePointRight(2).toPlainString() + "%"));
    }

    /** Puts p1 about this far above p0, or under it for a negative gap, at a number with no more decimals than the gap. */
    private static Optional<ChangedGoal> withGap(ChangedGoal from, BigDecimal gap) {
        long scale = (long) Math.pow(10, Math.max(0, gap.scale()));
        long steps = Math.round(from.goal.p0().doubleValue() * scale)
                + gap.unscaledValue().longValue();
        if (steps <= 0 || steps >= scale) {
            return Optional.empty();
        }
        Probability p1 = Probability.of(steps, scale);
        return withP1(from, p1, P1.withValue(Figures.exactly(p1)));
    }

    private static Optional<ChangedGoal> withP1(ChangedGoal from, Probability p1, Mention change) {
        Goal old = from.goal;
        if (p1.isOne() || p1.equals(old.p0())) {
            return Optional.empty();
        }
        Goal goal = Goal.of(old.p0(), p1).withAlpha(old.alpha()).withPower(old.power());
        return Optional.of(new ChangedGoal(
                old.maxTrials().isPresent() ? goal.withMaxTrials(old.maxTrials().getAsLong()) : goal,
                Stream.concat(from.changes.stream(), Stream.of(change)).toList()));
    }
}
