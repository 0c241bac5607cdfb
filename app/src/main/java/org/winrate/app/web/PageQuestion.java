package org.winrate.app.web;

import java.io.ByteArrayInputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.winrate.app.Commands;
import org.winrate.app.command.Command;
import org.winrate.app.command.RecordFile;
import org.winrate.app.command.RuleParameters;
import org.winrate.app.command.SharedParameters;
import org.winrate.app.parameter.Arguments;
import org.winrate.app.parameter.InputSource;
import org.winrate.app.parameter.Parameter;
import org.winrate.app.parameter.RecordParameters;
import org.winrate.app.parameter.ValueType;
import org.winrate.app.parameter.ValueTypes;
import org.winrate.app.problem.Refusal;
import org.winrate.records.RecordReader;
import org.winrate.records.Results;

/**
 * A command and its arguments, read from an HTTP request. No file is ever read from the disk. The request's body holds the
 * boundary file, if there is one, followed by the record.
 *
 * @param singleNumbers the parameters for which the command takes a list, but the form only one number
 * @param isInMoney whether the form says that its limits are in money
 */
record PageQuestion(Command command, Arguments given, List<Parameter<?>> singleNumbers, boolean isInMoney) {
    private static final String VIEW = "view";
    private static final String BOUNDARY_SIZE = "boundary-size";
    private static final int MAX_VALUE_LENGTH = 300;
    private static final Pattern HUGE_EXPONENT = Pattern.compile("\\d[eE][-+]?0*[1-9]\\d{3}");

    /** Returns the commands that the page offers, which are those that need no folder to write in. */
    static Stream<Command> commands() {
        return Commands.all()
                .filter(command -> command.usage().parameters().stream()
                        .noneMatch(parameter -> parameter.type().kind() == ValueType.Kind.FOLDER));
    }

    /** Returns the command that a path such as /ask/design/ab names. */
    static Optional<Command> commandAt(String path) {
        return commands()
                .filter(command ->
                        path.equals("/ask/" + String.join("/", command.usage().words())))
                .findAny();
    }

    static PageQuestion of(Command command, QueryString query, byte[] body) {
        Map<String, List<String>> values = new HashMap<>(query.values());
        values.remove(BOUNDARY_SIZE);
        values.remove(VIEW);
        List<String> known = FormView.parametersWithFields(command.usage()).stream()
                .map(Parameter::name)
                .toList();
        if (!known.containsAll(values.keySet())) {
            throw new QueryString.Malformed("this command has no such parameter");
        }
        int boundarySize = query.number(BOUNDARY_SIZE, 0, body.length);
        InputSource.Opener files = name -> name.equals(query.text(RuleParameters.BOUNDARY.name()))
                ? new ByteArrayInputStream(body, 0, boundarySize)
                : new ByteArrayInputStream(body, boundarySize, body.length - boundarySize);
        List<Parameter<?>> singleNumbers = FormViews.withId(query.text(VIEW)).stream()
                .flatMap(view -> view.parameters().stream().filter(parameter -> view.takesOneNumber(parameter.name())))
                .toList();
        Arguments given = new Arguments(values, files);
        for (Parameter<?> parameter : singleNumbers) {
            given = withoutSeparators(given, parameter);
        }
        return new PageQuestion(
                command, given, singleNumbers, query.text(VIEW).equals(FormViews.TRADING_CHALLENGE.id()));
    }

    /** Rewrites an amount such as 1,500 as 1500, since the command would read it as a list. */
    private static Arguments withoutSeparators(Arguments given, Parameter<?> parameter) {
        boolean hasSeparators = given.find(parameter.as(ValueTypes.NAME))
                .filter(text -> text.matches(".*[,\\h].*") && !isTooLarge(text))
                .isPresent();
        if (!hasSeparators || parameter.type() != ValueTypes.DECIMALS) {
            return given;
        }
        try {
            return given.with(
                    parameter, given.get(parameter.as(ValueTypes.DECIMAL)).toPlainString());
        } catch (Refusal thrownAgainByAnswer) {
            return given;
        }
    }

    PageAnswer answer() {
        command.usage().parameters().forEach(this::checkSize);
        singleNumbers.forEach(this::checkIsOneNumber);
        if (isInMoney) {
            checkHasAmounts();
        }
        return new PageAnswer(this, command.answer(given, WorkerPool.STOP_IF_CANCELLED));
    }

    /** Refuses a number with thousands of digits. Parsing it would take long, and the time limit cannot interrupt that. */
    private void checkSize(Parameter<?> parameter) {
        boolean tooLarge = given.all(parameter.as(ValueTypes.NAME)).stream().anyMatch(PageQuestion::isTooLarge);
        if (tooLarge && parameter.type().kind() == ValueType.Kind.VALUE) {
            throw Refusal.of(
                    parameter, "this is past the page's limit of " + MAX_VALUE_LENGTH + " characters, and of 1e999");
        }
    }

    private static boolean isTooLarge(String text) {
        return text.length() > MAX_VALUE_LENGTH || HUGE_EXPONENT.matcher(text).find();
    }

    /** Reads a value as one number, which refuses a list. It reads a copy, so that a warning is not given twice. */
    private void checkIsOneNumber(Parameter<?> parameter) {
        ValueType<?> single = parameter.type() == ValueTypes.DECIMALS ? ValueTypes.DECIMAL : ValueTypes.PROBABILITY;
        given.find(parameter.as(ValueTypes.NAME))
                .ifPresent(text -> given.with(parameter, text).get(parameter.as(single)));
    }

    /** Without amounts the command would count each trade as 1, and answer for limits of thousands of trades. */
    private void checkHasAmounts() {
        boolean hasAmounts = given.has(RuleParameters.PAYOFF)
                || given.has(RecordParameters.ODDS)
                || (given.has(SharedParameters.RECORD)
                        && RecordFile.from(given, SharedParameters.RECORD)
                                .inAnyOrder()
                                .with(RecordReader::withRunCounts)
                                .read(Results::hasAmounts));
        if (!hasAmounts) {
            throw Refusal.saying(
                    RuleParameters.PAYOFF,
                    "the challenge is in money, so it needs the size of a win and of a loss; fill in ",
                    RuleParameters.PAYOFF,
                    ", or give a log with each trade's profit");
        }
    }

    SuggestedFixes fixes() {
        return new SuggestedFixes(command.usage(), given);
    }

    String commandLine() {
        return command.usage().commandLine(given);
    }
}
