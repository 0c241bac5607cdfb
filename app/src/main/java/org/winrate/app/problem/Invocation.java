package org.winrate.app.problem;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Another command, as a message points to it.
 *
 * @param label what a page calls it
 */
public record Invocation(String command, String label, List<Mention> settings) {
    public static Invocation of(String command, String label) {
        return new Invocation(command, label, List.of());
    }

    public Invocation with(List<Mention> more) {
        return new Invocation(
                command, label, Stream.concat(settings.stream(), more.stream()).toList());
    }

    /** Returns it for a POSIX shell. */
    public String line() {
        return "winrate " + command
                + settings.stream()
                        .map(setting -> " " + Wording.FLAGS.of(setting))
                        .collect(Collectors.joining());
    }
}
