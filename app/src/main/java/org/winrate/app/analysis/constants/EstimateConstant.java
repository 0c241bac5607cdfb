package org.winrate.app.analysis.constants;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import org.winrate.Probability;
import org.winrate.app.command.Analysis;
import org.winrate.app.command.Command;
import org.winrate.app.command.CommandUsage;
import org.winrate.app.command.SharedParameters;
import org.winrate.app.parameter.Arguments;
import org.winrate.app.parameter.InputSource;
import org.winrate.app.parameter.Parameter;
import org.winrate.app.parameter.RecordParameters;
import org.winrate.app.parameter.ValueType;
import org.winrate.app.parameter.ValueTypes;
import org.winrate.constants.Constant;
import org.winrate.constants.Experiment;

/** The commands that estimate π and ln 2, and the choice of a method. */
public final class EstimateConstant {
    /** The ways to estimate. */
    enum Method {
        COIN,
        RAINDROPS,
        BUFFON,
        MACHIN,
        SERIES
    }

    static final Parameter<Integer> K = Parameter.of(
            "k",
            "K",
            ValueTypes.SMALL,
            "Which coin",
            "Chooses the chance p of heads. For pi, (1-p)/p = tan^2(pi/K) with K >= 4. For ln 2, p = 2^(-1/K) with K >= 1.");
    static final Parameter<Boolean> FAIR = Parameter.toggle("fair", "A fair coin", "Use a fair coin.");
    static final Parameter<Long> TARGET = Parameter.of(
            "target",
            "D",
            ValueTypes.POSITIVE,
            "Start again when heads lead by",
            "End a run when heads - tails reaches D.");
    static final Parameter<Integer> DIGITS =
            Parameter.of("digits", "N", ValueTypes.SMALL, "Digits", "Significant digits to give.");
    static final Parameter<BigDecimal> EPSILON = Parameter.of(
            "epsilon",
            "E",
            ValueTypes.DECIMAL,
            "Largest error",
            "Choose the smallest target, or the shortest series, that comes within this error.");
    static final Parameter<Probability> DELTA = Parameter.of(
                    "delta",
                    "X",
                    ValueTypes.INTERIOR,
                    "Chance of missing it",
                    "The allowed chance of a larger error, as bounded by Chebyshev's inequality.")
            .byDefault("1e-6");
    static final Parameter<InputSource> FLIPS = Parameter.of(
            "flips",
            "FILE",
            ValueTypes.SOURCE,
            "Your tosses",
            "Use these real tosses; the defaults are then a fair coin and the smallest target.");

    public static final Command PI =
            command(Constant.PI, "odd", Method.COIN, Method.RAINDROPS, Method.BUFFON, Method.MACHIN);
    public static final Command LN2 = command(Constant.LN2, "even", Method.COIN, Method.SERIES);

    private static final long DEFAULT_DROPS = 1_000_000;

    private EstimateConstant() {}

    private static Command command(Constant constant, String parity, Method... methods) {
        ValueType<Method> type = ValueTypes.oneOf(methods);
        Parameter<Method> method = Parameter.of(
                        "method", "NAME", type, "Method", "One of " + String.join(", ", type.choices()) + ".")
                .byDefault("coin");
        CommandUsage usage = CommandUsage.of(
                        "estimate " + constant.name().toLowerCase(Locale.ROOT),
                        "Estimate " + name(constant),
                        "Estimate " + name(constant) + " by tossing a coin.")
                .taking(
                        K,
                        FAIR,
                        TARGET,
                        SharedParameters.RUNS,
                        SharedParameters.SEED,
                        DIGITS,
                        EPSILON,
                        DELTA,
                        method,
                        FLIPS)
                .taking(RecordParameters.ALL)
                .explained("The target must be " + parity + ". The defaults are one run, a target of "
                        + CoinAnalysis.defaultTarget(constant) + ", and K = " + CoinAnalysis.defaultCoin(constant)
                        + ".");
        return (constant == Constant.PI
                        ? usage.shownBy(
                                "--runs 10000", "--epsilon 1e-9", "--flips tosses.txt", "--method buffon --runs 1e6")
                        : usage.shownBy("--fair --target 2 --runs 10000", "--method series --epsilon 1e-9"))
                .answeredBy(given -> from(constant, method, given));
    }

    private static Analysis from(Constant constant, Parameter<Method> parameter, Arguments given) {
        Method method = given.get(parameter);
        if (method == Method.COIN) {
            return CoinAnalysis.from(constant, given);
        }
        List<Object> reason = List.of(
                "does not apply to ",
                parameter.withValue(method.name().toLowerCase(Locale.ROOT)).leaveOut());
        given.forbid(List.of(K, FAIR, TARGET, DELTA, FLIPS), reason);
        given.forbid(RecordParameters.ALL, reason);
        if (method == Method.MACHIN || method == Method.SERIES) {
            given.forbid(List.of(SharedParameters.RUNS, SharedParameters.SEED), reason);
            return new SeriesAnalysis(constant, given.get(EPSILON), given.find(DIGITS));
        }
        given.forbid(List.of(EPSILON, DIGITS), reason);
        return new DropAnalysis(
                Experiment.valueOf(method.name()),
                given.find(SharedParameters.RUNS).orElse(DEFAULT_DROPS),
                SharedParameters.seed(given));
    }

    static String name(Constant constant) {
        return constant == Constant.PI ? "pi" : "ln 2";
    }

    /** Returns about how many decimals are correct in a value with this error. */
    static int correctDecimals(BigDecimal error) {
        return Math.max(0, error.scale() - error.precision());
    }
}
