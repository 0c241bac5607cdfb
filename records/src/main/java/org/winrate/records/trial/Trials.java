package org.winrate.records.trial;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.winrate.records.common.Options;
import org.winrate.records.common.Remarks;
import org.winrate.records.common.Symbol;
import org.winrate.records.common.Text;
import org.winrate.records.format.Book;
import org.winrate.records.format.Content;
import org.winrate.records.format.Document;
import org.winrate.records.layout.Sheets;
import org.winrate.records.remark.Remark;
import org.winrate.records.remark.Setting;

/**
 * A record that has been read to its end.
 *
 * @param meanings what each symbol has turned out to be, in the order of {@link Symbol}: a win, a loss or a tie
 */
public record Trials(
        Spool spool, List<Symbol> meanings, boolean reversed, List<String> groups, Sizes sizes, List<Remark> remarks) {
    /** Takes a document through every stage. The spool is the caller's to close. */
    public static Trials read(Document document, Options options, Spool spool) throws IOException {
        Content content = document.content();
        List<Remark> remarks = new ArrayList<>();
        Trials trials;
        if (content instanceof Content.Sequence sequence) {
            trials = PlainSequence.read(sequence.text(), options, spool);
        } else if (content instanceof Book book) {
            String sheet = Sheets.best(book, options);
            trials = new TableRecord(book.open(sheet), options, spool).read();
            if (book.names().size() > 1) {
                remarks.add(Remarks.note(
                        "The table read was " + Text.quote(sheet) + ", of " + Text.quoteAll(book.names()) + " (",
                        Setting.SHEET,
                        " chooses)."));
            }
        } else {
            trials = new TableRecord(((Content.OneTable) content).table(), options, spool).read();
        }
        remarks.addAll(0, trials.remarks);
        remarks.addAll(document.remarks());
        return new Trials(spool, trials.meanings, trials.reversed, trials.groups, trials.sizes, List.copyOf(remarks));
    }
}
