package org.winrate.records.cell;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.winrate.records.common.Symbol;
import org.winrate.records.common.Text;
import org.winrate.records.common.Words;

/** One of the usual labels: its family, of which a record uses one, and what it says. */
public record Label(Family family, Symbol symbol) {
    /** Labels that go together. */
    public enum Family {
        GAME,
        COIN,
        TRUTH,
        NUMBER,
        /** Goes with any of the others. */
        ANY
    }

    private static final Label MINUS_ONE = new Label(Family.NUMBER, Symbol.LOSS);
    private static final Label HALF = new Label(Family.NUMBER, Symbol.TIE);

    private static final Words LISTS = new Words("labels");
    private static final Set<String> OFTEN_MISTYPED = LISTS.list("often-mistyped");
    private static final Map<String, Label> WORDS = new HashMap<>();
    private static final Pattern WHOLE = Pattern.compile("([-+\u2212\u2013]?)([01])(?:[.,]0++)?");
    private static final Pattern FRACTION = Pattern.compile("0?[.,]50*+|1[/\u2044]2");
    private static final String SCORE = "\\(?\\d++ ?[-:\u2013\u2014] ?\\d++\\)?";
    private static final Pattern WITH_SCORE = Pattern.compile(
            "(?:" + SCORE + "[ ,]*+)?([a-z]++)(?:[.!]|[ ,:-]*+" + SCORE + "(?:[ ,(/].*+|\\d?ot|so)?| ?\\([a-z]++\\))?");

    static {
        define(Family.GAME, Symbol.WIN);
        define(Family.GAME, Symbol.LOSS);
        define(Family.GAME, Symbol.TIE);
        define(Family.ANY, Symbol.TIE);
        define(Family.ANY, Symbol.LETTER_T);
        define(Family.COIN, Symbol.WIN);
        define(Family.COIN, Symbol.LOSS);
        define(Family.TRUTH, Symbol.WIN);
        define(Family.TRUTH, Symbol.LOSS);
    }

    private static void define(Family family, Symbol symbol) {
        LISTS.list((family + "." + symbol).toLowerCase(Locale.ROOT))
                .forEach(word -> WORDS.put(word, new Label(family, symbol)));
    }

    /** Returns the label that folded text is, or null. */
    public static @Nullable Label of(String folded) {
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
    public static String withoutScore(String folded) {
        if (!Text.hasLetter(folded)) {
            return folded;
        }
        Matcher scored = WITH_SCORE.matcher(folded);
        return scored.matches() ? scored.group(1) : folded;
    }

    /** Returns whether folded text is a slip of the hand from win or loss, and so no title. */
    public static boolean isNearMiss(String folded) {
        return OFTEN_MISTYPED.stream().anyMatch(word -> {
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
