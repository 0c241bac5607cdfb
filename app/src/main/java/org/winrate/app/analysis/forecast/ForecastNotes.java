package org.winrate.app.analysis.forecast;

import static org.winrate.app.analysis.forecast.ForecastParameters.DRAW;
import static org.winrate.app.analysis.forecast.ForecastParameters.LOSSES;
import static org.winrate.app.analysis.forecast.ForecastParameters.P;
import static org.winrate.app.analysis.forecast.ForecastParameters.WINS;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.winrate.app.analysis.Caveats;
import org.winrate.app.analysis.forecast.ForecastBasis.KnownRate;
import org.winrate.app.analysis.forecast.ForecastBasis.LoggedAmounts;
import org.winrate.app.command.RuleParameters;
import org.winrate.app.command.RuleTerms;
import org.winrate.app.problem.Problem;
import org.winrate.app.report.Figures;
import org.winrate.forecast.ChanceRange;
import org.winrate.forecast.NextRunLengths;
import org.winrate.forecast.TradeLog;
import org.winrate.records.AmountUnit;
import org.winrate.rule.Exit;
import org.winrate.rule.StoppingRule;

/** The warnings and notes that go with a forecast. */
final class ForecastNotes {
    /** In the benchmark of coverage, the range held about as often as it claims from these lengths on. */
    private static final int FEWEST_SOUND_DAYS = 40;

    private static final int FEWEST_SOUND_TRADES = 60;

    private static final int FEWEST_TELLING_TRIALS = 20;

    private final ForecastBasis basis;
    private final List<ForecastRow> rows;
    private final RuleTerms terms;
    private final List<Problem> problems = new ArrayList<>();

    private ForecastNotes(ForecastBasis basis, List<ForecastRow> rows) {
        this.basis = basis;
        this.rows = rows;
        this.terms = rows.get(0).rule().first().terms();
    }

    static List<Problem> of(ForecastBasis basis, List<ForecastRow> rows, long seed) {
        ForecastNotes notes = new ForecastNotes(basis, rows);
        if (basis instanceof LoggedAmounts amounts) {
            notes.warnOfThinRecord(amounts);
            notes.terms.dailyLoss().ifPresent(limit -> notes.warnOfLimitNeverHit(amounts, limit));
            notes.explainTies(amounts);
            notes.explainDraws(amounts);
        } else {
            notes.warnOfLimitOutOfReach();
            notes.explainFixedSizes();
        }
        notes.warnOfUncheckedLimits();
        notes.problems.addAll(basis.remarks());
        notes.explainMethod(seed);
        return notes.problems;
    }

    private void addIf(boolean applies, Problem problem) {
        if (applies) {
            problems.add(problem);
        }
    }

    private void warnOfThinRecord(LoggedAmounts amounts) {
        String noun = amounts.unitNoun();
        long units = amounts.units();
        int enough = amounts.drawsDays() ? FEWEST_SOUND_DAYS : FEWEST_SOUND_TRADES;
        if (amounts.drawsDays() && amounts.losingDays() < TradeLog.FEWEST_LOSSES) {
            problems.add(Problem.warning((amounts.losingDays() == 0 ? "none" : "only " + amounts.losingDays())
                    + " of the record's days lost money. The forecast cannot draw a bad day that has not happened yet, so the"
                    + " chance and its range may both be far too hopeful."));
        } else if (units < enough) {
            problems.add(Problem.warning(
                    "with only " + Figures.count(units, noun) + ", even this range is too narrow. It takes about "
                            + enough + " to show how much " + Figures.plural(noun) + " can vary."));
        }
        addIf(
                amounts.score().wins() < TradeLog.FEWEST_LOSSES,
                Problem.warning(
                        "the record has " + Figures.count(amounts.score().wins(), "win")
                                + ", and the forecast can draw no others, so it may be too gloomy."));
    }

    private void warnOfLimitNeverHit(LoggedAmounts amounts, BigDecimal limit) {
        BigDecimal deepest = amounts.log().deepestDailyLoss();
        List<String> safeSizes = rows.stream()
                .map(row -> row.rule().scale())
                .filter(scale -> scale.multiply(deepest).compareTo(limit) < 0)
                .map(Figures::amount)
                .toList();
        addIf(
                amounts.drawsDays() && !safeSizes.isEmpty(),
                Problem.warning("the record's worst day fell " + Figures.money(deepest)
                        + " behind, so no run hits the daily loss limit"
                        + (safeSizes.size() < rows.size() ? " at a size of " + Figures.list(safeSizes, "or") : "")
                        + ". A worse day can still come, and the forecast leaves that risk out."));
    }

    private void warnOfLimitOutOfReach() {
        List<String> safeSizes = rows.stream()
                .map(ForecastRow::rule)
                .filter(ScaledRule::hasLimitOutOfReach)
                .map(rule -> Figures.amount(rule.scale()))
                .toList();
        if (!safeSizes.isEmpty()) {
            problems.add(Problem.warning(
                    "no run can hit the daily loss limit"
                            + (safeSizes.size() < rows.size() ? " at a size of " + Figures.list(safeSizes, "or") : "")
                            + ", since losing all of a day's "
                            + Figures.count(terms.days().perDay().orElseThrow(), "trial")
                            + " would not get there. If a day can be longer, change ",
                    RuleParameters.PER_DAY,
                    "."));
        }
    }

    /** A firm's minimum number of days delays only the pass, while a late first look suspends the losing limits too. */
    private void warnOfUncheckedLimits() {
        StoppingRule rule = rows.get(0).rule().first().rule();
        addIf(
                terms.hasProfitLevel() && rule.exits().contains(Exit.LOWER) && rule.nextLook(1) > 1,
                Problem.warning("no limit is checked before " + basis.noun() + " " + Figures.count(rule.nextLook(1))
                        + ", not even one on losses. If yours apply from the start, this forecast is too hopeful."));
    }

    private void explainTies(LoggedAmounts amounts) {
        if (amounts.ties() == 0) {
            return;
        }
        String leftOut = Figures.count(amounts.ties()) + " of the record's " + Figures.plural(amounts.noun())
                + " made exactly 0, and no length here counts those.";
        long cap = terms.maxTrials().orElse(0L);
        long withoutTies = Math.round(
                (double) cap * amounts.score().trials() / (amounts.score().trials() + amounts.ties()));
        problems.add(
                withoutTies == cap
                        ? Problem.note(leftOut)
                        : Problem.warning(
                                leftOut + " If your cap of " + Figures.count(cap) + " does, use ",
                                RuleParameters.MAX_TRIALS.set(Math.max(1, withoutTies)),
                                "."));
    }

    private void explainDraws(LoggedAmounts amounts) {
        String trades = Figures.plural(amounts.noun());
        if (!amounts.drawsDays()) {
            problems.add(Problem.note(
                    "Single " + trades + " were drawn"
                            + (amounts.dates() >= ForecastFile.FEWEST_DAYS
                                    ? ""
                                    : amounts.dates() == 0
                                            ? ", as no dates were read"
                                            : ", as the record has under " + ForecastFile.FEWEST_DAYS + " dates")
                            + ". If your losses come in bunches, as they often do within a day, the real risk is higher",
                    amounts.dates() >= ForecastFile.FEWEST_DAYS
                            ? List.of("; ", DRAW.set("days"), " allows for that.")
                            : ".",
                    terms.days().areFollowed() && terms.days().perDay().isEmpty()
                            ? " Each day has as many " + trades + " as one of the record's, chosen at random."
                            : ""));
        }
        if (amounts.unit() == AmountUnit.STAKES) {
            addIf(terms.hasProfitLevel(), Problem.note("The rule's levels count stakes, and each bet stakes 1."));
            return;
        }
        problems.add(Problem.note("No " + amounts.noun() + " is drawn that is worse than the record's worst, a loss of "
                + Figures.money(amounts.worstLoss()) + (amounts.unit() == AmountUnit.PERCENT ? "%" : "")
                + (amounts.drawsDays() ? ", and no day that is worse than its worst day." : ".")
                + (terms.hasProfitLevel()
                        ? " Limits are checked as trades close, so one that also counts open losses is hit more often."
                        : "")));
        addIf(
                terms.hasProfitLevel() && amounts.unit() == AmountUnit.PERCENT,
                Problem.note(
                        "The rule's levels are in percent, as the file's amounts are. They are added up, and not compounded."));
    }

    private void explainFixedSizes() {
        if (basis instanceof ForecastBasis.WinsAndLosses counts
                && counts.score().trials() < FEWEST_TELLING_TRIALS) {
            problems.add(Problem.warning(
                    "the record has only " + Figures.count(counts.score().trials(), "trial")
                            + ", so a few more results could change this forecast a great deal."));
        }
        addIf(
                basis instanceof KnownRate,
                Problem.note(
                        "If that rate comes from your own record, give ",
                        WINS,
                        " and ",
                        LOSSES,
                        " in place of ",
                        P.leaveOut(),
                        ", to see how much the record settles."));
        problems.add(Problem.note(
                terms.isInMoney()
                        ? "This assumes independent trials, and that every win and every loss has just the size given. If the"
                                + " sizes vary, the real risk can be far higher; a file of your profits allows for that."
                        : "This assumes independent trials, and a win rate that stays the same throughout the run."));
    }

    /** Returns an empty string if there are no ranges, or if their ends are as precise as the chance. */
    private String precisionOfRanges() {
        double error = rows.stream()
                .flatMap(row -> row.range().stream())
                .mapToDouble(ChanceRange::samplingError)
                .max()
                .orElse(0);
        return error == 0 ? "" : ", and the ends of its range to about " + (int) Math.ceil(100 * error);
    }

    private void explainMethod(long seed) {
        boolean simulated = any(ForecastRow::isSimulated);
        if (simulated) {
            problems.add(Problem.note((basis instanceof LoggedAmounts
                            ? "This is a simulation"
                            : "An exact answer would take too long, so this is a simulation")
                    + ". The chance is good to about 0.4 points" + precisionOfRanges() + "."));
        }
        List<String> inexact = new ArrayList<>();
        boolean split = any(row -> !row.isSimulated() && row.splitsCauses());
        boolean simulatedLengths = any(row -> !row.isSimulated() && hasLengths(row, NextRunLengths.Method.SIMULATION));
        if (split || simulatedLengths) {
            inexact.add((split && simulatedLengths
                            ? "the lengths and the split among causes are"
                            : split ? "their split among causes is" : "the lengths are")
                    + " from a simulation");
        }
        if (any(row -> hasLengths(row, NextRunLengths.Method.APPROXIMATE))) {
            inexact.add("the lengths are approximate, to about 5%");
        }
        if (any(row -> row.lengths().isEmpty())) {
            inexact.add("the lengths would take too long to work out");
        }
        addIf(!inexact.isEmpty(), Problem.note("The chances are exact, but " + Figures.list(inexact, "and") + "."));
        addIf(simulated || split || simulatedLengths, Caveats.seed(seed));
    }

    private static boolean hasLengths(ForecastRow row, NextRunLengths.Method method) {
        return row.lengths().map(ForecastRow.UsualLengths::method).equals(Optional.of(method));
    }

    private boolean any(Predicate<ForecastRow> test) {
        return rows.stream().anyMatch(test);
    }
}
