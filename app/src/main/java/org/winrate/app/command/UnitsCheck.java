package org.winrate.app.command;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.winrate.app.parameter.Arguments;
import org.winrate.app.problem.Problem;
import org.winrate.app.report.Figures;
import org.winrate.rule.Exit;
import org.winrate.rule.Payoff;

/** Says how a level was understood if it is so far away that its unit was probably a slip, as 5,000 is at a payoff of 1.5:1. */
public final class UnitsCheck {
    static final UnitsCheck ANY_RULE = new UnitsCheck(1_000);

    /** Most forecasts are of trading accounts, whose limits in money start at about 500. */
    public static final UnitsCheck FORECAST = new UnitsCheck(499);

    /** A level is distant if it takes more than this many net wins or losses. */
    private final BigDecimal mostUsualTrials;

    private UnitsCheck(long mostUsualTrials) {
        this.mostUsualTrials = BigDecimal.valueOf(mostUsualTrials);
    }

    /** Warns about the first such level, and returns whether there is one. A rule that follows a record's real amounts has none. */
    public boolean warnOfDistantLevel(Arguments given, @Nullable BigDecimal target) {
        if (given.has(RuleParameters.MONEY)) {
            return false;
        }
        Optional<FixedStakes> stakes = FixedStakes.from(given);
        Optional<Problem> note = distant("target", Optional.ofNullable(target), stakes, Exit.UPPER)
                .or(() -> distant("stop-loss", given.find(RuleParameters.STOP_LOSS), stakes, Exit.LOWER))
                .or(() -> distant("drawdown", given.find(RuleParameters.DRAWDOWN), stakes, Exit.LOWER))
                .or(() -> distant("daily loss", given.find(RuleParameters.DAILY_LOSS), stakes, Exit.LOWER));
        note.ifPresent(given::warn);
        return note.isPresent();
    }

    private Optional<Problem> distant(
            String name, Optional<BigDecimal> level, Optional<FixedStakes> stakes, Exit exit) {
        Payoff payoff = stakes.map(FixedStakes::payoff).orElse(Payoff.EVEN);
        BigDecimal step = exit == Exit.UPPER ? payoff.win() : payoff.loss();
        BigDecimal trials = level.orElse(BigDecimal.ZERO)
                .multiply(stakes.map(FixedStakes::unit).orElse(BigDecimal.ONE))
                .divide(step, 0, RoundingMode.CEILING);
        if (trials.compareTo(mostUsualTrials) <= 0) {
            return Optional.empty();
        }
        String understood = "The " + name + " of " + Figures.amount(level.orElseThrow()) + " was taken as "
                + Figures.amount(trials) + (exit == Exit.UPPER ? " net wins" : " net losses");
        return Optional.of(stakes.map(fixed -> Problem.note(
                        understood + ", since " + fixed.words()
                                + ". If it is in other units, give both in the same money with ",
                        RuleParameters.PAYOFF.example("WIN:LOSS"),
                        "."))
                .orElseGet(() -> Problem.note(
                        understood + ". If it is in money, add ", RuleParameters.PAYOFF.example("WIN:LOSS"), ".")));
    }
}
