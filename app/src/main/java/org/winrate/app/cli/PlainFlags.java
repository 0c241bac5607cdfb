package org.winrate.app.cli;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.winrate.app.input.Flag;

/**
 * Reads the usual command line, distinct flags each followed by its value, without picocli, which is a third of the time
 * that a start takes. Anything else, and every mistake, is left to {@link Parser}.
 */
final class PlainFlags {
    private PlainFlags() {}

    static Optional<Map<Flag, List<String>>> read(Command command, List<String> args) {
        Map<String, Flag> known = new HashMap<>();
        for (Flag flag : command.flags()) {
            known.put(flag.toString(), flag);
        }
        Map<Flag, List<String>> values = new EnumMap<>(Flag.class);
        for (int i = 0; i < args.size(); i += 2) {
            Flag flag = known.remove(args.get(i));
            if (flag == null
                    || flag == Flag.FILE
                    || !flag.takesValue()
                    || i + 1 == args.size()
                    || args.get(i + 1).startsWith("-")) {
                return Optional.empty();
            }
            values.put(flag, List.of(args.get(i + 1)));
        }
        return Optional.of(values);
    }
}
