package org.winrate.app.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Something to tell the user beside an answer, or in place of one. It is made from parts: a {@link Mentionable} or an
 * {@link Invocation} is left for the front to word, a list is spliced in, and anything else is text.
 *
 * @param parts strings, mentions and invocations
 */
public record Problem(Kind kind, List<Object> parts) {
    /** How much it matters. */
    public enum Kind {
        /** There is no answer. */
        REFUSAL,
        /** The answer may not mean what it seems to. It is shown before the figures. */
        WARNING,
        /** What was assumed, or how to go on. */
        NOTE
    }

    public Problem {
        parts = flat(parts).toList();
    }

    public static Problem warning(Object... parts) {
        return new Problem(Kind.WARNING, List.of(parts));
    }

    public static Problem note(Object... parts) {
        return new Problem(Kind.NOTE, List.of(parts));
    }

    private static Stream<Object> flat(Object part) {
        if (part instanceof List<?> list) {
            return list.stream().flatMap(Problem::flat);
        }
        return Stream.of(
                part instanceof Mentionable parameter
                        ? parameter.mention()
                        : part instanceof Invocation ? part : part.toString());
    }

    /** Joins parts as a sentence does: "a, b or c". */
    public static List<Object> listed(List<?> parts, String conjunction) {
        List<Object> joined = new ArrayList<>();
        for (int i = 0; i < parts.size(); i++) {
            joined.add(i == 0 ? "" : i < parts.size() - 1 ? ", " : " " + conjunction + " ");
            joined.add(parts.get(i));
        }
        return joined;
    }

    public String in(Wording wording) {
        return parts.stream()
                .map(part -> part instanceof Mention mention
                        ? wording.of(mention)
                        : part instanceof Invocation other ? wording.of(other) : part.toString())
                .collect(Collectors.joining("", kind == Kind.WARNING ? "Warning: " : "", ""));
    }
}
