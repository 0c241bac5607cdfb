package org.winrate.records.trial;

import java.util.List;
import org.winrate.records.common.Remarks;
import org.winrate.records.common.Text;
import org.winrate.records.common.Unreadable;
import org.winrate.records.format.Row;
import org.winrate.records.layout.Layout;
import org.winrate.records.remark.Setting;

/** The column that a scoring reads, as its messages speak of it. */
record ReadColumn(int index, String title) {
    ReadColumn(Layout layout, int index) {
        this(index, layout.title(index));
    }

    String quoted() {
        return Text.quote(title);
    }

    /** Says how to leave out the rows that have this cell. */
    Object dropping(String cell) {
        return List.of(
                ", or leave its row out with ",
                Remarks.set(Setting.WHERE, cell.length() > 40 ? "" : title + "!=" + cell));
    }

    Unreadable notANumber(Row row) {
        String cell = row.cell(index);
        return new Unreadable(
                row.place() + ": " + Text.quote(cell) + " in column " + quoted()
                        + " is not an amount; mend it, count it with ",
                Setting.TIE,
                dropping(cell));
    }

    Unreadable nothingRead(String leftOut) {
        return new Unreadable("no row has an outcome in column " + quoted() + ". " + leftOut);
    }
}
