package org.winrate.records.common;

import java.util.Collection;
import java.util.Locale;
import java.util.stream.Collectors;

/** Formats counts, sizes and text from the file for use in a message. */
public final class MessageText {
    private static final int MAX_QUOTED_LENGTH = 40;
    private static final int MAX_NAME_LENGTH = 200;
    private static final int MAX_NAMES_LISTED = 40;

    private MessageText() {}

    public static String count(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }

    /** Adds a noun whose plural ends in s. */
    public static String count(long count, String noun) {
        return count(count) + " " + noun + (count == 1 ? "" : "s");
    }

    /** Formats a sum of money with two decimals, or with three significant digits if it is under 1. */
    public static String amount(double amount) {
        return String.format(Locale.ROOT, amount == 0 || Math.abs(amount) >= 1 ? "%,.2f" : "%.3g", amount);
    }

    /** Formats a size as a whole number of megabytes or gigabytes. */
    public static String size(long bytes) {
        return bytes >= 1 << 30 ? (bytes >> 30) + " GB" : (bytes >> 20) + " MB";
    }

    /** Puts a text in quotes, and shortens it if it is long. */
    public static String quote(String text) {
        return "'" + (text.length() > MAX_QUOTED_LENGTH ? text.substring(0, MAX_QUOTED_LENGTH) + "..." : text) + "'";
    }

    /** Lists names for the user to choose from. Only a very long name is shortened, since the user has to type one. */
    public static String quoteAll(Collection<String> names) {
        String listed = names.stream()
                .limit(MAX_NAMES_LISTED)
                .map(name -> name.length() > MAX_NAME_LENGTH ? quote(name) : "'" + name + "'")
                .collect(Collectors.joining(", "));
        return names.size() > MAX_NAMES_LISTED ? listed + ", ..." : listed;
    }

    public static UnreadableException cellTooLong(String place) {
        return new UnreadableException(place + ": a cell is past the limit of " + size(CellText.MAX_CELL_LENGTH)
                + "; look for a quote that is never closed");
    }
}
