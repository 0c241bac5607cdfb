package org.winrate.app.parameter;

import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a length of time: a number of seconds, or a number with a unit, such as 500ms or 10m. */
public final class TypedDuration {
    public static final ValueType<Duration> TYPE = ValueType.of(TypedDuration::read);

    private static final Pattern FORM = Pattern.compile("(\\d{1,9}(?:\\.\\d{1,9})?|\\.\\d{1,9}) ?([a-z]*)");
    private static final Map<String, Double> SECONDS_BY_UNIT =
            Map.of("", 1.0, "s", 1.0, "ms", 0.001, "m", 60.0, "min", 60.0, "h", 3600.0);

    private TypedDuration() {}

    private static Duration read(RawValue raw) {
        Matcher form = FORM.matcher(raw.text().strip().toLowerCase(Locale.ROOT));
        Double unit = form.matches() ? SECONDS_BY_UNIT.get(form.group(2)) : null;
        long millis = unit == null ? 0 : Math.round(1000 * unit * Double.parseDouble(form.group(1)));
        if (millis < 1) {
            throw raw.refusal(
                    raw.quoted() + " is not a time of a millisecond or more; write it like 30, 0.5, 500ms, 10m or 1h");
        }
        return Duration.ofMillis(millis);
    }
}
