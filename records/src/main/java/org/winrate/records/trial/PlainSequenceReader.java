package org.winrate.records.trial;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import org.winrate.records.cell.LabelVocabulary;
import org.winrate.records.common.CellText;
import org.winrate.records.common.OutcomeSymbol;
import org.winrate.records.common.ReaderOptions;
import org.winrate.records.common.Remarks;
import org.winrate.records.common.RowOrder;
import org.winrate.records.format.PlainSequenceFormat;

/** Reads the whole of a plain sequence of outcomes, after any titles, into a record. */
final class PlainSequenceReader implements SequenceScanner.Listener {
    private static final int MAX_TITLE_LENGTH = 1000;

    private final ParsedRecord record;

    private PlainSequenceReader(ParsedRecord record) {
        this.record = record;
    }

    static ParsedRecord read(Reader text, ReaderOptions options) throws IOException {
        return new ParsedRecord(options, "line").filledBy(record -> {
            LabelVocabulary vocabulary = new LabelVocabulary(options);
            PlainSequenceReader sequence = new PlainSequenceReader(record);
            BufferedReader buffered = new BufferedReader(text, 1 << 16);
            long firstLine = sequence.skipTitles(buffered, vocabulary);
            new SequenceScanner(vocabulary, firstLine, sequence).scan(buffered);
            record.reversed = options.order == RowOrder.REVERSE;
            record.meanings = vocabulary.meanings();
            record.remarks.add(
                    Remarks.note("Read a plain sequence, " + (record.reversed ? "from its end" : "in the order written")
                            + ": " + vocabulary.describe() + "."));
        });
    }

    /** Returns the number of the first line that is not a title. */
    private long skipTitles(BufferedReader text, LabelVocabulary vocabulary) throws IOException {
        for (long line = 1; ; line++) {
            text.mark(MAX_TITLE_LENGTH + 1);
            StringBuilder start = new StringBuilder();
            int c = text.read();
            for (; c >= 0 && c != '\n' && c != '\r' && start.length() < MAX_TITLE_LENGTH; c = text.read()) {
                start.append((char) c);
            }
            text.reset();
            String content = CellText.clean(start.toString());
            if ((c != '\n' && c != '\r')
                    || !(content.isEmpty()
                            || content.startsWith("#")
                            || PlainSequenceFormat.isTitle(content, vocabulary))) {
                return line;
            }
            if (text.readLine() != null && !content.isEmpty()) {
                leaveOut(line, content);
            }
        }
    }

    @Override
    public boolean outcome(long line, String text, OutcomeSymbol symbol) throws IOException {
        record.spool.add(0, symbol);
        if (record.auditLog.keepsEntries()) {
            record.auditLog.logTrial(line, text, 0, symbol);
        }
        return true;
    }

    @Override
    public void comment(long line) {
        leaveOut(line, "#");
    }

    private void leaveOut(long line, String content) {
        record.auditLog.leaveOut("of titles or comments", "line " + line, line, content);
    }
}
