package org.winrate.records.trial;

import java.io.IOException;
import java.io.Reader;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.winrate.records.cell.LabelVocabulary;
import org.winrate.records.common.CellText;
import org.winrate.records.common.OutcomeSymbol;
import org.winrate.records.format.PlainSequenceFormat;

/**
 * Cuts text into outcomes, written as words ("win loss") or as strings of letters ("WLLW"), on lines of any length. Each
 * is passed on as soon as its word has ended.
 */
final class SequenceScanner {
    /** Receives what the text holds. */
    interface Listener {
        /** Returns whether more outcomes are wanted. */
        boolean outcome(long line, String text, OutcomeSymbol symbol) throws IOException;

        default void comment(long line) {}
    }

    /** A longer token can only be a string of letters, so it is read without waiting for its end. */
    private static final int MAX_WORD_LENGTH = 200;

    private static final int ASCII = 128;
    /** Made once, since a string of letters may have hundreds of millions. */
    private static final String[] LETTERS =
            IntStream.range(0, ASCII).mapToObj(Character::toString).toArray(String[]::new);

    private final LabelVocabulary vocabulary;
    private final Listener listener;
    private final StringBuilder token = new StringBuilder();
    private final @Nullable OutcomeSymbol[] symbolsByLetter = new OutcomeSymbol[ASCII];
    private long line;
    private boolean inLetterString;
    private boolean wantsMore = true;

    SequenceScanner(LabelVocabulary vocabulary, long firstLine, Listener listener) {
        this.vocabulary = vocabulary;
        this.line = firstLine;
        this.listener = listener;
    }

    /** Reads until the text ends or the listener has had enough. */
    void scan(Reader text) throws IOException {
        char[] buffer = new char[1 << 16];
        char previous = '\n';
        boolean inComment = false;
        for (int size = text.read(buffer); size >= 0; size = text.read(buffer)) {
            for (int i = 0; i < size; i++) {
                char c = buffer[i];
                if (c == '\n' || c == '\r') {
                    endToken();
                    line += previous == '\r' && c == '\n' ? 0 : 1;
                    inComment = false;
                } else if (c == '#' && (previous == '\n' || previous == '\r')) {
                    listener.comment(line);
                    inComment = true;
                } else if (!inComment) {
                    accept(c);
                }
                if (!wantsMore) {
                    return;
                }
                previous = c;
            }
        }
        endToken();
    }

    private void accept(char c) throws IOException {
        if (PlainSequenceFormat.isSeparator(c)) {
            endToken();
        } else if (inLetterString) {
            readLetter(c);
        } else if (token.append(c).length() > MAX_WORD_LENGTH) {
            endToken();
            inLetterString = true;
        }
    }

    private void endToken() throws IOException {
        if (token.length() == 1) {
            readLetter(token.charAt(0));
        } else if (token.length() > 1) {
            readWord(token.toString());
        }
        token.setLength(0);
        inLetterString = false;
    }

    private void readWord(String word) throws IOException {
        boolean numeric = CellText.hasDigit(word);
        long outcomeLetters = word.chars()
                .filter(c ->
                        isOutcomeLetter((char) c) || (!numeric && PlainSequenceFormat.isDash(Character.toString(c))))
                .count();
        boolean allLettersAreOutcomes = outcomeLetters == word.length();
        boolean isLetterString = word.length() > MAX_WORD_LENGTH
                || (allLettersAreOutcomes && (word.length() > 12 || !vocabulary.isSingleLabel(word)));
        if (!isLetterString) {
            wantsMore = listener.outcome(line, word, vocabulary.read(word, this::place));
            return;
        }
        for (int i = 0; i < word.length() && wantsMore; i++) {
            readLetter(word.charAt(i));
        }
    }

    private boolean isOutcomeLetter(char c) {
        return (c < ASCII && symbolsByLetter[c] != null) || vocabulary.knows(String.valueOf(c));
    }

    private void readLetter(char c) throws IOException {
        OutcomeSymbol symbol = c < ASCII ? symbolsByLetter[c] : null;
        if (symbol == null) {
            String text = String.valueOf(c);
            if (PlainSequenceFormat.isDash(text) && !vocabulary.isCustom(text)) {
                return;
            }
            symbol = vocabulary.read(text, this::place);
            if (c < ASCII) {
                symbolsByLetter[c] = symbol;
            }
        }
        wantsMore = listener.outcome(line, c < ASCII ? LETTERS[c] : String.valueOf(c), symbol);
    }

    private String place() {
        return "line " + line;
    }
}
