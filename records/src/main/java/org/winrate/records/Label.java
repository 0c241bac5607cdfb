package org.winrate.records;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One of the usual labels: its family, of which a record uses one, and what it says. */
record Label(Family family, Symbol symbol) {
    /** Labels that go together. */
    enum Family {
        GAME,
        COIN,
        TRUTH,
        NUMBER,
        /** Goes with any of the others. */
        ANY
    }

    static final Label MINUS_ONE = new Label(Family.NUMBER, Symbol.LOSS);
    static final Label HALF = new Label(Family.NUMBER, Symbol.TIE);

    private static final Map<String, Label> WORDS = new HashMap<>();
    private static final Pattern WHOLE = Pattern.compile("([-+\u2212\u2013]?)([01])(?:[.,]0++)?");
    private static final Pattern FRACTION = Pattern.compile("0?[.,]50*+|1[/\u2044]2");
    private static final String SCORE = "\\(?\\d++ ?[-:\u2013\u2014] ?\\d++\\)?";
    private static final Pattern WITH_SCORE = Pattern.compile(
            "(?:" + SCORE + "[ ,]*+)?([a-z]++)(?:[.!]|[ ,:-]*+" + SCORE + "(?:[ ,(/].*+|\\d?ot|so)?| ?\\([a-z]++\\))?");

    static {
        define(Family.GAME, Symbol.WIN, "w win won winner victory");
        define(Family.GAME, Symbol.LOSS, "l loss lost lose loser defeat");
        define(Family.GAME, Symbol.TIE, "d");
        define(Family.ANY, Symbol.TIE, "draw drawn drew tie tied push breakeven break-even scratch");
        define(Family.ANY, Symbol.LETTER_T, "t");
        define(Family.COIN, Symbol.WIN, "h head heads");
        define(Family.COIN, Symbol.LOSS, "tail tails");
        define(Family.TRUTH, Symbol.WIN, "true yes y success wahr vrai verdadero verdadeiro vero waar");
        define(Family.TRUTH, Symbol.LOSS, "false no n f failure fail falsch faux falso onwaar");
        WORDS.put("break even", new Label(Family.ANY, Symbol.TIE));
    }

    private static void define(Family family, Symbol symbol, String words) {
        Text.words(words).forEach(word -> WORDS.put(word, new Label(family, symbol)));
    }

    /** Returns the label that folded text is, or null. */
    static @Nullable Label of(String folded) {
        Label word = WORDS.get(folded);
        if (word != null) {
            return word;
        }
        Matcher whole = WHOLE.matcher(folded);
        if (whole.matches()) {
            boolean negative = !whole.group(1).isEmpty() && !whole.group(1).equals("+");
            return whole.group(2).equals("0")
                    ? new Label(Family.NUMBER, Symbol.ZERO)
                    : negative ? MINUS_ONE : new Label(Family.NUMBER, Symbol.WIN);
        }
        return FRACTION.matcher(folded).matches() ? HALF : WORDS.get(withoutScore(folded));
    }

    /** Returns the word of "w 5-2", or the text as it is. */
    static String withoutScore(String folded) {
        Matcher scored = WITH_SCORE.matcher(folded);
        return scored.matches() ? scored.group(1) : folded;
    }

    /** Returns whether folded text is a slip of the hand from win or loss, and so no title. */
    static boolean isNearMiss(String folded) {
        return Stream.of("win", "won", "loss", "lost", "draw", "heads", "tails").anyMatch(word -> {
            String extra = folded;
            int missing = 0;
            for (int i = 0; i < word.length(); i++) {
                int at = extra.indexOf(word.charAt(i));
                missing += at < 0 ? 1 : 0;
                extra = at < 0 ? extra : extra.substring(0, at) + extra.substring(at + 1);
            }
            return folded.startsWith(word.substring(0, 1)) && missing <= 1 && extra.length() <= 1;
        });
    }
}
