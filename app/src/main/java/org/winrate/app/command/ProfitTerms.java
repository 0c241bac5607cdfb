package org.winrate.app.command;

import static org.winrate.app.command.RuleParameters.DAILY_LOSS;
import static org.winrate.app.command.RuleParameters.DRAWDOWN;
import static org.winrate.app.command.RuleParameters.DRAWDOWN_EVERY;
import static org.winrate.app.command.RuleParameters.DRAWDOWN_LOCK;
import static org.winrate.app.command.RuleParameters.FLOOR;
import static org.winrate.app.command.RuleParameters.PAYOFF;
import static org.winrate.app.command.RuleParameters.STOP_LOSS;
import static org.winrate.app.command.RuleParameters.TARGET;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.winrate.ArgumentException;
import org.winrate.LimitException;
import org.winrate.app.charts.DrawnRule;
import org.winrate.app.command.StopCause.EndingWords;
import org.winrate.app.parameter.Arguments;
import org.winrate.app.parameter.Parameter;
import org.winrate.app.parameter.ValueTypes;
import org.winrate.app.problem.Refusal;
import org.winrate.app.report.Figures;
import org.winrate.rule.Bankroll;
import org.winrate.rule.Drawdown;
import org.winrate.rule.Payoff;
import org.winrate.rule.StoppingRule;

/** The terms of a rule that go by profit: what a trial pays, the floor, the stop-loss, the drawdown and the daily loss. */
final class ProfitTerms {
    /** Empty if levels count wins and losses, or follow real amounts. */
    private final Optional<FixedStakes> stakes;

    private final boolean realAmounts;
    private final boolean moneyIsAnOption;
    private final Optional<BigDecimal> floor;
    private final Optional<BigDecimal> stopLoss;
    private final Optional<BigDecimal> drawdown;
    private final Optional<BigDecimal> dailyLoss;
    private final DayTerms days;
    private final boolean hasLevel;
    private final Bankroll bankroll;
    private final List<StopCause> causes = new ArrayList<>();
    private final List<StopCause> outOfReach = new ArrayList<>();
    private final List<String> conditions = new ArrayList<>();

    ProfitTerms(Arguments given, ProfitBasis basis) {
        this.realAmounts = basis.realAmounts();
        this.days = DayTerms.from(given);
        this.hasLevel = hasLevel(given);
        this.stakes = FixedStakes.from(given).filter(fixed -> !realAmounts);
        this.moneyIsAnOption = basis.moneyIsAnOption();
        this.floor = given.find(FLOOR).map(depth -> depth.signum() == 0 ? depth : amount(FLOOR, depth));
        this.stopLoss = level(given, STOP_LOSS);
        this.drawdown = level(given, DRAWDOWN);
        this.dailyLoss = level(given, DAILY_LOSS);
        Bankroll plain = realAmounts ? Bankroll.ofRealAmounts() : withPayoff(basis.scale());
        this.bankroll = floor.isPresent() ? plain.withFloor(scaled(floor.get())) : plain;
        if (!given.has(DRAWDOWN)) {
            given.forbid(
                    List.of(DRAWDOWN_LOCK, DRAWDOWN_EVERY),
                    "needs ",
                    DRAWDOWN,
                    ", the distance under the peak that ends a run");
        }
        if (!hasLevel(given)) {
            forbidWithoutLevel(given, FLOOR, "");
        }

        if (!realAmounts && days.lackALength()) {
            throw days.unknownLength(
                    moneyIsAnOption
                            ? List.of(
                                    ". If the file has profits and dates, add ",
                                    RuleParameters.MONEY.turnOn(),
                                    " instead")
                            : "");
        }

        addCausesAndConditions(given, basis);
    }

    private void addCausesAndConditions(Arguments given, ProfitBasis basis) {
        if (stakes.isPresent()) {
            conditions.add(stakes.get().words());
        }
        if (realAmounts && hasLevel(given)) {
            conditions.add("by the real balance");
        }
        if (floor.isPresent()) {
            conditions.add("losses are free at " + Figures.amount(floor.get().negate()));
        }
        if (stopLoss.isPresent()) {
            addStopLoss(stopLoss.get());
        }
        if (drawdown.isPresent()) {
            addDrawdown(drawdown.get(), given);
        }
        if (dailyLoss.isPresent()) {
            addDailyLoss(dailyLoss.get(), basis.scale());
        }
        if (!realAmounts && days.areFollowed()) {
            conditions.add("a day has " + Figures.count(days.perDay().orElseThrow(), "trial"));
        }
    }

    private Optional<BigDecimal> level(Arguments given, Parameter<BigDecimal> parameter) {
        return given.find(parameter).map(value -> amount(parameter, value));
    }

    /** An account of real amounts is not given the length of a day. Whoever follows it ends each day, by date or by count. */
    private Bankroll withPayoff(BigDecimal scale) {
        Payoff payoff = payoff();
        Bankroll plain = Bankroll.of(
                Payoff.of(payoff.win().multiply(scale), payoff.loss().multiply(scale)));
        return days.perDay().map(plain::withTrialsPerDay).orElse(plain);
    }

    boolean hasLevel() {
        return hasLevel;
    }

    Optional<BigDecimal> dailyLoss() {
        return dailyLoss;
    }

    DayTerms days() {
        return days;
    }

    static boolean hasLevel(Arguments given) {
        return Stream.of(TARGET, STOP_LOSS, DRAWDOWN, DAILY_LOSS).anyMatch(given::has);
    }

    static void forbidWithoutLevel(Arguments given, Parameter<?> parameter, String more) {
        given.forbid(List.of(parameter), "needs a ", TARGET, ", a ", STOP_LOSS, " or a ", DRAWDOWN, more);
    }

    private void addStopLoss(BigDecimal loss) {
        causes.add(StopCause.of(
                StopCause.Kind.PROFIT,
                checked(STOP_LOSS, () -> bankroll.stopLoss(scaled(loss))),
                "when " + Figures.amount(loss) + " behind",
                EndingWords.hit("the stop-loss")));
    }

    private void addDrawdown(BigDecimal depth, Arguments given) {
        OptionalLong period = given.get(DRAWDOWN_EVERY);
        Optional<BigDecimal> lock = given.find(DRAWDOWN_LOCK);
        Drawdown plain = Drawdown.of(scaled(depth));
        Drawdown trailing = period.isPresent() ? plain.notedEvery(period.getAsLong()) : plain.notedDaily();
        Drawdown locked = lock.map(profit -> Refusal.blaming(DRAWDOWN_LOCK, () -> trailing.lockedAt(scaled(profit))))
                .orElse(trailing);
        causes.add(StopCause.of(
                StopCause.Kind.PROFIT,
                checked(DRAWDOWN, () -> bankroll.drawdown(locked)),
                "when " + Figures.amount(depth) + " under the peak",
                EndingWords.hit("the drawdown")));
        if (period.isEmpty()) {
            conditions.add("the peak is noted at each day's close");
        } else if (period.getAsLong() > 1) {
            conditions.add("the peak is noted every " + Figures.count(period.getAsLong(), "trial"));
        }
        lock.ifPresent(profit -> conditions.add("the drawdown's level stops rising at " + Figures.amount(profit)));
    }

    private void addDailyLoss(BigDecimal limit, BigDecimal scale) {
        StopCause cause = StopCause.of(
                StopCause.Kind.PROFIT,
                checked(DAILY_LOSS, () -> bankroll.dailyLoss(scaled(limit))),
                "when " + Figures.amount(limit) + " behind on the day",
                EndingWords.hit("the daily loss limit"));
        causes.add(cause);
        if (!realAmounts) {
            BigDecimal worstDay = payoff().loss()
                    .multiply(scale)
                    .multiply(BigDecimal.valueOf(days.perDay().orElseThrow()));
            if (worstDay.compareTo(scaled(limit)) < 0) {
                outOfReach.add(cause);
            }
        }
    }

    private static StoppingRule checked(Parameter<?> level, Supplier<StoppingRule> rule) {
        try {
            return rule.get();
        } catch (LimitException e) {
            throw Refusal.of(level, e.getMessage() + "; round them");
        } catch (ArgumentException e) {
            throw Refusal.of(
                    FLOOR.leaveOut(), e.getMessage() + "; leave out ", level.leaveOut(), " or ", FLOOR.leaveOut());
        }
    }

    StopCause target(Parameter<BigDecimal> parameter, BigDecimal profit) {
        return StopCause.of(
                StopCause.Kind.PROFIT,
                checked(parameter, () -> bankroll.target(scaled(amount(parameter, profit)))),
                "when " + Figures.amount(profit) + " ahead",
                EndingWords.of("reached", "reaching", "the target"));
    }

    List<StopCause> causes() {
        return causes;
    }

    /** Returns the phrases that describe how profit is counted. */
    List<String> conditions() {
        return conditions;
    }

    /**
     * Returns the levels to draw, for a rule whose chart must show profit because wins − losses would not explain it.
     */
    Optional<DrawnRule.Levels> levels(@Nullable BigDecimal target) {
        boolean ordered = realAmounts
                || floor.isPresent()
                || causes.stream().anyMatch(cause -> cause.rule().remembers());
        return Optional.of(new DrawnRule.Levels(
                        bankroll,
                        unit().doubleValue(),
                        Optional.ofNullable(target),
                        stopLoss.map(BigDecimal::negate),
                        floor.map(BigDecimal::negate)))
                .filter(levels -> ordered);
    }

    boolean isInMoney() {
        return realAmounts || stakes.isPresent();
    }

    private Payoff payoff() {
        return stakes.isPresent() ? stakes.get().payoff() : Payoff.EVEN;
    }

    private BigDecimal unit() {
        return stakes.isPresent() ? stakes.get().unit() : BigDecimal.ONE;
    }

    /** Returns a level as the bankroll counts it. */
    private BigDecimal scaled(BigDecimal level) {
        return level.multiply(unit());
    }

    boolean isOutOfReach(StopCause cause) {
        return outOfReach.contains(cause);
    }

    /** Checks an amount: money, or else a whole number of wins. */
    private BigDecimal amount(Parameter<BigDecimal> parameter, BigDecimal value) {
        if (value.signum() <= 0) {
            // A negative target may be meant as a stop-loss, or be one of a list, so it gets no suggestion.
            boolean hasNeedlessSign = value.signum() < 0 && !parameter.name().endsWith(TARGET.name());
            throw Refusal.of(
                            parameter,
                            "it must be " + (parameter.name().equals(FLOOR.name()) ? "0 or more" : "above 0") + ", not "
                                    + value,
                            hasNeedlessSign ? "; leave out the minus sign" : "")
                    .offering(hasNeedlessSign ? List.of(value.negate().toPlainString()) : List.of());
        }
        if (isInMoney()) {
            return value;
        }
        if (value.stripTrailingZeros().scale() > 0) {
            throw Refusal.of(
                    parameter,
                    "it must be a whole number, not " + value + "; for money, add ",
                    moneyIsAnOption ? List.of(RuleParameters.MONEY.turnOn(), " if the file has profits, or else ") : "",
                    PAYOFF.example("WIN:LOSS"));
        }
        return BigDecimal.valueOf(ValueTypes.positive(parameter, value));
    }
}
