package org.winrate.app.input;

import java.util.List;
import java.util.function.Supplier;

/** Input that gets no answer. The message names the flag or the file, the cause and the mend. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final Flag flag;

    private final String[] choices;

    private Refusal(Flag flag, String message, List<String> choices) {
        super(message);
        this.flag = flag;
        this.choices = choices.toArray(new String[0]);
    }

    /** Refuses with a message that already names what is at fault. */
    public static Refusal saying(Flag flag, String message) {
        return offering(flag, message, List.of());
    }

    /** Refuses until the flag is given one of these values. */
    public static Refusal offering(Flag flag, String message, List<String> choices) {
        return new Refusal(flag, message, choices);
    }

    /** Refuses a flag's value, and puts the flag's name before the cause. */
    public static Refusal of(Flag flag, String cause) {
        return saying(flag, flag + ": " + cause);
    }

    /** Calls the library, and lays any argument that it refuses at this flag's door. */
    public static <T> T blaming(Flag flag, Supplier<T> call) {
        try {
            return call.get();
        } catch (IllegalArgumentException e) {
            throw of(flag, String.valueOf(e.getMessage()));
        }
    }

    /** Returns the values to choose from, if it is a matter of choosing. */
    public List<String> choices() {
        return List.of(choices);
    }

    /** Returns the flag to change. */
    public Flag flag() {
        return flag;
    }
}
