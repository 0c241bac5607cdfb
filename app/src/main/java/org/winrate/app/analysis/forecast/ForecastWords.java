package org.winrate.app.analysis.forecast;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.winrate.app.analysis.forecast.ForecastBasis.KnownRate;
import org.winrate.app.analysis.forecast.ForecastBasis.LoggedAmounts;
import org.winrate.app.analysis.forecast.ForecastBasis.WinsAndLosses;
import org.winrate.app.analysis.forecast.ForecastRow.UsualLengths;
import org.winrate.app.analysis.forecast.ForecastRow.WayToEnd;
import org.winrate.app.report.Figures;
import org.winrate.forecast.ChanceRange;
import org.winrate.forecast.NextRunLengths;
import org.winrate.records.AmountUnit;
import org.winrate.rule.Exit;
import org.winrate.rule.Score;

/** Puts the forecast at one size of position into sentences. */
record ForecastWords(ForecastBasis basis, ForecastRow row) {
    /** Over a range this wide, the one figure says little by itself. */
    private static final double WIDE_RANGE = 0.4;

    /** Two simulated chances that differ by less than this may be equal. It is two standard errors of their difference. */
    private static final double SIMULATION_NOISE = 0.006;

    ChanceFigures figures() {
        return ChanceFigures.of(basis, row);
    }

    String goal() {
        return row.rule().ending(row.rule().mainExit(), basis.noun());
    }

    /** Takes the words that open the first sentence, such as "At half the size, ", or the empty string. */
    List<String> sentences(String opening) {
        List<String> sentences = new ArrayList<>();
        if (row.isSure()) {
            sentences.add(Figures.capitalised(opening + howLong()));
            lengthsAsSeen().ifPresent(sentences::add);
        } else {
            sentences.add(Figures.capitalised(opening + chance()));
            if (basis instanceof LoggedAmounts amounts) {
                row.muchWorseByDays()
                        .map(chance -> bunchedLosses(amounts, chance))
                        .ifPresent(sentences::add);
                sentences.add(reservations(amounts));
            }
            sentences.add(otherWays());
            row.range().map(this::costOfDoubt).ifPresent(sentences::add);
            row.lengths().flatMap(this::lengthsOfAllRuns).ifPresent(sentences::add);
        }
        sentences.add("A run stops " + row.rule().words() + ".");
        sentences.add(source());
        sentences.removeIf(String::isEmpty);
        return sentences;
    }

    private String chance() {
        String within = !row.rule().hasAim() && row.rule().exits().contains(Exit.CAP)
                ? " within " + Figures.count(row.rule().first().rule().cap().orElseThrow(), basis.noun())
                : "";
        String chance = "your chance of " + goal() + within + " is " + figures().estimate(row.chance());
        if (row.range().isEmpty()) {
            return chance + ".";
        }
        ChanceRange range = row.range().get();
        String ends = figures().range(range);
        if (ends.equals(figures().rangeEnd(range.low()))) {
            return chance + ", and its whole 95% range is " + figures().estimateOfEnd(range.low()) + ".";
        }
        return chance
                + (range.high() - range.low() < WIDE_RANGE
                        ? ", and could be anywhere from "
                        : ", but your record settles little: it could be anywhere from ")
                + ends + " (95% range).";
    }

    private String bunchedLosses(LoggedAmounts amounts, double chanceByDays) {
        return "That may be far too hopeful, because your losses come in bunches: replaying your "
                + Figures.count(amounts.dates(), "whole day") + " in place of single " + Figures.plural(amounts.noun())
                + " gives " + figures().estimate(chanceByDays) + ".";
    }

    /** Says at once what would make a reader wrong to rely on the chance. */
    private String reservations(LoggedAmounts amounts) {
        if (amounts.leavesOutLosses()) {
            return "The file also shows fees or open losses that its amounts leave out, so this may be far too hopeful.";
        }
        double newWorst = amounts.chanceOfNewWorst(row.lengths().orElseThrow().median());
        return row.looksSafe()
                ? "That holds only if no " + amounts.unitNoun()
                        + " turns out worse than the worst in your record. A run of the usual"
                        + " length has a chance of " + figures().estimate(newWorst) + " of meeting one that does."
                : "";
    }

    private String otherWays() {
        if (!row.rule().hasAim()) {
            return row.splitsCauses() ? "It comes from " + listed(row.lowerExits(), "and") + "." : "";
        }
        List<WayToEnd> ways = row.otherWays(basis.noun());
        return ways.isEmpty() ? "" : "You could fail by " + listed(ways, "or") + ".";
    }

    private String listed(List<WayToEnd> ways, String conjunction) {
        return Figures.list(
                ways.stream()
                        .map(way -> way.words() + " (" + chanceOf(way) + ")")
                        .toList(),
                conjunction);
    }

    /** The split among causes is simulated even where their total is exact. */
    String chanceOf(WayToEnd way) {
        boolean isSplit = row.splitsCauses() && row.lowerExits().contains(way);
        return (isSplit ? ChanceFigures.WHOLE : figures()).chance(way.chance());
    }

    private String costOfDoubt(ChanceRange range) {
        String atItsWord = "Taking your record at its word would give ";
        String asSeen = figures().chance(range.asSeen());
        double difference = row.chance() - range.asSeen();
        if (asSeen.equals(figures().chance(row.chance()))
                || (row.isSimulated() && Math.abs(difference) < SIMULATION_NOISE)) {
            return atItsWord + "about the same chance.";
        }
        boolean isOutside = row.chance() < range.low() || row.chance() > range.high();
        return atItsWord + asSeen + ". Allowing for the luck in it, good or bad, "
                + (difference < 0 ? "lowers" : "raises")
                + " that to " + figures().chance(row.chance())
                + (isOutside
                        ? ", which is outside the range because of a small chance that the record is far off."
                        : ".");
    }

    private String howLong() {
        String sure = " Every run gets there in the end, if it goes on for long enough.";
        UsualLengths lengths = row.lengths().orElse(null);
        if (lengths == null) {
            return goal() + " takes so long that its length could not be worked out." + sure;
        }
        if (Double.isInfinite(lengths.median())) {
            return goal() + " takes " + atMost(lengths.median(), lengths) + ", in most runs.";
        }
        return goal() + " takes " + atMost(lengths.median(), lengths) + " in half of all runs, and "
                + atMost(lengths.ninetieth(), lengths)
                + (Double.isInfinite(lengths.ninetieth())
                        ? " in at least one run out of ten."
                        : " in nine runs out of ten." + sure);
    }

    private Optional<String> lengthsAsSeen() {
        return row.run()
                .lengthsAsSeen()
                .map(UsualLengths::of)
                .filter(seen -> Double.isFinite(seen.ninetieth()))
                .map(seen -> "Taking your record at its word would give " + length(seen.median(), seen) + " and "
                        + length(seen.ninetieth(), seen) + ". The forecast allows for the luck in it, good or bad.");
    }

    private Optional<String> lengthsOfAllRuns(UsualLengths lengths) {
        if (Double.isInfinite(lengths.median()) || !row.rule().hasAim()) {
            return Optional.empty();
        }
        if (row.rule().second().isEmpty()
                && lengths.median() >= row.rule().first().rule().cap().orElse(Long.MAX_VALUE)) {
            return Optional.of("Most runs last until the cap.");
        }
        return Optional.of("Pass or fail, half of all runs are over within " + withDays(lengths.median(), lengths)
                + (Double.isInfinite(lengths.ninetieth()) || lengths.ninetieth() == lengths.median()
                        ? "."
                        : ", and nine in ten within " + withDays(lengths.ninetieth(), lengths) + "."));
    }

    private String atMost(double trials, UsualLengths lengths) {
        return Double.isInfinite(trials)
                ? "more " + Figures.plural(basis.noun()) + " than anyone could play"
                : "up to " + withDays(trials, lengths);
    }

    private String withDays(double trials, UsualLengths lengths) {
        OptionalDouble perDay = basis instanceof LoggedAmounts amounts
                ? amounts.trialsPerDay()
                : row.rule()
                        .first()
                        .terms()
                        .days()
                        .perDay()
                        .map(OptionalDouble::of)
                        .orElse(OptionalDouble.empty());
        return withNoun(trials, lengths)
                + (perDay.isEmpty() || trials > 1e9
                        ? ""
                        : " (about "
                                + Figures.count(
                                        Math.max(
                                                row.rule().second().isPresent() ? 2 : 1,
                                                Math.round(trials / perDay.getAsDouble())),
                                        dayNoun())
                                + ")");
    }

    /** A log's days are only those on which something happened, and may be weeks apart. */
    private String dayNoun() {
        return basis instanceof LoggedAmounts amounts
                ? (amounts.unit() == AmountUnit.STAKES ? "betting day" : "trading day")
                : "day";
    }

    String withNoun(double trials, UsualLengths lengths) {
        String noun = trials == 1 ? basis.noun() : Figures.plural(basis.noun());
        return length(trials, lengths) + (Double.isInfinite(trials) ? "" : " " + noun);
    }

    /** Keeps three digits of a length that is not exact. */
    String length(double trials, UsualLengths lengths) {
        if (Double.isInfinite(trials)) {
            return row.isSure() ? "too long to count" : "no end";
        }
        return Figures.length(
                lengths.method() == NextRunLengths.Method.EXACT
                        ? trials
                        : BigDecimal.valueOf(trials).round(new MathContext(3)).doubleValue());
    }

    private String source() {
        if (basis instanceof KnownRate rate) {
            return "This supposes that your true win rate is exactly " + Figures.given(rate.p()) + ", and stays so.";
        }
        String future = " It supposes that the future will resemble that record.";
        if (basis instanceof LoggedAmounts amounts) {
            String trials = Figures.count(amounts.score().trials(), basis.noun());
            return "The forecast draws at random from your record's "
                    + (amounts.drawsDays()
                            ? Figures.count(amounts.dates()) + " whole days, which hold " + trials
                            : trials)
                    + "." + future;
        }
        Score score = ((WinsAndLosses) basis).score();
        return "The forecast weighs every win rate that could lie behind your " + Figures.count(score.wins(), "win")
                + " and " + Figures.count(score.losses(), "loss") + "." + future;
    }
}
