package org.winrate.records.layout;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import org.winrate.records.common.Options;
import org.winrate.records.common.Text;
import org.winrate.records.common.Unreadable;
import org.winrate.records.format.Book;
import org.winrate.records.remark.Setting;

/** Chooses among the tables of a book. */
public final class Sheets {
    private Sheets() {}

    /** Returns the name of the table that most plainly holds outcomes. */
    public static String best(Book book, Options options) throws IOException {
        List<String> sheets = allowed(book, options);
        if (sheets.size() > 1) {
            TreeMap<Integer, List<String>> ranked = new TreeMap<>();
            for (String sheet : sheets) {
                ranked.computeIfAbsent(OutcomeColumn.rank(book.open(sheet), options), rank -> new ArrayList<>())
                        .add(sheet);
            }
            sheets = ranked.firstEntry().getValue();
        }
        if (sheets.size() > 1) {
            throw new Unreadable(
                            "the outcomes could be in any of " + Text.quoteAll(sheets) + "; choose one with ",
                            Setting.SHEET)
                    .offering(Setting.SHEET, sheets);
        }
        return sheets.get(0);
    }

    /** Returns the table that the caller named, or else the visible ones. */
    public static List<String> allowed(Book book, Options options) {
        String wanted = options.sheet();
        List<String> names = book.names().stream()
                .filter(name ->
                        wanted == null ? book.isVisible(name) : Text.fold(name).equals(Text.fold(wanted)))
                .toList();
        if (names.isEmpty()) {
            Unreadable refusal = wanted == null
                    ? new Unreadable("it has no rows of outcomes")
                    : new Unreadable(
                            "it has no sheet " + Text.quote(wanted) + "; give ",
                            Setting.SHEET,
                            " one of " + Text.quoteAll(book.names()));
            throw refusal.offering(Setting.SHEET, book.names());
        }
        return names;
    }
}
