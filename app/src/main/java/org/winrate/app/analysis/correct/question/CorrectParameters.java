package org.winrate.app.analysis.correct.question;

import java.math.BigDecimal;
import org.winrate.Probability;
import org.winrate.app.command.SharedParameters;
import org.winrate.app.parameter.InputSource;
import org.winrate.app.parameter.Parameter;
import org.winrate.app.parameter.ValueTypes;

/** The parameters of {@code correct}, beside those of a rule and of a record file. */
public final class CorrectParameters {
    public static final Parameter<InputSource> FILE = SharedParameters.RECORD;
    public static final Parameter<Long> WINS =
            Parameter.of("wins", "W", ValueTypes.COUNT, "Wins", "The number of wins, in place of a file.");
    public static final Parameter<Long> LOSSES =
            Parameter.of("losses", "L", ValueTypes.COUNT, "Losses", "The number of losses.");
    public static final Parameter<Long> TIES = Parameter.of(
                    "ties", "N", ValueTypes.COUNT, "Ties", "The number of ties, which are not trials.")
            .byDefault("0");
    public static final Parameter<Probability> CONFIDENCE = Parameter.of(
                    "confidence", "C", ValueTypes.INTERIOR, "Confidence", "The confidence of the interval.")
            .byDefault("95%");
    public static final Parameter<Probability> NULL = Parameter.of(
            "null",
            "P",
            ValueTypes.INTERIOR,
            "Rate by luck alone",
            "The win rate that luck alone would give. With none, it is that of no lift, a boundary file's p0, break-even or an SPRT's first rate, or else a half.");
    public static final Parameter<BigDecimal> WORST_LOSS = Parameter.of(
            "worst-loss",
            "B",
            ValueTypes.DECIMAL,
            "The most that one trade can lose",
            "No trade can lose more than B. Without it, the worst loss in the file is taken, once there are 10 losses.");
    public static final Parameter<Long> BEST_OF = Parameter.of(
            "best-of",
            "K",
            ValueTypes.POSITIVE,
            "Picked from this many attempts",
            "The record was picked from K independent ones, as the best of K tipsters, accounts or backtests.");
    public static final Parameter<Boolean> MID_P =
            Parameter.toggle("mid-p", "Mid-p", "A narrower interval, which can cover under its level.");
    public static final Parameter<Long> PLANNED_TRIALS = Parameter.of(
            "planned-trials",
            "T",
            ValueTypes.POSITIVE,
            "Planned length",
            "Narrow the interval for a run with no rule, at about this length. Name it beforehand.");
    public static final Parameter<Boolean> OVERRUN = Parameter.toggle(
            "overrun",
            "Count what follows the end of the run",
            "The record went on after the rule fired, for reasons unrelated to the results; count all of it.");
    public static final Parameter<Long> STOPPED_AT = Parameter.of(
            "stopped-at",
            "N",
            ValueTypes.POSITIVE,
            "The rule fired at trial",
            "The record went on after the rule fired at trial N. A file shows that trial by itself.");
    public static final Parameter<StatedEnding> ENDED = Parameter.of(
            "ended",
            "HOW",
            ValueTypes.oneOf(StatedEnding.values()),
            "How the run ended",
            "Where counts do not show it: high (a target or an upper bound), low (a stop-loss, a drawdown or a lower bound) or no (neither).");
    public static final Parameter<Boolean> UNTIL_STOP = Parameter.toggle(
            "until-stop",
            "Ignore what follows the end of the run",
            "Ignore what the file holds after the end of the run.");
    public static final Parameter<Boolean> REPEAT = Parameter.toggle(
            "repeat",
            "Start again each time the rule fires",
            "Start the rule again each time it fires, and give a row for each run.");
    public static final Parameter<Boolean> SUMMARY =
            Parameter.toggle("summary", "Pool the runs", "Judge many runs together.");
    public static final Parameter<Probability> SPLIT = Parameter.of(
            "split",
            "S",
            ValueTypes.SPLIT,
            "Treatment's share of visitors",
            "It is an A/B test that sent this share of visitors to the treatment. Wins are its conversions, and losses the control's.");
    public static final Parameter<String> ARM = Parameter.of(
            "arm",
            "COLUMN",
            ValueTypes.NAME,
            "Column with the arms",
            "It is an A/B test with a row for each visitor, whose arm is in this column. The outcome says who converted.");
    public static final Parameter<String> TREATMENT = Parameter.of(
            "treatment", "LABEL", ValueTypes.NAME, "Treatment's label", "Which of the two arms is the treatment.");

    private CorrectParameters() {}
}
