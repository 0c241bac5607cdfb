package org.winrate.records.cell;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.winrate.records.common.Glob;
import org.winrate.records.common.Options;
import org.winrate.records.common.Remarks;
import org.winrate.records.common.Symbol;
import org.winrate.records.common.Text;
import org.winrate.records.common.Unreadable;
import org.winrate.records.remark.Setting;

/** Reads labels, the usual ones and the caller's, and remembers enough to settle T and 0 at the end. */
public final class Vocabulary {
    private static final int MAX_LABEL = 200;
    private static final int MAX_REMEMBERED = 4096;
    private static final int MAX_SPELLINGS = 4;
    private static final List<Object> MEND =
            List.of("; say what it means with ", Setting.WIN, ", ", Setting.LOSS, " or ", Setting.TIE);

    private final Map<String, Symbol> custom = new HashMap<>();
    private final Map<Glob, Symbol> patterns = new LinkedHashMap<>();
    private final boolean overruled;
    private final boolean tosses;
    private final Map<String, Boolean> known = new HashMap<>();
    private final Map<String, Symbol> remembered = new HashMap<>();
    private final Map<Symbol, Map<String, String>> spellings = new EnumMap<>(Symbol.class);
    private Label.Family family = Label.Family.ANY;
    private String firstOfFamily = "";
    private boolean sawMinusOne;
    private boolean sawHalf;

    /** The advice on how to leave a row out, given its cell. */
    private final Function<String, Object> dropping;

    public Vocabulary(Options options) {
        this(options, cell -> "");
    }

    public Vocabulary(Options options, Function<String, Object> dropping) {
        this.dropping = dropping;
        this.tosses = options.tosses;
        options.labels.forEach((meaning, labels) -> labels.forEach(label -> {
            Symbol other = custom.put(Text.fold(label), meaning);
            if (other != null && other != meaning) {
                throw new Unreadable(
                        Text.quote(label) + " is given two meanings; keep it in one of ",
                        Setting.WIN,
                        ", ",
                        Setting.LOSS,
                        " and ",
                        Setting.TIE);
            }
        }));
        custom.forEach((label, meaning) -> {
            if (label.contains("*") && label.length() > 1) {
                patterns.put(new Glob(label), meaning);
            }
        });
        this.overruled = custom.entrySet().stream().anyMatch(entry -> contradicts(entry.getKey(), entry.getValue()));
    }

    private static boolean contradicts(String text, Symbol meaning) {
        Label usual = Label.of(text);
        if (usual == null || meaning == Symbol.TIE) {
            return false;
        }
        return switch (usual.symbol()) {
            case WIN -> meaning != Symbol.WIN;
            case LOSS, ZERO, LETTER_T -> meaning != Symbol.LOSS;
            case TIE -> false;
        };
    }

    /** Returns whether the caller named a win or a loss, so that numbers are labels and not profits. */
    public boolean namesOutcomes() {
        return custom.containsValue(Symbol.WIN) || custom.containsValue(Symbol.LOSS);
    }

    public boolean hasCustom() {
        return !custom.isEmpty();
    }

    public boolean isCustom(String text) {
        return !custom.isEmpty() && text.length() <= MAX_LABEL && customMeaning(Text.fold(text)) != null;
    }

    public boolean knows(String text) {
        Boolean verdict = known.get(text);
        if (verdict == null) {
            verdict = text.length() <= MAX_LABEL && (isCustom(text) || Label.of(Text.fold(text)) != null);
            if (known.size() < MAX_REMEMBERED && text.length() <= MAX_LABEL) {
                known.put(text, verdict);
            }
        }
        return verdict;
    }

    private @Nullable Symbol customMeaning(String folded) {
        Symbol exact = custom.containsKey(folded) ? custom.get(folded) : custom.get(Label.withoutScore(folded));
        return exact != null ? exact : matching(folded).findFirst().orElse(null);
    }

    private Stream<Symbol> matching(String folded) {
        return patterns.entrySet().stream()
                .filter(pattern -> pattern.getKey().test(folded))
                .map(Map.Entry::getValue)
                .distinct();
    }

    /**
     * A code such as 1 or H means what the file's author chose. Once the caller has given another label that meaning,
     * it is as likely to be the opposite.
     */
    private boolean wouldMerge(Label usual, String folded) {
        boolean code =
                usual.family() == Label.Family.NUMBER || (folded.length() == 1 && usual.family() != Label.Family.GAME);
        Symbol meaning = usual.symbol() == Symbol.ZERO ? Symbol.LOSS : usual.symbol();
        return code
                && meaning != Symbol.TIE
                && custom.entrySet().stream()
                        .anyMatch(given -> given.getValue() == meaning && Label.of(given.getKey()) == null);
    }

    /** Reads one outcome, or refuses it at its place. */
    public Symbol read(String text, Supplier<String> place) {
        Symbol symbol = remembered.get(text);
        if (symbol == null) {
            symbol = learn(text, place);
            if (remembered.size() < MAX_REMEMBERED) {
                remembered.put(text, symbol);
            }
        }
        return symbol;
    }

    private Symbol learn(String text, Supplier<String> place) {
        String folded = text.length() <= MAX_LABEL ? Text.fold(text) : "";
        Label usual = Label.of(folded);
        Symbol meaning = customMeaning(folded);
        if (!custom.containsKey(folded) && matching(folded).count() > 1) {
            throw new Unreadable(
                    place.get() + ": " + Text.quote(text) + " matches labels with different meanings", MEND);
        }
        Symbol symbol;
        if (meaning != null) {
            symbol = meaning;
            family = usual != null && family == Label.Family.ANY && !overruled ? usual.family() : family;
        } else if (usual == null || (overruled && usual.symbol() != Symbol.TIE && usual.symbol() != Symbol.LETTER_T)) {
            throw new Unreadable(
                    place.get() + ": " + Text.quote(text) + " is not a known outcome", MEND, dropping.apply(text));
        } else if (wouldMerge(usual, folded)) {
            throw new Unreadable(
                    place.get() + ": " + Text.quote(text)
                            + " is not among the labels given, and its usual meaning is taken",
                    MEND,
                    ", each of which takes a list");
        } else {
            join(usual, text, place);
            symbol = usual.symbol();
        }
        Map<String, String> seen = spellings.computeIfAbsent(symbol, unseen -> new LinkedHashMap<>());
        if (seen.size() < MAX_SPELLINGS) {
            seen.putIfAbsent(Label.withoutScore(folded), text);
        }
        return symbol;
    }

    private void join(Label label, String text, Supplier<String> place) {
        sawMinusOne |= label.family() == Label.Family.NUMBER && label.symbol() == Symbol.LOSS;
        sawHalf |= label.family() == Label.Family.NUMBER && label.symbol() == Symbol.TIE;
        if (label.family() == Label.Family.ANY) {
            return;
        }
        if (family == Label.Family.ANY || firstOfFamily.isEmpty()) {
            family = label.family();
            firstOfFamily = text;
        }
        if (family != label.family() || (sawMinusOne && sawHalf)) {
            throw new Unreadable(
                    place.get() + ": " + Text.quote(text) + " does not go with the labels before it, such as "
                            + Text.quote(firstOfFamily),
                    MEND);
        }
    }

    /** Returns what each symbol has turned out to mean, in the order of {@link Symbol}. */
    public List<Symbol> meanings() {
        return Stream.of(Symbol.values()).map(this::meaning).toList();
    }

    private Symbol meaning(Symbol symbol) {
        return switch (symbol) {
            case WIN, LOSS, TIE -> symbol;
            case ZERO -> sawMinusOne ? Symbol.TIE : Symbol.LOSS;
            case LETTER_T -> spellings.containsKey(symbol) ? meaningOfT() : Symbol.TIE;
        };
    }

    private Symbol meaningOfT() {
        return switch (tosses && family == Label.Family.ANY ? Label.Family.COIN : family) {
            case COIN -> Symbol.LOSS;
            case TRUTH -> Symbol.WIN;
            case GAME -> Symbol.TIE;
            case NUMBER, ANY ->
                throw new Unreadable(
                        "T could be tails or a tie here; add ",
                        Remarks.set(Setting.LOSS, "T"),
                        " or ",
                        Remarks.set(Setting.TIE, "T"));
        };
    }

    /** Says which labels were read as what. */
    public String describe() {
        List<String> parts = new ArrayList<>();
        for (Symbol result : List.of(Symbol.WIN, Symbol.LOSS, Symbol.TIE)) {
            List<String> seen = spellings.entrySet().stream()
                    .filter(entry -> meaning(entry.getKey()) == result)
                    .flatMap(entry -> entry.getValue().values().stream())
                    .toList();
            if (!seen.isEmpty()) {
                parts.add(Text.quoteAll(seen) + " as a " + result.name().toLowerCase(Locale.ROOT));
            }
        }
        return String.join("; ", parts);
    }
}
