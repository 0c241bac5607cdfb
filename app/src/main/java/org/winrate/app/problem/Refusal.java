package org.winrate.app.problem;

import java.util.List;
import java.util.function.Supplier;
import org.winrate.ArgumentException;

/** Input that gets no answer. It names the parameter at fault, the cause and the mend. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Mention parameter;
    private final transient Problem problem;
    private final transient List<String> choices;

    private Refusal(Mentionable parameter, Problem problem, List<String> choices) {
        super(problem.in(Wording.FLAGS));
        this.parameter = parameter.mention();
        this.problem = problem;
        this.choices = choices;
    }

    /** Refuses with a message that already names what is at fault. The parts are those of a {@link Problem}. */
    public static Refusal saying(Mentionable parameter, Object... parts) {
        return new Refusal(parameter, new Problem(Problem.Kind.REFUSAL, List.of(parts)), List.of());
    }

    /** Refuses a parameter's value, and puts the parameter before the cause. */
    public static Refusal of(Mentionable parameter, Object... cause) {
        return saying(parameter, parameter, ": ", List.of(cause));
    }

    /** Calls the library, and lays an argument that it checks and refuses at this parameter's door. A bug passes. */
    public static <T> T blaming(Mentionable parameter, Supplier<T> call) {
        try {
            return call.get();
        } catch (ArgumentException e) {
            throw of(parameter, String.valueOf(e.getMessage()));
        }
    }

    /** Returns this refusal as one that any of these values of its parameter would settle. */
    public Refusal offering(List<String> values) {
        return new Refusal(parameter, problem, values);
    }

    /** Returns the parameter to change. */
    public Mention parameter() {
        return parameter;
    }

    public Problem problem() {
        return problem;
    }

    /** Returns the values to choose from, if it is a matter of choosing. */
    public List<String> choices() {
        return choices;
    }
}
