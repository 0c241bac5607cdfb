package org.winrate.app.problem;

import java.util.List;
import java.util.stream.Collectors;

/** How a message names a parameter or a command. */
public enum Wording {
    /** As in a terminal: {@code --order reverse}. */
    FLAGS,
    /** As on a page, by its field's label. */
    LABELS;

    public String of(Mentionable parameter) {
        Mention mention = parameter.mention();
        String value = mention.value();
        if (this == LABELS) {
            return '\u201C' + mention.label() + (value.isEmpty() ? "" : ": " + value) + '\u201D';
        }
        if (mention.name().equals(Mention.FILE)) {
            return value.isEmpty() ? "FILE" : quoted(looksLikeFlag(value) ? "./" + value : value);
        }
        return "--" + mention.name() + (value.isEmpty() ? "" : (looksLikeFlag(value) ? "=" : " ") + quoted(value));
    }

    public String of(Invocation other) {
        return this == LABELS ? '\u201C' + other.label() + '\u201D' : "'" + other.line() + "'";
    }

    /** A lone dash stands for standard input, and a dash before a digit is a minus sign. */
    private static boolean looksLikeFlag(String value) {
        return value.length() > 1 && value.charAt(0) == '-' && !value.matches("-[\\d.][\\d.,:%/eE+-]*");
    }

    /** Joins words into a line for a POSIX shell. */
    public static String forShell(List<String> words) {
        return words.stream().map(Wording::quoted).collect(Collectors.joining(" "));
    }

    /** Quotes a value for a POSIX shell, if it needs that. */
    private static String quoted(String value) {
        return value.matches("[\\w%+,./:=@-]+") ? value : "'" + value.replace("'", "'\\''") + "'";
    }
}
