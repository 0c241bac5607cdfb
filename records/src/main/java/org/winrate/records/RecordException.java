package org.winrate.records;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A record that cannot be read without guessing. The message gives the place, the cause and the mend. It calls each
 * option by its flag on the command line: {@code --column} is {@link RecordReader#withColumn}.
 */
public final class RecordException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final @Nullable String option;
    private final String[] choices;

    RecordException(String message) {
        this(message, null, List.of());
    }

    RecordException(String message, @Nullable String option, List<String> choices) {
        super(message);
        this.option = option;
        this.choices = choices.toArray(new String[0]);
    }

    /** Returns the flag that settles the matter, such as {@code --column}, if it is one of choosing. */
    public Optional<String> option() {
        return Optional.ofNullable(option);
    }

    /** Returns the values to choose from for {@link #option()}. */
    public List<String> choices() {
        return List.of(choices);
    }
}
