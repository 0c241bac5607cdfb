package org.winrate.records.remark;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * A sentence about a file, in which the settings that would mend something are named but not yet worded.
 *
 * @param kind how much it matters
 * @param parts the sentence, in order
 */
public record Remark(Kind kind, List<Part> parts) {
    /** How much a remark matters. */
    public enum Kind {
        /** The file was not read. */
        REFUSAL,
        /** It was read, but perhaps not as it was meant. */
        WARNING,
        /** How it was read. */
        NOTE
    }

    /** A piece of the sentence. */
    public sealed interface Part {}

    /**
     * Words to show as they are.
     *
     * @param text may hold anything that the file does
     */
    public record Prose(String text) implements Part {}

    /**
     * A setting to give or change.
     *
     * @param setting which one
     * @param value what to set it to; empty if that is left to the reader of the sentence
     */
    public record Mention(Setting setting, String value) implements Part {}

    /** Copies the parts. */
    public Remark {
        parts = List.copyOf(parts);
    }

    /** Returns the sentence, with each setting in the caller's own words. */
    public String words(Function<Mention, String> wording) {
        return parts.stream()
                .map(part -> part instanceof Mention mention ? wording.apply(mention) : ((Prose) part).text())
                .collect(Collectors.joining());
    }

    /** Returns the sentence, with each setting called by its name. */
    @Override
    public String toString() {
        return words(
                mention -> "the setting " + mention.setting + (mention.value.isEmpty() ? "" : " = " + mention.value));
    }
}
