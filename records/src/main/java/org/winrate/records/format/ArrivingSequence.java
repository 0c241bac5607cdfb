package org.winrate.records.format;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.winrate.records.cell.ColumnName;
import org.winrate.records.cell.LabelVocabulary;
import org.winrate.records.cell.ParsedAmount;
import org.winrate.records.cell.StandardLabel;
import org.winrate.records.common.CellText;
import org.winrate.records.common.ReaderOptions;
import org.winrate.records.common.RowOrder;

/**
 * Tells whether a stream that has not ended holds a plain sequence of outcomes. It reads no more than it must, because the
 * next line may be minutes away. Anything that could be the start of a table is not taken for a sequence.
 */
public final class ArrivingSequence {
    private static final int MAX_HEAD_BYTES = 4096;
    private static final Pattern TABLE_MARK = Pattern.compile("[,;|\\t]|^[<{\\[]");
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    /**
     * Where the outcomes begin.
     *
     * @param bytes the length of what comes before them
     * @param line the number of their line, counting from 1
     */
    public record Start(int bytes, int line) {}

    private enum Finding {
        AT_FIRST_LINE,
        AFTER_TITLE,
        NO_SEQUENCE,
        TOO_EARLY
    }

    private final LabelVocabulary vocabulary;

    private ArrivingSequence(ReaderOptions options) {
        this.vocabulary = new LabelVocabulary(options);
    }

    /** Returns where the sequence starts, if it is one. The stream is left where it was. */
    public static Optional<Start> find(BufferedInputStream bytes, ReaderOptions options) throws IOException {
        if (options.needsTable()
                || !options.namedColumns().isEmpty()
                || options.encoding != null
                || options.order == RowOrder.REVERSE) {
            return Optional.empty();
        }
        ArrivingSequence sequence = new ArrivingSequence(options);
        byte[] head = new byte[MAX_HEAD_BYTES];
        bytes.mark(MAX_HEAD_BYTES + 1);
        Finding finding = Finding.TOO_EARLY;
        String text = "";
        for (int size = 0; finding == Finding.TOO_EARLY && size < head.length; ) {
            int read = bytes.read(head, size, head.length - size);
            if (read < 0) {
                break;
            }
            size += read;
            text = new String(head, 0, size, StandardCharsets.UTF_8);
            finding = sequence.judge(text, size == head.length);
        }
        bytes.reset();
        return switch (finding) {
            case AT_FIRST_LINE -> Optional.of(startAfter(text.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : ""));
            case AFTER_TITLE -> Optional.of(startAfter(throughTitle(text)));
            case NO_SEQUENCE, TOO_EARLY -> Optional.empty();
        };
    }

    private static Start startAfter(String skipped) {
        return new Start(
                skipped.getBytes(StandardCharsets.UTF_8).length,
                1 + (int) skipped.chars().filter(c -> c == '\n').count());
    }

    private static String throughTitle(String text) {
        int end = 0;
        while (!hasContent(text.substring(end, text.indexOf('\n', end)))) {
            end = text.indexOf('\n', end) + 1;
        }
        return text.substring(0, text.indexOf('\n', end) + 1);
    }

    private static boolean hasContent(String line) {
        String content = CellText.clean(line);
        return !content.isEmpty() && !content.startsWith("#");
    }

    private Finding judge(String head, boolean isFull) {
        if (head.contains("\uFFFD") && head.indexOf('\uFFFD') < head.length() - 1) {
            return Finding.NO_SEQUENCE;
        }
        String endedLines = head.substring(0, head.lastIndexOf('\n') + 1);
        List<String> lines = Stream.of(endedLines.split("\n", -1))
                .filter(ArrivingSequence::hasContent)
                .map(CellText::clean)
                .toList();
        if (lines.isEmpty()) {
            // Outcomes may all be on one line. Its last word counts only if it has ended, or is too long to be a word.
            String rest = head.substring(endedLines.length());
            boolean wordHasEnded = isFull || (!rest.isEmpty() && CellText.isSpace(rest.charAt(rest.length() - 1)));
            return wordHasEnded && hasContent(rest) && areLabels(words(rest))
                    ? Finding.AT_FIRST_LINE
                    : Finding.TOO_EARLY;
        }
        String first = lines.get(0);
        if (lines.size() > 1 && isHeader(first, lines.get(1))) {
            return Finding.AFTER_TITLE;
        }
        if (areLabels(words(first)) || isOtherLabel(first)) {
            return Finding.AT_FIRST_LINE;
        }
        // Any other text before the outcomes may be a failure, such as "Timeout". It is left in, and so is refused.
        for (String line : lines) {
            if (isOneOutcome(words(line))) {
                return Finding.AT_FIRST_LINE;
            }
            if (mayStartATable(line)) {
                return Finding.NO_SEQUENCE;
            }
        }
        return Finding.TOO_EARLY;
    }

    private static List<String> words(String line) {
        return PlainSequenceFormat.tokens(CellText.clean(line));
    }

    private static boolean mayStartATable(String line) {
        return TABLE_MARK.matcher(line).find()
                || ParsedAmount.parse(line) != null
                || ColumnName.of(line).role() == ColumnName.Role.PROFIT;
    }

    /** Returns whether a line names a single column of outcomes. "Passed" does so above "true", but not above "failed". */
    private boolean isHeader(String line, String next) {
        if (words(line).size() != 1 || !isOneOutcome(words(next))) {
            return false;
        }
        return StandardLabel.isAlsoAName(CellText.fold(line))
                ? !StandardLabel.isAlsoAName(CellText.fold(next)) && !vocabulary.isCustom(next)
                : !vocabulary.knows(line) && namesOutcomes(line);
    }

    private static boolean namesOutcomes(String line) {
        ColumnName name = ColumnName.of(line);
        return (name.role() == ColumnName.Role.OUTCOME && !name.isNegative()) || name.mentions(ColumnName.Topic.STATUS);
    }

    /** Returns whether a line is one word that the caller's lone * takes. */
    private boolean isOtherLabel(String line) {
        return vocabulary.takesOtherLabels()
                && words(line).size() == 1
                && !mayStartATable(line)
                && !namesOutcomes(line);
    }

    private boolean isOneOutcome(List<String> words) {
        return words.size() == 1 && (vocabulary.isSingleLabel(words.get(0)) || areLabels(words));
    }

    /** Numbers do not count here, since "1,0" may be a row's number and its outcome, and "110" a profit. */
    private boolean areLabels(List<String> words) {
        return !words.isEmpty()
                && words.stream()
                        .allMatch(word -> !CellText.hasDigit(word) && PlainSequenceFormat.isOutcome(word, vocabulary));
    }
}
