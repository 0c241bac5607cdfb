package org.winrate.app.analysis.design;

import java.util.List;
import org.winrate.Probability;
import org.winrate.app.analysis.correct.question.CorrectParameters;
import org.winrate.app.command.RuleParameters;
import org.winrate.app.parameter.Parameter;
import org.winrate.app.parameter.TypedLift;
import org.winrate.app.parameter.ValueTypes;
import org.winrate.app.report.Destination;

/** The parameters that the designs share. {@link DesignRequest} reads them. */
final class DesignParameters {
    static final Parameter<Probability> P0 = Parameter.of(
            "p0", "P", ValueTypes.INTERIOR, "Win rate not worth having", "The win rate at which the test should fail.");
    static final Parameter<Probability> P1 = Parameter.of(
            "p1",
            "P",
            ValueTypes.INTERIOR,
            "Win rate worth finding",
            "The win rate at which the test should succeed. Put it under the other if lower is better, as for side effects.");
    static final Parameter<TypedLift> LIFT = Parameter.of(
            "lift",
            "X",
            ValueTypes.LIFT,
            "Smallest lift worth finding",
            "For an A/B test, the smallest relative lift worth finding: 0.1 or 10% is a tenth more conversions. Make it negative if fewer are better.");
    static final Parameter<Probability> SPLIT = CorrectParameters.SPLIT
            .explained("The treatment's share of the visitors.")
            .byDefault("50%");
    static final Parameter<Probability> ALPHA = Parameter.of(
                    "alpha",
                    "A",
                    ValueTypes.INTERIOR,
                    "Chance of a false success",
                    "The largest acceptable chance of a false success, one-sided.")
            .byDefault("5%");
    static final Parameter<Probability> POWER = Parameter.of(
                    "power",
                    "B",
                    ValueTypes.INTERIOR,
                    "Chance of finding a real effect",
                    "The smallest acceptable chance of finding a real effect.")
            .byDefault("80%");
    static final Parameter<Long> MAX_TRIALS = Parameter.of(
            RuleParameters.MAX_TRIALS.name(),
            "N",
            ValueTypes.POSITIVE,
            "At most this many trials",
            "The most trials that the test may take.");
    static final Parameter<Destination> OUT = Parameter.of(
            "out",
            "FILE",
            ValueTypes.DESTINATION,
            "Boundary file",
            "Write the rule as a boundary file, for the other commands.");
    static final Parameter<Boolean> TABLE = Parameter.toggle(
            "table", "List the boundaries", "Give the rows of the boundary file, in place of the figures.");

    static final List<Parameter<?>> GOAL = List.of(P0, P1, LIFT, SPLIT, ALPHA, POWER, MAX_TRIALS);
    static final List<Parameter<?>> OUTPUT = List.of(OUT, TABLE);

    private DesignParameters() {}
}
