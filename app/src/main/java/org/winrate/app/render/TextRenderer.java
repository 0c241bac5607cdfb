package org.winrate.app.render;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.winrate.app.problem.Problem;
import org.winrate.app.problem.Wording;
import org.winrate.app.report.FollowUp;
import org.winrate.app.report.Report;
import org.winrate.app.report.TextTable;

/** Writes a report for a terminal: the answer, the warnings, an aligned table and the notes. */
public final class TextRenderer {
    private static final int MAX_ROWS_KEPT = 10_000;
    private static final String NOTE_INDENT = "  ";

    private TextRenderer() {}

    static void write(Report report, Writer out, int width) throws IOException {
        for (String paragraph : report.answer()) {
            out.write(wrap(paragraph, width));
        }
        for (Problem warning : report.warnings()) {
            out.write('\n' + wrap(warning.in(Wording.FLAGS), width));
        }
        if (!report.table().rows().isEmpty()) {
            out.write('\n');
            write(report.table(), out);
        }
        if (report.extras().followUp().isPresent()) {
            FollowUp next = report.extras().followUp().get();
            out.write('\n'
                    + wrap(next.introduction().in(Wording.FLAGS), width)
                    + wrap(Report.verbatim(next.line()), width));
        }
        out.flush();
        List<Problem> notes = report.notes();
        out.write(notes.isEmpty() ? "" : "\n");
        for (Problem note : notes) {
            // A note's later lines are indented, so that notes need no blank lines between them.
            out.write(wrap(note.in(Wording.FLAGS), width - NOTE_INDENT.length())
                            .stripTrailing()
                            .replace("\n", "\n" + NOTE_INDENT)
                    + '\n');
        }
    }

    /** Spells out control characters, so that text from a file cannot move the cursor or reverse a line. */
    public static String printable(String text) {
        StringBuilder safe = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean breaksOrReversesLine = (c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
            if (Character.isISOControl(c) || breaksOrReversesLine) {
                safe.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
            } else {
                safe.append(c);
            }
        }
        return safe.toString();
    }

    /** Breaks a paragraph into lines, unless it is {@linkplain Report#verbatim verbatim}. */
    public static String wrap(String paragraph, int width) {
        String text = printable(paragraph);
        StringBuilder lines = new StringBuilder();
        int start = 0;
        while (text.length() - start > width && !Report.isVerbatim(paragraph)) {
            int space = text.lastIndexOf(' ', start + width);
            int end = space > start ? space : text.indexOf(' ', start + 1);
            if (end < 0) {
                break;
            }
            lines.append(text, start, end).append('\n');
            start = end + 1;
        }
        return lines.append(text, start, text.length()).append('\n').toString();
    }

    private static void write(TextTable table, Writer out) throws IOException {
        boolean isListOfFacts = table.header().isEmpty();

        // A table formats a row each time that it is read. A short one is kept, and a long one is formatted twice.
        List<List<String>> rows = table.rows().size() <= MAX_ROWS_KEPT ? List.copyOf(table.rows()) : table.rows();
        int[] widths = new int[rows.get(0).size()];
        measure(table.header(), widths);
        rows.forEach(row -> measure(row, widths));
        if (!isListOfFacts) {
            out.write(line(table.header(), widths, table));
        }
        for (List<String> row : rows) {
            out.write(line(row, widths, table));
        }
    }

    private static void measure(List<String> cells, int[] widths) {
        for (int i = 0; i < cells.size(); i++) {
            widths[i] = Math.max(widths[i], printable(cells.get(i)).length());
        }
    }

    private static String line(List<String> cells, int[] widths, TextTable table) {
        StringBuilder line = new StringBuilder();
        for (int i = 0; i < cells.size(); i++) {
            String cell = printable(cells.get(i));
            String padding = " ".repeat(widths[i] - cell.length());
            line.append("  ").append(table.isWords(i) ? cell + padding : padding + cell);
        }
        return line.toString().stripTrailing() + '\n';
    }
}
