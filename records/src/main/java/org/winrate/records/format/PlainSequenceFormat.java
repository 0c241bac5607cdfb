package org.winrate.records.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.winrate.records.cell.ColumnName;
import org.winrate.records.cell.LabelVocabulary;
import org.winrate.records.cell.ParsedAmount;
import org.winrate.records.cell.StandardLabel;
import org.winrate.records.common.CellText;
import org.winrate.records.common.ReaderOptions;

/**
 * A plain sequence of outcomes, such as WLLW or "win, loss, win". Its first lines tell it from a table.
 *
 * <p>A <i>letter string</i> is a token in which each letter is an outcome, such as WWLW or H-T-T.
 */
public final class PlainSequenceFormat implements FileFormat {
    private static final Pattern CELL_BREAK = Pattern.compile("[,;\\t|]");
    private static final int MAX_TITLES = 10;
    private static final int MAX_LINES = 200;
    private static final int MAX_TOKENS = 200;

    /** A grid at least this wide is a sequence wrapped into lines. A narrower one may be columns side by side. */
    private static final int MIN_WRAPPED_WIDTH = 5;

    @Override
    public Optional<FileContent> open(PeekableInput input, ReaderOptions options) throws IOException {
        return !options.needsTable() && looksLikeSequence(input.head(), options)
                ? Optional.of(new FileContent.Sequence(input.text()))
                : Optional.empty();
    }

    public static boolean isSeparator(char c) {
        return switch (c) {
            case ',', ';', '|', '"', '\'', '[', ']', '\u2018', '\u2019', '\u201C', '\u201D' -> true;
            default -> CellText.isSpace(c);
        };
    }

    /** Returns whether a token is only a mark between outcomes, as in "W - L". */
    public static boolean isDash(String token) {
        return token.length() == 1 && "-/.\u2013\u2014\u2022".contains(token);
    }

    private static boolean looksLikeSequence(String head, ReaderOptions options) {
        LabelVocabulary vocabulary = new LabelVocabulary(options);
        List<String> lines = head.lines()
                .map(CellText::clean)
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .limit(MAX_LINES)
                .toList();
        int titles = (int) lines.stream()
                .limit(MAX_TITLES)
                .takeWhile(line -> isTitle(line, vocabulary))
                .count();
        List<String> body = lines.subList(titles, lines.size());
        List<List<String>> tokens =
                body.stream().map(PlainSequenceFormat::tokens).toList();
        if (body.isEmpty() || !areOutcomes(tokens, vocabulary)) {
            return false;
        }
        if (!options.namedColumns().isEmpty()) {
            return options.readsAllCells() && options.namedColumns().size() == 1;
        }
        String title = titles > 0 ? lines.get(titles - 1) : "";
        return tokens.stream().allMatch(line -> line.size() == 1)
                ? hasLetterStrings(
                        title, tokens.stream().map(line -> line.get(0)).toList(), vocabulary)
                : !isGrid(title, body);
    }

    /**
     * Returns whether some of the tokens are letter strings. If none is, a file with one token on each line is a table
     * of one column. A profit such as 110 must not be taken for a letter string.
     */
    private static boolean hasLetterStrings(String title, List<String> tokens, LabelVocabulary vocabulary) {
        return tokens.stream().anyMatch(token -> !vocabulary.isSingleLabel(token) && isOutcome(token, vocabulary))
                && ColumnName.of(title).role() != ColumnName.Role.PROFIT
                && tokens.stream().map(ParsedAmount::parse).noneMatch(amount -> amount != null && amount.sign() < 0);
    }

    /** Returns whether the lines are columns side by side: a header names them, or there are only a few. */
    private static boolean isGrid(String title, List<String> body) {
        int cells = countCells(body.get(0));

        ToIntFunction<String> width = cells > 1
                ? PlainSequenceFormat::countCells
                : line -> tokens(line).size();
        int firstWidth = width.applyAsInt(body.get(0));
        boolean narrow = firstWidth < MIN_WRAPPED_WIDTH
                && body.size() > 1
                && body.stream().allMatch(line -> width.applyAsInt(line) == firstWidth);
        boolean hasHeader = width.applyAsInt(title) == firstWidth;
        return cells > 1 ? hasHeader || narrow : hasHeader && narrow;
    }

    /** Returns whether a line is a title: it has a real word, and fewer than half of its tokens are outcomes. */
    public static boolean isTitle(String line, LabelVocabulary vocabulary) {
        List<String> tokens = tokens(line);
        long outcomes = tokens.stream()
                .filter(token -> isOutcome(token, vocabulary) && ParsedAmount.parse(token) == null)
                .count();
        return 2 * outcomes < tokens.size()
                && tokens.stream()
                        .anyMatch(token -> token.matches(".*\\p{L}{2}.*")
                                && !isOutcome(token, vocabulary)
                                && !StandardLabel.isMistyped(CellText.fold(token)));
    }

    /**
     * Returns whether the tokens are outcomes. A few typing errors are allowed, so that they can be refused later with
     * their line, but a whole column of something else is not.
     */
    private static boolean areOutcomes(List<List<String>> lines, LabelVocabulary vocabulary) {
        int[] known = new int[MAX_TOKENS];
        int[] unknown = new int[MAX_TOKENS];
        int tokens = lines.stream().mapToInt(List::size).sum();
        int allUnknown = 0;
        for (List<String> line : lines) {
            for (int i = 0; i < line.size(); i++) {
                boolean isKnown = isOutcome(line.get(i), vocabulary);
                (isKnown ? known : unknown)[i]++;
                allUnknown += isKnown ? 0 : 1;
            }
            if (3 * allUnknown >= tokens) {
                return false;
            }
        }
        return IntStream.range(0, MAX_TOKENS).noneMatch(i -> unknown[i] > Math.max(1, known[i]));
    }

    static boolean isOutcome(String token, LabelVocabulary vocabulary) {
        return vocabulary.knows(token)
                || isLetterString(token, vocabulary, token.length() < 5 || ParsedAmount.parse(token) != null ? 1 : 0.8);
    }

    /** Returns whether at least this share of the characters are outcomes, as in WWLW or H-T-T. */
    private static boolean isLetterString(String token, LabelVocabulary vocabulary, double share) {
        String start = token.substring(0, Math.min(token.length(), MAX_TOKENS));
        String letters = CellText.hasDigit(start)
                ? start
                : start.replace("-", "").replace("/", "").replace(".", "");
        boolean lowerCase = !letters.equals(letters.toUpperCase(Locale.ROOT));
        // Many short words are nearly letter strings, so a typing error is allowed only in capitals or a long token.
        double neededShare = lowerCase && letters.length() < 12 ? 1 : share;
        int possibleOutcomes = letters.length();
        for (int i = 0; i < letters.length() && possibleOutcomes >= neededShare * letters.length(); i++) {
            possibleOutcomes -= vocabulary.knows(letters.substring(i, i + 1)) ? 0 : 1;
        }
        return !letters.isEmpty() && possibleOutcomes >= neededShare * letters.length();
    }

    static List<String> tokens(String line) {
        List<String> tokens = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= line.length() && tokens.size() < MAX_TOKENS; i++) {
            if (i == line.length() || isSeparator(line.charAt(i))) {
                if (i > start && !isDash(line.substring(start, i))) {
                    tokens.add(line.substring(start, Math.min(i, start + MAX_TOKENS)));
                }
                start = i + 1;
            }
        }
        return tokens;
    }

    private static int countCells(String line) {
        return CELL_BREAK.split(line, -1).length;
    }
}
