package org.winrate.app.command;

import java.math.BigDecimal;
import java.util.List;
import java.util.OptionalLong;
import org.winrate.Probability;
import org.winrate.app.parameter.BoundaryFile;
import org.winrate.app.parameter.Parameter;
import org.winrate.app.parameter.SprtSettings;
import org.winrate.app.parameter.ValueTypes;
import org.winrate.rule.Payoff;

/** The parameters that make up a stopping rule. {@link RuleTerms} reads them. */
public final class RuleParameters {
    public static final Parameter<BigDecimal> TARGET =
            Parameter.of("target", "D", ValueTypes.DECIMAL, "This far ahead", "Stop when wins - losses reaches D.");
    public static final Parameter<List<BigDecimal>> TARGETS = TARGET.as(ValueTypes.DECIMALS);
    public static final Parameter<BigDecimal> STOP_LOSS =
            Parameter.of("stop-loss", "L", ValueTypes.DECIMAL, "This far behind", "Stop when losses - wins reaches L.");
    public static final Parameter<Payoff> PAYOFF = Parameter.of(
            "payoff",
            "A:B",
            ValueTypes.PAYOFF,
            "Win pays : loss costs",
            "A win pays A and a loss costs B; the target, the stop-loss, the drawdown, the daily loss and the floor are then in that money.");
    public static final Parameter<BigDecimal> DRAWDOWN = Parameter.of(
            "drawdown",
            "D",
            ValueTypes.DECIMAL,
            "This far under the peak",
            "Stop when the profit is D under its peak so far: a trailing drawdown.");
    public static final Parameter<BigDecimal> DRAWDOWN_LOCK = Parameter.of(
            "drawdown-lock",
            "X",
            ValueTypes.DECIMAL,
            "The drawdown stops rising at",
            "The drawdown's level stops rising when it gets to a profit of X; 0 is the starting balance.");
    public static final Parameter<OptionalLong> DRAWDOWN_EVERY = Parameter.of(
                    "drawdown-every",
                    "K|day",
                    ValueTypes.TRIALS_OR_DAY,
                    "Note the peak every",
                    "Note the peak only after every K-th trial, or at each day's close.")
            .byDefault("1");
    public static final Parameter<BigDecimal> DAILY_LOSS = Parameter.of(
            "daily-loss",
            "X",
            ValueTypes.DECIMAL,
            "This far behind in one day",
            "Stop when the day's profit is at or under -X.");
    public static final Parameter<Long> PER_DAY = Parameter.of(
            "per-day", "K", ValueTypes.POSITIVE, "Trials in a day", "A day has K trials, where there are no dates.");
    public static final Parameter<BigDecimal> FLOOR = Parameter.of(
            "floor",
            "F",
            ValueTypes.DECIMAL,
            "Never further behind than",
            "The profit never falls under -F: losses there are free, as on a ladder.");
    public static final Parameter<Long> WIN_STREAK = Parameter.of(
            "win-streak", "K", ValueTypes.POSITIVE, "At this many wins in a row", "Stop at K wins in a row.");
    public static final Parameter<Long> LOSS_STREAK = Parameter.of(
            "loss-streak", "K", ValueTypes.POSITIVE, "At this many losses in a row", "Stop at K losses in a row.");
    public static final Parameter<Long> MAX_WINS =
            Parameter.of("max-wins", "K", ValueTypes.POSITIVE, "At this many wins", "Stop at K wins.");
    public static final Parameter<Long> MAX_LOSSES =
            Parameter.of("max-losses", "K", ValueTypes.POSITIVE, "At this many losses", "Stop at K losses.");
    public static final Parameter<SprtSettings> SPRT = Parameter.of(
            "sprt",
            "P0,P1[,ALPHA,BETA]",
            ValueTypes.SPRT,
            "SPRT between",
            "Stop when Wald's test decides between two win rates; both errors default to " + SprtSettings.USUAL_ERROR
                    + ".");
    public static final Parameter<Probability> PEEK = Parameter.of(
            "peek",
            "A",
            ValueTypes.INTERIOR,
            "Peek until p is",
            "Stop when a two-sided z-test against the rate by luck alone has a p-value of A or less.");
    public static final Parameter<BoundaryFile> BOUNDARY = Parameter.of(
            "boundary",
            "FILE",
            ValueTypes.BOUNDARIES,
            "Boundary file",
            "Stop on rows of trials,lower,upper (in wins); the last row is the cap. Columns p0 and p1 give the goal.");
    public static final Parameter<Long> MAX_TRIALS = Parameter.of(
            "max-trials", "N", ValueTypes.POSITIVE, "After this many trials", "Stop after N trials at the latest.");
    public static final Parameter<Long> MIN_TRIALS = Parameter.of(
                    "min-trials",
                    "N",
                    ValueTypes.POSITIVE,
                    "Look from trial",
                    "Look at the other rules only from trial N on.")
            .byDefault("1");
    public static final Parameter<Long> EVERY = Parameter.of(
                    "every", "K", ValueTypes.POSITIVE, "Look every", "Look at the other rules only every K trials.")
            .byDefault("1");

    /** Only for a record, which shows its ties, and so not among {@link #ALL}. */
    public static final Parameter<Long> MAX_GAMES = Parameter.of(
            "max-games",
            "N",
            ValueTypes.POSITIVE,
            "After this many games, ties included",
            "Stop after N games at the latest, counting ties.");

    /** Only for a record, which shows what each trial made, and so not among {@link #ALL}. */
    public static final Parameter<Boolean> MONEY = Parameter.toggle(
            "money",
            "The rule is in the file's own money",
            "The target, the stop-loss, the drawdown, the daily loss and the floor follow the file's real balance.");

    /** Not a rule itself, but what peeking tests. */
    public static final Parameter<Probability> NULL = Parameter.of(
                    "null", "P", ValueTypes.INTERIOR, "Rate by luck alone", "The win rate that luck alone would give.")
            .byDefault("50%");

    public static final List<Parameter<?>> ALL = withTarget(TARGET);

    private RuleParameters() {}

    /** Returns them all, with the target read in this way. */
    public static List<Parameter<?>> withTarget(Parameter<?> target) {
        return List.of(
                target,
                STOP_LOSS,
                PAYOFF,
                DRAWDOWN,
                DRAWDOWN_LOCK,
                DRAWDOWN_EVERY,
                DAILY_LOSS,
                PER_DAY,
                FLOOR,
                WIN_STREAK,
                LOSS_STREAK,
                MAX_WINS,
                MAX_LOSSES,
                SPRT,
                PEEK,
                BOUNDARY,
                MAX_TRIALS,
                MIN_TRIALS,
                EVERY);
    }
}
