package org.winrate.app.input;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Stream;

/** One question's flags as they were typed, whichever front they came from. */
public final class Inputs {
    private final Map<Flag, List<String>> values;
    private final Function<String, Source> sources;
    private final long chosenSeed = new SplittableRandom().nextLong(1_000_000_000_000L);

    /**
     * Wraps the values.
     *
     * @param sources finds the bytes that a name stands for; only the command line looks on the disk
     */
    public Inputs(Map<Flag, List<String>> values, Function<String, Source> sources) {
        this.values = Map.copyOf(values);
        this.sources = sources;
    }

    public boolean has(Flag flag) {
        return values.containsKey(flag);
    }

    /** Returns the value of a flag that must be there. */
    public Typed required(Flag flag) {
        return optional(flag)
                .orElseThrow(() -> Refusal.saying(flag, flag + " " + flag.label() + " is missing. " + flag.help()));
    }

    public Optional<Typed> optional(Flag flag) {
        return all(flag).stream().findFirst();
    }

    /** Returns the flag's value, or the default as if it had been typed. */
    public Typed or(Flag flag, String fallback) {
        return optional(flag).orElse(new Typed(flag, fallback));
    }

    /** Returns each value of a flag that may be repeated. */
    public List<Typed> all(Flag flag) {
        return values.getOrDefault(flag, List.of()).stream()
                .map(text -> new Typed(flag, text))
                .toList();
    }

    /** Returns {@code --seed}, or one chosen for these inputs that is short enough to type again. */
    public long seed() {
        return optional(Flag.SEED).map(Typed::anyLong).orElse(chosenSeed);
    }

    public Source source(Flag flag) {
        return sources.apply(required(flag).text());
    }

    /** Returns the command that asks the same question, quoted for a POSIX shell. */
    public String commandLine(String command) {
        StringBuilder line = new StringBuilder("winrate " + command);
        for (Flag flag : Flag.values()) {
            for (Typed typed : all(flag)) {
                String text = typed.text();
                line.append(flag == Flag.FILE ? "" : " " + flag)
                        .append(
                                !flag.takesValue()
                                        ? ""
                                        : " "
                                                + (text.matches("[\\w%+,./:=@-]+")
                                                        ? text
                                                        : "'" + text.replace("'", "'\\''") + "'"));
            }
        }
        return line.toString();
    }

    /** Refuses more than one of these flags. */
    public void atMostOne(Flag... flags) {
        List<Flag> given = Stream.of(flags).filter(this::has).toList();
        if (given.size() > 1) {
            throw Refusal.saying(
                    given.get(1), given.get(0) + " and " + given.get(1) + " do not go together; leave one out");
        }
    }

    /** Refuses any of these flags, since it would have no effect. */
    public void forbid(String reason, Flag... flags) {
        for (Flag flag : flags) {
            if (has(flag)) {
                throw Refusal.saying(flag, flag + " " + reason);
            }
        }
    }
}
