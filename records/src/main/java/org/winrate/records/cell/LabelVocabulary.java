package org.winrate.records.cell;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.winrate.records.common.CellText;
import org.winrate.records.common.GlobPattern;
import org.winrate.records.common.MessageText;
import org.winrate.records.common.OutcomeSymbol;
import org.winrate.records.common.ReaderOptions;
import org.winrate.records.common.Remarks;
import org.winrate.records.common.UnreadableException;
import org.winrate.records.common.WordLists;
import org.winrate.records.remark.Setting;

/**
 * Turns labels into outcomes. It knows the standard labels and those that the caller gave.
 *
 * <p>The meaning of T and of 0 depends on the other labels in the record, so this class also tracks which labels it has
 * seen, and settles those two at the end.
 */
public final class LabelVocabulary {
    /** A longer text is never a standard label, and is not remembered. It may still match one of the caller's patterns. */
    private static final int MAX_LABEL_LENGTH = 200;

    private static final int MAX_REMEMBERED = 4096;
    private static final int MAX_SPELLINGS = 4;
    private static final Pattern WHOLE_WITH_POINT = Pattern.compile("-?\\d++\\.00?");
    private static final List<Object> ADVICE =
            List.of("; say what it means with ", Setting.WIN, ", ", Setting.LOSS, " or ", Setting.TIE);

    private final Map<String, OutcomeSymbol> customLabels = new HashMap<>();
    private final Map<GlobPattern, OutcomeSymbol> customPatterns = new LinkedHashMap<>();
    /** Whether the caller gave a standard label another meaning, which turns off the standard wins and losses. */
    private final boolean standardOverruled;

    private final boolean tosses;
    /** The meaning that the caller gave to a lone *, which takes the labels that nothing else explains. */
    private final @Nullable OutcomeSymbol otherLabels;

    private final TimestampParser timestamps = new TimestampParser();
    private final Map<String, Optional<OutcomeSymbol>> likelySymbols = new HashMap<>();
    private final Map<String, OutcomeSymbol> symbolsByText = new HashMap<>();
    /** For each symbol, the first few ways in which the file spelled it, for the note on what was read. */
    private final Map<OutcomeSymbol, Map<String, String>> spellings = new EnumMap<>(OutcomeSymbol.class);

    private StandardLabel.Family family = StandardLabel.Family.ANY;
    private String firstOfFamily = "";
    private boolean sawMinusOne;
    private boolean sawHalf;

    /** Gives the advice on how to leave out the rows that have a certain label. */
    private final Function<String, Object> adviceToLeaveOut;

    public LabelVocabulary(ReaderOptions options) {
        this(options, cell -> "");
    }

    public LabelVocabulary(ReaderOptions options, Function<String, Object> adviceToLeaveOut) {
        this.adviceToLeaveOut = adviceToLeaveOut;
        this.tosses = options.tosses;
        options.labels.forEach((meaning, labels) -> labels.forEach(label -> {
            OutcomeSymbol other = customLabels.put(CellText.fold(label), meaning);
            if (other != null && other != meaning) {
                throw new UnreadableException(
                        MessageText.quote(label) + " is given two meanings; keep it in one of ",
                        Setting.WIN,
                        ", ",
                        Setting.LOSS,
                        " and ",
                        Setting.TIE);
            }
        }));
        customLabels.forEach((label, meaning) -> {
            if (label.contains("*") && label.length() > 1) {
                customPatterns.put(new GlobPattern(label), meaning);
            }
        });
        this.otherLabels = customLabels.get("*");
        this.standardOverruled =
                customLabels.entrySet().stream().anyMatch(entry -> contradicts(entry.getKey(), entry.getValue()));
    }

    private static boolean contradicts(String text, OutcomeSymbol meaning) {
        StandardLabel standard = StandardLabel.of(text);
        if (standard == null || meaning == OutcomeSymbol.TIE) {
            return false;
        }
        return switch (standard.symbol()) {
            case WIN -> meaning != OutcomeSymbol.WIN;
            case LOSS, ZERO, LETTER_T -> meaning != OutcomeSymbol.LOSS;
            case TIE -> false;
        };
    }

    /** Returns whether the caller gave labels for wins or losses. Numbers are then read as labels, not as profits. */
    public boolean hasCustomWinsOrLosses() {
        return customLabels.containsValue(OutcomeSymbol.WIN) || customLabels.containsValue(OutcomeSymbol.LOSS);
    }

    public boolean hasCustom() {
        return !customLabels.isEmpty();
    }

    public boolean isCustom(String text) {
        return !customLabels.isEmpty() && customMeaning(CellText.fold(text)) != null;
    }

    public boolean takesOtherLabels() {
        return otherLabels != null;
    }

    /** Returns whether a text is a standard label or one of the caller's. A lone * does not make every text known. */
    public boolean knows(String text) {
        return likelySymbol(text).isPresent();
    }

    /**
     * Returns whether a word is a single label, and not a string of one-letter labels. Under a lone *, that includes a short
     * number: the exit status 101 is one failure, and not three outcomes.
     */
    public boolean isSingleLabel(String word) {
        return knows(word) || (otherLabels != null && word.matches("[1-9]\\d{0,2}"));
    }

    /** Returns what a label would mean whatever the other labels are, or nothing if it is not known. */
    public Optional<OutcomeSymbol> likelySymbol(String text) {
        if (text.length() > MAX_LABEL_LENGTH) {
            return hasCustom() ? Optional.ofNullable(customMeaning(CellText.fold(text))) : Optional.empty();
        }
        Optional<OutcomeSymbol> symbol = likelySymbols.get(text);
        if (symbol == null) {
            String folded = CellText.fold(text);
            OutcomeSymbol custom = customMeaning(folded);
            StandardLabel standard = custom == null ? StandardLabel.of(folded) : null;
            symbol = Optional.ofNullable(standard == null ? custom : standard.symbol());
            if (likelySymbols.size() < MAX_REMEMBERED) {
                likelySymbols.put(text, symbol);
            }
        }
        return symbol;
    }

    /** Returns 1 for a label that is a win and −1 for a loss. Returns 0 for a tie, or if the label alone does not say. */
    public int likelySign(String text) {
        OutcomeSymbol symbol = likelySymbol(text).orElse(OutcomeSymbol.TIE);
        return symbol == OutcomeSymbol.WIN ? 1 : symbol == OutcomeSymbol.LOSS ? -1 : 0;
    }

    /** Returns the kind of a cell that is not an amount. */
    CellKind kindOfText(String text) {
        if (text.isEmpty()) {
            return CellKind.EMPTY;
        }
        if (knows(text)) {
            return CellKind.LABEL;
        }
        return CellText.hasDigit(text) && timestamps.parse(text, /* dateExpected= */ false) != TimestampParser.Form.NONE
                ? CellKind.DATE
                : CellKind.TEXT;
    }

    private @Nullable OutcomeSymbol customMeaning(String folded) {
        List<OutcomeSymbol> meanings = customMeanings(folded);
        return meanings.isEmpty() ? null : meanings.get(0);
    }

    /**
     * Returns the meanings of the caller's most specific labels that match. An exact label beats any pattern, and
     * "*Ann won*" beats "*won*". There are several meanings if neither of two patterns is more specific.
     */
    private List<OutcomeSymbol> customMeanings(String folded) {
        if (customLabels.isEmpty()) {
            return List.of();
        }
        OutcomeSymbol exact = customLabels.get(customLabels.containsKey(folded) ? folded : bare(folded));
        if (exact != null) {
            return List.of(exact);
        }
        List<GlobPattern> matching = customPatterns.keySet().stream()
                .filter(pattern -> pattern.test(folded))
                .toList();
        return matching.stream()
                .filter(pattern -> matching.stream().noneMatch(other -> other.isMoreSpecificThan(pattern)))
                .map(customPatterns::get)
                .distinct()
                .toList();
    }

    /** Strips what a program may add to a label: a score after a word, or the ".0" of a whole number. */
    private static String bare(String folded) {
        return WHOLE_WITH_POINT.matcher(folded).matches()
                ? folded.substring(0, folded.indexOf('.'))
                : StandardLabel.withoutScore(folded);
    }

    /**
     * Returns whether a lone * takes a label that none of the caller's other labels matches. It never takes a word for
     * a tie. It takes the other standard labels only if the caller has said what both a win and a loss are.
     */
    private boolean isOtherLabel(@Nullable StandardLabel standard) {
        boolean bothGiven =
                customLabels.containsValue(OutcomeSymbol.WIN) && customLabels.containsValue(OutcomeSymbol.LOSS);
        return standard == null || (!standard.isWordForTie() && (bothGiven || standardOverruled));
    }

    /**
     * Returns whether a standard code would be counted together with one of the caller's own labels. A code such as 1
     * or H means whatever the file's author chose. If the caller says that 2 is a win, then 1 is as likely to be a loss
     * as another win, so it must not be guessed. The same goes for "ok" if the caller counts errors as wins.
     */
    private boolean wouldMergeWithCustom(StandardLabel standard, String folded) {
        boolean isCode = standard.family() == StandardLabel.Family.NUMBER
                || StandardLabel.isStatus(folded)
                || (folded.length() == 1 && standard.family() != StandardLabel.Family.GAME);
        OutcomeSymbol meaning = standard.symbol() == OutcomeSymbol.ZERO ? OutcomeSymbol.LOSS : standard.symbol();
        return isCode
                && meaning != OutcomeSymbol.TIE
                && customLabels.entrySet().stream()
                        .anyMatch(given -> given.getValue() == meaning
                                && !given.getKey().equals("*")
                                && StandardLabel.of(given.getKey()) == null);
    }

    /** Returns the symbol of a label. An unknown label is refused, with its place in the file. */
    public OutcomeSymbol read(String text, Supplier<String> place) {
        OutcomeSymbol symbol = symbolsByText.get(text);
        if (symbol == null) {
            symbol = readNewLabel(text, place);
            if (symbolsByText.size() < MAX_REMEMBERED && text.length() <= MAX_LABEL_LENGTH) {
                symbolsByText.put(text, symbol);
            }
        }
        return symbol;
    }

    private OutcomeSymbol readNewLabel(String text, Supplier<String> place) {
        String folded = CellText.fold(text);
        StandardLabel standard = text.length() <= MAX_LABEL_LENGTH ? StandardLabel.of(folded) : null;
        OutcomeSymbol meaning = customMeaning(folded);
        if (customMeanings(folded).size() > 1) {
            throw new UnreadableException(
                    place.get() + ": " + MessageText.quote(text) + " matches labels with different meanings", ADVICE);
        }
        OutcomeSymbol symbol;
        if (meaning != null) {
            symbol = meaning;
            family = standard != null && family == StandardLabel.Family.ANY && !standardOverruled
                    ? standard.family()
                    : family;
        } else if (otherLabels != null && isOtherLabel(standard)) {
            checkIsNoDraw(text, place);
            symbol = otherLabels;
        } else if (standard == null
                || (standardOverruled
                        && standard.symbol() != OutcomeSymbol.TIE
                        && standard.symbol() != OutcomeSymbol.LETTER_T)) {
            throw new UnreadableException(
                    place.get() + ": " + MessageText.quote(text) + " is not a known outcome",
                    ADVICE,
                    adviceToLeaveOut.apply(text));
        } else if (wouldMergeWithCustom(standard, folded)) {
            throw new UnreadableException(
                    place.get() + ": " + MessageText.quote(text)
                            + " is not among the labels given, and its usual meaning is taken",
                    ADVICE,
                    ", each of which takes a list");
        } else {
            joinFamily(standard, text, place);
            symbol = standard.symbol();
        }
        Map<String, String> seen = spellings.computeIfAbsent(symbol, unseen -> new LinkedHashMap<>());
        if (seen.size() < MAX_SPELLINGS) {
            seen.putIfAbsent(StandardLabel.withoutScore(folded), text);
        }
        return symbol;
    }

    /** Refuses a phrase such as "Game drawn", which speaks of a draw and of neither a win nor a loss. */
    private void checkIsNoDraw(String text, Supplier<String> place) {
        WordLists lists = WordLists.of("labels");
        List<String> words = CellText.words(text);
        for (String word : words) {
            if (otherLabels != OutcomeSymbol.TIE
                    && lists.list("drawing").contains(word)
                    && Collections.disjoint(words, lists.list("winning"))
                    && Collections.disjoint(words, lists.list("losing"))) {
                throw new UnreadableException(
                        place.get() + ": " + MessageText.quote(text) + " may be a tie; if it is, add ",
                        Remarks.mention(Setting.TIE, "*" + word + "*"),
                        ", and otherwise list it in ",
                        Setting.WIN,
                        " or ",
                        Setting.LOSS);
            }
        }
    }

    /** Notes the family of a standard label, and refuses the label if earlier ones were of another family. */
    private void joinFamily(StandardLabel label, String text, Supplier<String> place) {
        sawMinusOne |= label.family() == StandardLabel.Family.NUMBER && label.symbol() == OutcomeSymbol.LOSS;
        sawHalf |= label.family() == StandardLabel.Family.NUMBER && label.symbol() == OutcomeSymbol.TIE;
        if (label.family() == StandardLabel.Family.ANY) {
            return;
        }
        if (family == StandardLabel.Family.ANY || firstOfFamily.isEmpty()) {
            family = label.family();
            firstOfFamily = text;
        }
        if (family != label.family() || (sawMinusOne && sawHalf)) {
            throw new UnreadableException(
                    place.get() + ": " + MessageText.quote(text) + " does not go with the labels before it, such as "
                            + MessageText.quote(firstOfFamily),
                    ADVICE);
        }
    }

    /** Returns whether each symbol is a win, a loss or a tie in this record, indexed by the symbol's ordinal. */
    public List<OutcomeSymbol> meanings() {
        return Stream.of(OutcomeSymbol.values()).map(this::meaning).toList();
    }

    /** Returns whether a symbol is a win, a loss or a tie, judging by the labels so far. */
    public OutcomeSymbol meaning(OutcomeSymbol symbol) {
        return switch (symbol) {
            case WIN, LOSS, TIE -> symbol;
            case ZERO -> sawMinusOne ? OutcomeSymbol.TIE : OutcomeSymbol.LOSS;
            case LETTER_T -> spellings.containsKey(symbol) ? meaningOfT() : OutcomeSymbol.TIE;
        };
    }

    private OutcomeSymbol meaningOfT() {
        return switch (tosses && family == StandardLabel.Family.ANY ? StandardLabel.Family.COIN : family) {
            case COIN -> OutcomeSymbol.LOSS;
            case TRUTH -> OutcomeSymbol.WIN;
            case GAME -> OutcomeSymbol.TIE;
            case NUMBER, ANY ->
                throw new UnreadableException(
                        "T could be tails or a tie here; add ",
                        Remarks.mention(Setting.LOSS, "T"),
                        " or ",
                        Remarks.mention(Setting.TIE, "T"));
        };
    }

    /** Returns the first few labels that were read as a win, a loss or a tie. */
    public List<String> spellingsOf(OutcomeSymbol result) {
        return spellings.entrySet().stream()
                .filter(entry -> meaning(entry.getKey()) == result)
                .flatMap(entry -> entry.getValue().values().stream())
                .toList();
    }

    /** Says which labels were read as what. */
    public String describe() {
        List<String> parts = new ArrayList<>();
        for (OutcomeSymbol result : List.of(OutcomeSymbol.WIN, OutcomeSymbol.LOSS, OutcomeSymbol.TIE)) {
            List<String> seen = spellingsOf(result);
            if (!seen.isEmpty()) {
                parts.add(MessageText.quoteAll(seen) + " as a " + result.name().toLowerCase(Locale.ROOT));
            }
        }
        return String.join("; ", parts);
    }
}
