package org.winrate.records.common;

import java.util.Locale;
import java.util.function.Predicate;

/** Keeps the rows whose cell matches a pattern, or those whose cell does not. Case is ignored, and * is any text. */
public record Filter(String column, String pattern, boolean keepsMatches) {
    public Predicate<String> test() {
        String[] pieces = pattern.strip().toLowerCase(Locale.ROOT).split("\\*", -1);
        return cell -> matches(cell.toLowerCase(Locale.ROOT), pieces) == keepsMatches;
    }

    private static boolean matches(String text, String[] pieces) {
        int last = pieces.length - 1;
        if (last == 0 || !text.startsWith(pieces[0])) {
            return last == 0 && text.equals(pieces[0]);
        }
        int at = pieces[0].length();
        for (int i = 1; i < last; i++) {
            at = text.indexOf(pieces[i], at);
            if (at < 0) {
                return false;
            }
            at += pieces[i].length();
        }
        return text.endsWith(pieces[last]) && text.length() - pieces[last].length() >= at;
    }

    @Override
    public String toString() {
        return column + (keepsMatches ? "=" : "!=") + pattern;
    }
}
