package org.winrate.app.analysis.live;

import java.time.Duration;
import java.util.List;
import org.winrate.Probability;
import org.winrate.app.command.SharedParameters;
import org.winrate.app.parameter.InputSource;
import org.winrate.app.parameter.Parameter;
import org.winrate.app.parameter.RecordParameters;
import org.winrate.app.parameter.TypedDuration;
import org.winrate.app.parameter.ValueTypes;
import org.winrate.app.report.Destination;

/** The parameters that only {@code test} takes. */
final class TestParameters {
    static final int MAX_JOBS = 256;

    static final Parameter<InputSource> OUTCOMES = SharedParameters.RECORD.explained(
            "A record of outcomes, in place of a command; - is standard input, read as it arrives.");
    static final Parameter<Probability> GOOD = Parameter.of(
            "good",
            "P",
            ValueTypes.PROBABILITY,
            "Good rate",
            "The success rate that should pass; at 100%, one failure fails.");
    static final Parameter<Probability> BAD =
            Parameter.of("bad", "P", ValueTypes.PROBABILITY, "Bad rate", "The success rate that should fail.");
    static final Parameter<Probability> FALSE_PASS = Parameter.of(
                    "false-pass",
                    "A",
                    ValueTypes.INTERIOR,
                    "False passes",
                    "The largest chance of passing at the bad rate.")
            .byDefault("5%");
    static final Parameter<Probability> FALSE_FAIL = Parameter.of(
                    "false-fail",
                    "B",
                    ValueTypes.INTERIOR,
                    "False fails",
                    "The largest chance of failing at the good rate.")
            .byDefault("1%");
    static final Parameter<Long> JOBS = Parameter.of(
                    "jobs",
                    "J",
                    ValueTypes.POSITIVE,
                    "Runs at once",
                    "Have J runs going at once. They count in the order in which they started.")
            .byDefault("1");
    static final Parameter<Duration> TIMEOUT = Parameter.of(
            "timeout",
            "SECONDS",
            TypedDuration.TYPE,
            "Time limit",
            "End a run that takes this long, and count it as a failure: 30, 0.5 or 10m.");
    static final Parameter<Destination> LOG = Parameter.of(
            "log",
            "FILE",
            ValueTypes.DESTINATION,
            "First failure",
            "Keep the output of the first failed run here, and not in a temporary file.");

    static final List<Parameter<?>> GOAL = List.of(GOOD, BAD, FALSE_PASS, FALSE_FAIL);
    static final List<Parameter<?>> FOR_COMMAND = List.of(JOBS, TIMEOUT, LOG);

    /** A test goes by wins and losses, so it has no use for odds. */
    static final List<Parameter<?>> FOR_RECORD = RecordParameters.NEED_A_FILE;

    private TestParameters() {}
}
