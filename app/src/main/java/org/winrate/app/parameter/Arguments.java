package org.winrate.app.parameter;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.winrate.app.problem.Mention;
import org.winrate.app.problem.Problem;
import org.winrate.app.problem.Refusal;

/** The values given for one command, from the command line or the page. They are stored as text, and parsed when read. */
public final class Arguments {
    private final Map<String, List<String>> texts;
    private final InputSource.Opener opener;
    private final List<String> program;
    private final List<Problem> warnings = new CopyOnWriteArrayList<>();

    /**
     * Takes what was typed, by parameter name. The opener finds the files: on the disk for the command line, and in the
     * request's body for the page.
     */
    public Arguments(Map<String, List<String>> texts, InputSource.Opener opener) {
        this(texts, opener, List.of());
    }

    private Arguments(Map<String, List<String>> texts, InputSource.Opener opener, List<String> program) {
        this.texts = Map.copyOf(texts);
        this.opener = opener;
        this.program = List.copyOf(program);
    }

    /** Returns a copy with a program to start, followed by its arguments. */
    public Arguments withProgram(List<String> words) {
        return new Arguments(texts, opener, words);
    }

    /** Returns the words that followed {@code --} in the terminal. The list is empty if there were none. */
    public List<String> program() {
        return program;
    }

    /** Returns whether the user gave the parameter. A default does not count. */
    public boolean has(Parameter<?> parameter) {
        return texts.containsKey(parameter.name());
    }

    /** Returns the value or the default, and refuses if there is neither. */
    public <T> T get(Parameter<T> parameter) {
        return find(parameter)
                .or(() -> parameter.defaultText().map(text -> read(parameter, text)))
                .orElseThrow(() -> Refusal.saying(parameter, parameter, " is missing. ", parameter.help()));
    }

    /** Returns the value, if the user gave one. */
    public <T> Optional<T> find(Parameter<T> parameter) {
        return all(parameter).stream().findFirst();
    }

    /** Returns each value of a parameter that may be repeated. */
    public <T> List<T> all(Parameter<T> parameter) {
        return texts(parameter).map(text -> read(parameter, text)).toList();
    }

    private Stream<String> texts(Parameter<?> parameter) {
        return texts.getOrDefault(parameter.name(), List.of()).stream();
    }

    private <T> T read(Parameter<T> parameter, String text) {
        return parameter.type().read(new RawValue(parameter.mention(), text, warnings), opener);
    }

    /** Returns a warning for each value read so far that may have been meant in another way. */
    public List<Problem> warnings() {
        return List.copyOf(warnings);
    }

    /** Adds a warning about how the values were understood together. */
    public void warn(Problem warning) {
        warnings.add(warning);
    }

    /** Returns a copy in which one parameter has another value. */
    public Arguments with(Parameter<?> parameter, String text) {
        Map<String, List<String>> changed = new HashMap<>(texts);
        changed.put(parameter.name(), List.of(text));
        return new Arguments(changed, opener, program);
    }

    /** Returns what was given for these parameters. */
    public List<Mention> settings(List<Parameter<?>> parameters) {
        return parameters.stream()
                .flatMap(parameter -> texts(parameter)
                        .map(text -> parameter.takesValue() ? parameter.withValue(text) : parameter.mention()))
                .toList();
    }

    /** Refuses the input if more than one of these parameters was given. */
    public void atMostOne(Parameter<?>... parameters) {
        List<Parameter<?>> given = Stream.of(parameters).filter(this::has).toList();
        if (given.size() > 1) {
            throw Refusal.saying(
                    given.get(1),
                    given.get(0).leaveOut(),
                    " and ",
                    given.get(1).leaveOut(),
                    " do not go together; leave one out");
        }
    }

    /** Refuses a parameter together with any of the others, which may go with each other. */
    public void excludes(Parameter<?> parameter, Parameter<?>... others) {
        for (Parameter<?> other : others) {
            atMostOne(parameter, other);
        }
    }

    /**
     * Refuses the input if any of these parameters was given, and suggests leaving it out. The message is the name of the
     * parameter followed by the parts of the reason.
     */
    public void forbid(List<? extends Parameter<?>> parameters, Object... reason) {
        for (Parameter<?> parameter : parameters) {
            if (has(parameter)) {
                throw Refusal.saying(parameter, parameter.leaveOut(), " ", List.of(reason));
            }
        }
    }
}
