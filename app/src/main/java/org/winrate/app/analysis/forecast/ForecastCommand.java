package org.winrate.app.analysis.forecast;

import static org.winrate.app.analysis.forecast.ForecastParameters.DRAW;
import static org.winrate.app.analysis.forecast.ForecastParameters.FILE;
import static org.winrate.app.analysis.forecast.ForecastParameters.LOSSES;
import static org.winrate.app.analysis.forecast.ForecastParameters.P;
import static org.winrate.app.analysis.forecast.ForecastParameters.SCALE;
import static org.winrate.app.analysis.forecast.ForecastParameters.THEN_TARGET;
import static org.winrate.app.analysis.forecast.ForecastParameters.WINS;
import static org.winrate.app.command.RuleParameters.DRAWDOWN;
import static org.winrate.app.command.RuleParameters.TARGET;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.winrate.app.command.Analysis;
import org.winrate.app.command.Command;
import org.winrate.app.command.CommandUsage;
import org.winrate.app.command.DayTerms;
import org.winrate.app.command.ProfitBasis;
import org.winrate.app.command.RecordFile;
import org.winrate.app.command.RuleParameters;
import org.winrate.app.command.RuleTerms;
import org.winrate.app.command.SharedParameters;
import org.winrate.app.command.TypedRule;
import org.winrate.app.command.UnitsCheck;
import org.winrate.app.parameter.Arguments;
import org.winrate.app.parameter.RecordParameters;
import org.winrate.app.problem.Refusal;
import org.winrate.rule.Exit;
import org.winrate.rule.Score;

/** Will the next run pass, and how long will it take? */
public final class ForecastCommand {
    public static final Command COMMAND = CommandUsage.of(
                    "forecast",
                    "Forecast the next run",
                    "The chance that your next run passes, and how long it will take.")
            .taking(FILE, WINS, LOSSES, P)
            .taking(RuleParameters.ALL)
            .taking(THEN_TARGET, SCALE, DRAW, SharedParameters.SEED, RuleParameters.NULL)
            .taking(RecordParameters.ALL)
            .explained(
                    "Give your record, and the rule of the run to come. For a file of profits the rule is in the file's"
                            + " money, and runs are drawn from its own days or trades. The range says how much your record leaves"
                            + " unsettled.")
            .shownBy(
                    "examples/simulated-account.csv --target 3000 --drawdown 1000 --daily-loss 400",
                    "trades.csv --target 3000 --drawdown 2000 --then-target 1500 --scale 0.5,1,2",
                    "--wins 45 --losses 55 --payoff 2:1 --target 10 --stop-loss 10",
                    "--wins 110 --losses 90 --target 26 --floor 0")
            .answeredBy(ForecastCommand::from);

    private static final int MAX_SCALES = 50;
    private static final BigDecimal LARGEST_SCALE = BigDecimal.valueOf(1_000_000);

    private ForecastCommand() {}

    /** Reads a file at once, because the rule's levels are money only if the file turns out to have amounts. */
    private static Analysis from(Arguments given) {
        checkEachHasAUse(given);
        List<BigDecimal> scales = scales(given);
        ForecastBasis basis = basis(given);
        boolean realAmounts = basis instanceof ForecastBasis.LoggedAmounts;
        DayTerms days = DayTerms.from(given);
        if (!realAmounts && days.lackALength()) {
            throw days.unknownLength();
        }
        List<ScaledRule> rules = scales.stream()
                .map(scale -> rule(given, new ProfitBasis(realAmounts, /* moneyIsAnOption= */ false, scale)))
                .toList();
        boolean hasDistantLevel = !realAmounts
                && UnitsCheck.FORECAST.warnOfDistantLevel(
                        given, given.find(TARGET).orElse(null));
        return new ForecastAnalysis(basis, rules, hasDistantLevel, SharedParameters.seed(given));
    }

    private static void checkEachHasAUse(Arguments given) {
        Stream.of(WINS, LOSSES).forEach(count -> given.atMostOne(FILE, count, P));
        if (Stream.of(FILE, WINS, LOSSES, P).noneMatch(given::has)) {
            throw Refusal.saying(
                    FILE,
                    "give your record, as a file or as ",
                    WINS,
                    " and ",
                    LOSSES,
                    ", or else a known win rate with ",
                    P);
        }
        if (!given.has(FILE)) {
            RecordFile.forbidSettings(given);
            given.forbid(List.of(DRAW), "applies only to a file of amounts");
        }
        if (!given.has(TARGET)) {
            given.forbid(List.of(THEN_TARGET), "needs ", TARGET, ", the target of the first phase");
        }
        if (!RuleTerms.hasBoundary(given)) {
            throw Refusal.saying(
                    TARGET,
                    "give the rule of the next run: something to reach, such as ",
                    TARGET.example(10),
                    ", or to avoid, such as ",
                    DRAWDOWN.example(5));
        }
        if (!RuleTerms.hasProfitLevel(given)) {
            given.forbid(List.of(SCALE), "changes nothing for a rule that only counts wins and losses");
        }
    }

    private static List<BigDecimal> scales(Arguments given) {
        List<BigDecimal> scales = given.get(SCALE);
        if (scales.size() > MAX_SCALES) {
            throw Refusal.of(SCALE, "this is past the limit of " + MAX_SCALES + " sizes");
        }
        for (BigDecimal scale : scales) {
            if (scale.compareTo(LARGEST_SCALE) > 0
                    || scale.multiply(LARGEST_SCALE).compareTo(BigDecimal.ONE) < 0) {
                throw Refusal.of(
                        SCALE, "each must be from 0.000001 to 1,000,000, not " + scale + "; 0.5 is half the size");
            }
        }
        return scales;
    }

    private static ForecastBasis basis(Arguments given) {
        if (given.has(FILE)) {
            return ForecastFile.from(given).read();
        }
        if (given.has(P)) {
            return new ForecastBasis.KnownRate(given.get(P));
        }
        long wins = given.get(WINS);
        long losses = given.get(LOSSES);
        if (wins == 0 && losses == 0) {
            throw Refusal.saying(WINS, "a forecast needs at least one win or loss in ", WINS, " and ", LOSSES);
        }
        return new ForecastBasis.WinsAndLosses(Refusal.blaming(WINS, () -> Score.of(wins, losses)), List.of());
    }

    private static ScaledRule rule(Arguments given, ProfitBasis basis) {
        RuleTerms terms = TypedRule.readTerms(given, basis);
        Optional<TypedRule> second = given.find(THEN_TARGET).map(target -> terms.with(THEN_TARGET, target));
        TypedRule first = terms.with(TARGET, given.find(TARGET).orElse(null));
        if (first.successExit() == Exit.LOWER && first.causes().size() > 1) {
            throw Refusal.of(
                    RuleParameters.BOUNDARY,
                    "its test succeeds at the lower bound, while under any other rule a run passes by winning; leave out"
                            + " one or the other");
        }
        return new ScaledRule(basis.scale(), first, second);
    }
}
