package org.winrate.app.analysis.forecast;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.winrate.app.command.StopCause;
import org.winrate.app.report.Figures;
import org.winrate.forecast.ChanceRange;
import org.winrate.forecast.NextRun;
import org.winrate.forecast.NextRunLengths;
import org.winrate.rule.Exit;

/**
 * The forecast at one size of position.
 *
 * @param byFewDays the same from whole days, if the record has too few of them for that to be the answer
 */
record ForecastRow(ScaledRule rule, NextRun run, Optional<UsualLengths> lengths, Optional<NextRun> byFewDays) {
    /** An average over win rates cannot tell a smaller chance than this from none. */
    static final double RESOLUTION = 1e-6;

    /** The lengths within which half of the runs end, and nine in ten. */
    record UsualLengths(double median, double ninetieth, NextRunLengths.Method method) {
        static UsualLengths of(NextRunLengths law) {
            return new UsualLengths(law.quantile(0.5), law.quantile(0.9), law.method());
        }
    }

    /** One way for a run to end, such as "hitting the drawdown". */
    record WayToEnd(String words, double chance) {}

    static ForecastRow of(ScaledRule rule, NextRun run, Optional<NextRun> byFewDays) {
        return new ForecastRow(rule, run, run.lengths().map(UsualLengths::of), byFewDays);
    }

    /** Returns the chance by whole days, if it is worse by ten points or more. */
    Optional<Double> muchWorseByDays() {
        int sign = rule.hasAim() ? 1 : -1;
        return byFewDays
                .map(other -> other.probability(rule.mainExit()))
                .filter(other -> sign * (chance() - other) >= 0.1);
    }

    double chance() {
        return run.probability(rule.mainExit());
    }

    Optional<ChanceRange> range() {
        return rule.mainExit() == Exit.UPPER ? run.upperRange() : run.lowerRange();
    }

    /** Returns whether even the gloomy end of the range has the run go well nine times in ten. */
    boolean looksSafe() {
        return !isSure()
                && range().filter(range -> rule.hasAim() ? range.low() >= 0.9 : range.high() <= 0.1)
                        .isPresent();
    }

    boolean isSimulated() {
        return run.method() == NextRun.Method.SIMULATION;
    }

    /** Returns whether every run ends in one way, so that only its length is in question. */
    boolean isSure() {
        return rule.exits().equals(Set.of(rule.mainExit())) && run.neverProbability() < RESOLUTION;
    }

    /** Returns whether several causes have a lower exit, and the chance of each is known. */
    boolean splitsCauses() {
        return rule.lowerCauses().size() > 1 && !run.lowerProbabilityByCause().isEmpty();
    }

    /** Returns the ways to take a lower exit: one for each cause if they can be split, or else one for them all. */
    List<WayToEnd> lowerExits() {
        if (!splitsCauses()) {
            List<String> endings = rule.lowerCauses().stream()
                    .map(cause -> cause.ending(Exit.LOWER).gerund())
                    .toList();
            return endings.isEmpty()
                    ? List.of()
                    : List.of(new WayToEnd(Figures.list(endings, "or"), run.probability(Exit.LOWER)));
        }
        List<WayToEnd> ways = new ArrayList<>();
        List<StopCause> causes = rule.first().causes();
        for (int cause = 0; cause < causes.size(); cause++) {
            if (causes.get(cause).rule().exits().contains(Exit.LOWER)
                    && !rule.first().isOutOfReach(causes.get(cause))) {
                ways.add(new WayToEnd(
                        causes.get(cause).ending(Exit.LOWER).gerund(),
                        run.lowerProbabilityByCause().get(cause)));
            }
        }
        return ways;
    }

    /** Returns every way to end other than by the main exit. */
    List<WayToEnd> otherWays(String noun) {
        List<WayToEnd> ways = new ArrayList<>(rule.mainExit() == Exit.UPPER ? lowerExits() : List.of());
        if (rule.mainExit() == Exit.LOWER && rule.exits().contains(Exit.UPPER)) {
            ways.add(new WayToEnd(rule.ending(Exit.UPPER, noun), run.probability(Exit.UPPER)));
        }
        if (rule.canReachCap()) {
            ways.add(new WayToEnd(rule.ending(Exit.CAP, noun), run.probability(Exit.CAP)));
        }
        if (run.neverProbability() >= RESOLUTION) {
            ways.add(new WayToEnd(
                    rule.hasAim() ? "never getting there" : "staying clear of it for ever", run.neverProbability()));
        }
        return ways;
    }
}
