package org.winrate.app.analysis.constants;

import java.math.BigDecimal;
import java.util.Optional;
import org.winrate.app.analysis.Analysis;
import org.winrate.app.input.Flag;
import org.winrate.app.input.Inputs;
import org.winrate.app.input.RecordFlags;
import org.winrate.app.input.Typed;
import org.winrate.constants.Constant;
import org.winrate.constants.Experiment;

/** Which way of estimating π or ln 2 was asked for? */
public final class EstimateConstant {
    /** The values of {@code --method}. */
    enum Method {
        COIN,
        RAINDROPS,
        BUFFON,
        MACHIN,
        SERIES
    }

    private EstimateConstant() {}

    public static Analysis from(Constant constant, Inputs inputs) {
        Typed typed = inputs.or(Flag.METHOD, "coin");
        Method method = typed.choice(Method.class);
        if (method == Method.COIN) {
            return ByCoin.from(constant, inputs);
        }
        if ((method == Method.SERIES) != (constant == Constant.LN2)) {
            throw typed.refusal(
                    constant == Constant.PI
                            ? "for pi, choose coin, raindrops, buffon or machin"
                            : "for ln 2, choose coin or series");
        }
        String unused = "does not apply to --method " + typed.text();
        inputs.forbid(unused, Flag.K, Flag.FAIR, Flag.TARGET, Flag.DELTA, Flag.FLIPS);
        inputs.forbid(unused, RecordFlags.ALL.toArray(new Flag[0]));
        if (method == Method.MACHIN || method == Method.SERIES) {
            inputs.forbid(unused, Flag.RUNS, Flag.SEED);
            return new BySeries(constant, inputs.required(Flag.EPSILON).decimal(), digits(inputs));
        }
        inputs.forbid(unused, Flag.EPSILON, Flag.DIGITS);
        return new ByDrops(
                Experiment.valueOf(method.name()), inputs.or(Flag.RUNS, "1e6").count(1), inputs.seed());
    }

    static Optional<Integer> digits(Inputs inputs) {
        return inputs.optional(Flag.DIGITS).map(typed -> Typed.clamped(typed.count(1)));
    }

    static String name(Constant constant) {
        return constant == Constant.PI ? "pi" : "ln 2";
    }

    /** Returns how many decimals an error of this size leaves alone, roughly. */
    static int decimals(BigDecimal error) {
        return Math.max(0, error.scale() - error.precision());
    }
}
