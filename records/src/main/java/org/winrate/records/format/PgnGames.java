package org.winrate.records.format;

import java.io.IOException;
import java.io.Reader;
import java.nio.CharBuffer;
import java.util.EnumMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.winrate.records.common.Text;

/**
 * Steps through the games of a PGN file in one window of text. It reads their tags and their book moves, and passes over
 * the rest.
 */
public final class PgnGames {
    private static final int WINDOW = 1 << 16;

    /** A tag, and the few that show a game to start, must fit in this. */
    private static final int AHEAD = 1 << 12;

    /** Book moves have a comment each, so this many characters without one are past the book. */
    private static final int LONGEST_MOVE = 40;

    private static final Tag[] TAGS = Tag.values();
    private static final Pattern HEADER = Pattern.compile("\\[Event \".*\"]\\s++(?:\\[\\w++ \".*\"]\\s++){3}");

    private final Reader reader;
    private final char[] window = new char[WINDOW];
    private final Map<Tag, String> values = new EnumMap<>(Tag.class);
    private int at;
    private int end;
    private boolean drained;
    private long number;
    private long book;

    public PgnGames(Reader reader) {
        this.reader = reader;
    }

    /** Moves to the next game, and returns whether there is one. */
    public boolean next() throws IOException {
        while (true) {
            values.clear();
            skipToTag();
            if (at == end) {
                return false;
            }
            boolean any = false;
            while (readTag()) {
                any = true;
            }
            at += any ? 0 : 1;
            if (!get(Tag.WHITE).isEmpty()
                    || !get(Tag.RESULT).isEmpty()
                    || !get(Tag.EVENT).isEmpty()) {
                number++;
                readBook();
                return true;
            }
        }
    }

    /** Returns the game's place in the file, from 1. */
    public long number() {
        return number;
    }

    /** Returns a tag's value, or nothing if the game lacks it. */
    public String get(Tag tag) {
        return values.getOrDefault(tag, "");
    }

    /** Returns White's score in half points, or −1 if the game has no result. */
    public int whiteHalfPoints() {
        return switch (get(Tag.RESULT)) {
            case "1-0", "1:0" -> 2;
            case "0-1", "0:1" -> 0;
            case "1/2-1/2", "1/2", "\u00BD-\u00BD", "0.5-0.5" -> 1;
            default -> -1;
        };
    }

    /** Returns a hash of the starting position and the moves marked as book; 0 if there are neither. */
    public long opening() {
        return book * 1_000_003 + get(Tag.FEN).hashCode();
    }

    /** Fills the window so that it holds the next {@link #AHEAD} characters, if the text has them. */
    private void lookAhead() throws IOException {
        if (end - at >= AHEAD || drained) {
            return;
        }
        System.arraycopy(window, at, window, 0, end - at);
        end -= at;
        at = 0;
        while (end < AHEAD && !drained) {
            int got = reader.read(window, end, WINDOW - end);
            drained = got < 0;
            end += Math.max(got, 0);
        }
    }

    /** Moves to the next of three characters, or to the end of the text, where it returns 0. */
    private char seek(char one, char other, char third) throws IOException {
        do {
            for (int i = at; i < end; i++) {
                char c = window[i];
                if (c == one || c == other || c == third) {
                    at = i;
                    return c;
                }
            }
            at = end;
            lookAhead();
        } while (at < end);
        return 0;
    }

    private void skipToTag() throws IOException {
        for (char c = seek('[', '{', ';'); c == '{' || c == ';'; c = seek('[', '{', ';')) {
            if (c == ';') {
                seek('\n', '\r', '\r');
            }
            // A comment may hold anything. But a whole header in one is a game that was added to a file cut short.
            while (c == '{' && seek('}', '[', '[') == '[' && !isAtHeader()) {
                at++;
            }
        }
    }

    private boolean isAtHeader() throws IOException {
        lookAhead();
        return spells(at + 1, "Event ")
                && HEADER.matcher(CharBuffer.wrap(window, at, Math.min(AHEAD, end - at)))
                        .lookingAt();
    }

    private boolean spells(int from, String text) {
        int same = 0;
        while (same < text.length() && from + same < end && window[from + same] == text.charAt(same)) {
            same++;
        }
        return same == text.length();
    }

    /** Reads one more tag of this game. It returns false at anything else, and at a tag that the game already has. */
    private boolean readTag() throws IOException {
        for (lookAhead(); at < end && Text.isSpace(window[at]); lookAhead()) {
            at++;
        }
        int limit = Math.min(end, at + AHEAD);
        int name = at + 1;
        int open = name;
        while (open < limit && window[open] != '"' && window[open] != ']' && !isBreak(open)) {
            open++;
        }
        int close = open < limit && window[at] == '[' && window[open] == '"' ? closingQuote(open, limit) : -1;
        if (close < 0) {
            return false;
        }
        for (Tag tag : TAGS) {
            if (spells(name, tag.spelling()) && window[name + tag.spelling().length()] <= '"') {
                if (values.containsKey(tag)) {
                    return false;
                }
                String value = new String(window, open + 1, close - open - 1).strip();
                values.put(tag, value.indexOf('\\') < 0 ? value : value.replaceAll("\\\\([\"\\\\])", "$1"));
                break;
            }
        }
        at = close;
        seek(']', ']', ']');
        at++;
        return true;
    }

    /** Returns where a tag's value ends, or −1. Not every program escapes a quote, so it is the one before a bracket. */
    private int closingQuote(int open, int limit) {
        int quote = -1;
        for (int i = open + 1; i < limit && !isBreak(i); i++) {
            if (window[i] == ']' && quote >= 0) {
                return quote;
            }
            quote = window[i] == '"' ? i : window[i] == ' ' ? quote : -1;
        }
        return -1;
    }

    private boolean isBreak(int i) {
        return window[i] == '\n' || window[i] == '\r';
    }

    private void readBook() throws IOException {
        book = 0;
        while (true) {
            lookAhead();
            long hash = book;
            int i = at;
            for (; i < Math.min(end, at + LONGEST_MOVE) && window[i] != '{' && window[i] != '['; i++) {
                hash = window[i] <= ' ' ? hash : hash * 1_000_003 + window[i];
            }
            if (!spells(i, "{book}")) {
                return;
            }
            book = hash;
            at = i + "{book}".length();
        }
    }
}
