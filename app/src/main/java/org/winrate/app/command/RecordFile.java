package org.winrate.app.command;

import static org.winrate.app.parameter.RecordParameters.COLUMN;
import static org.winrate.app.parameter.RecordParameters.ENCODING;
import static org.winrate.app.parameter.RecordParameters.GROUP_BY;
import static org.winrate.app.parameter.RecordParameters.LOSS;
import static org.winrate.app.parameter.RecordParameters.ORDER;
import static org.winrate.app.parameter.RecordParameters.SHEET;
import static org.winrate.app.parameter.RecordParameters.TIE;
import static org.winrate.app.parameter.RecordParameters.WHERE;
import static org.winrate.app.parameter.RecordParameters.WIN;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.winrate.app.parameter.Arguments;
import org.winrate.app.parameter.InputSource;
import org.winrate.app.parameter.Parameter;
import org.winrate.app.parameter.ReaderMessages;
import org.winrate.app.parameter.RecordParameters;
import org.winrate.app.parameter.RowFilter;
import org.winrate.app.problem.Mentionable;
import org.winrate.app.problem.Problem;
import org.winrate.app.problem.Refusal;
import org.winrate.records.BettingOdds;
import org.winrate.records.Order;
import org.winrate.records.RecordException;
import org.winrate.records.RecordReader;
import org.winrate.records.Result;
import org.winrate.records.Results;
import org.winrate.records.remark.RecordFix;
import org.winrate.records.remark.Remark;
import org.winrate.records.remark.Setting;

/**
 * A record file, and how the user asked to have it read.
 *
 * @param grouping the parameter that names the column of groups, for messages about that column
 */
public record RecordFile(InputSource source, RecordReader reader, Order order, Parameter<String> grouping) {
    /** Computes something from a record while it is open. */
    public interface ResultsFunction<T> {
        T apply(Results results) throws IOException;
    }

    /** Computes something from a record's bytes, given a reader with the user's settings. */
    public interface BytesFunction<T> {
        T apply(RecordReader reader, InputStream bytes) throws IOException;
    }

    public static RecordFile from(Arguments given, Parameter<InputSource> file) {
        given.atMostOne(RecordParameters.PLAYER, RecordParameters.THRESHOLD, RecordParameters.NET);
        RecordReader reader = RecordReader.create()
                .withLabels(Result.WIN, labels(given, WIN))
                .withLabels(Result.LOSS, labels(given, LOSS))
                .withLabels(Result.TIE, labels(given, TIE));
        reader = given.has(COLUMN) ? reader.withColumn(given.get(COLUMN)) : reader;
        reader = given.has(GROUP_BY) ? reader.withGroupBy(given.get(GROUP_BY)) : reader;
        reader = given.has(SHEET) ? reader.withSheet(given.get(SHEET)) : reader;
        reader = given.has(ENCODING) ? reader.withEncoding(given.get(ENCODING)) : reader;
        reader = given.has(RecordParameters.PLAYER) ? reader.withPlayer(given.get(RecordParameters.PLAYER)) : reader;
        reader = given.has(RecordParameters.THRESHOLD)
                ? reader.withThreshold(given.get(RecordParameters.THRESHOLD))
                : reader;
        reader = given.has(RecordParameters.NET) ? reader.withNet() : reader;
        reader = namesColumnOfOdds(given) ? reader.withOdds(given.get(RecordParameters.ODDS)) : reader;
        for (RowFilter filter : given.all(WHERE)) {
            reader = filter.applyTo(reader);
        }
        return new RecordFile(given.get(file), reader, given.get(ORDER), GROUP_BY);
    }

    /** Refuses the settings for reading a file, where none was given. One price for all bets is not such a setting. */
    public static void forbidSettings(Arguments given) {
        if (namesColumnOfOdds(given)) {
            throw Refusal.of(
                    RecordParameters.ODDS,
                    "without a file it must be one price: decimal (1.90), American with its sign (-110, +150) or"
                            + " fractional (5/2)");
        }
        given.forbid(RecordParameters.NEED_A_FILE, "applies only to a file of outcomes");
    }

    private static boolean namesColumnOfOdds(Arguments given) {
        return given.has(RecordParameters.ODDS)
                && BettingOdds.parse(given.get(RecordParameters.ODDS)).isEmpty();
    }

    private static List<String> labels(Arguments given, Parameter<List<String>> parameter) {
        return given.all(parameter).stream().flatMap(List::stream).toList();
    }

    /** Returns a copy that does not refuse a file whose order is unclear. It is for questions that need only the counts. */
    public RecordFile inAnyOrder() {
        return new RecordFile(source, reader, order == Order.AUTO ? Order.ANY : order, grouping);
    }

    public RecordFile with(UnaryOperator<RecordReader> change) {
        return new RecordFile(source, change.apply(reader), order, grouping);
    }

    /** Returns a copy that is grouped by a column. Messages about that column then name this parameter. */
    public RecordFile groupedBy(Parameter<String> parameter, String column) {
        return new RecordFile(source, reader.withGroupBy(column), order, parameter);
    }

    private Parameter<?> parameter(Setting setting) {
        return setting == Setting.GROUP_BY ? grouping : RecordParameters.of(setting);
    }

    /** Reads the file, applies the function to the results, and closes them. */
    public <T> T read(ResultsFunction<T> function) {
        return open((configured, bytes) -> {
            try (Results results = configured.read(bytes)) {
                return function.apply(results);
            }
        });
    }

    /** Opens the file for a function that calls the reader itself. A refusal by the reader is worded for the user. */
    public <T> T open(BytesFunction<T> function) {
        return source.read(bytes -> {
            try {
                return function.apply(reader.withOrder(order), bytes);
            } catch (RecordException e) {
                throw refusal(source, e, this::parameter);
            }
        });
    }

    /** Translates the reader's refusal, given the parameter that stands for each of the reader's settings. */
    public static Refusal refusal(
            InputSource source, RecordException cause, Function<Setting, Parameter<?>> parameters) {
        if (cause.fix().orElse(null) instanceof RecordFix.ReadAsBoundaries) {
            return Refusal.saying(
                    source,
                    source.name(),
                    ": this is a rule, and not a record; give it as ",
                    RuleParameters.BOUNDARY,
                    ", beside your results");
        }
        Mentionable blamed = cause.setting().<Mentionable>map(parameters).orElse(source);
        Refusal refusal = Refusal.saying(blamed, source.name(), ": ", ReaderMessages.cause(cause, parameters));
        // The choices for a filter are names of columns, and a name by itself is not a filter.
        return cause.setting().orElse(null) == Setting.WHERE ? refusal : refusal.offering(cause.choices());
    }

    /** Returns the reader's warnings, followed by one note that joins all of its notes. */
    public static List<Problem> problems(Results results) {
        return problems(results.remarks());
    }

    /** Returns the warnings among these remarks, followed by one note that joins all of the notes. */
    public static List<Problem> problems(List<Remark> remarks) {
        List<Problem> problems = new ArrayList<>();
        List<Object> notes = new ArrayList<>();
        for (Remark remark : remarks) {
            Problem problem = ReaderMessages.problem(remark);
            if (problem.kind() == Problem.Kind.WARNING) {
                problems.add(problem);
            } else {
                notes.add(List.of(notes.isEmpty() ? "" : " ", problem.parts()));
            }
        }
        problems.add(Problem.note(notes));
        return problems;
    }
}
