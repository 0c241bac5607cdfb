package org.winrate.records.trial;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.winrate.records.format.Row;

/** Counts the rows that were not read, by reason, and remembers where the first of each was. */
final class LeftOut {
    private static final class Reason {
        final String one;
        final String firstPlace;
        long count;

        Reason(String one, String firstPlace) {
            this.one = one;
            this.firstPlace = firstPlace;
        }
    }

    private final Map<String, Reason> reasons = new LinkedHashMap<>();

    /** Counts one row, given the words for one such row and for many. */
    void add(String one, String many, String place) {
        reasons.computeIfAbsent(many, first -> new Reason(one, place)).count++;
    }

    /** Counts one row, given the words that follow "row" or "rows". */
    void add(String why, Row row) {
        Reason reason = reasons.get("rows " + why);
        if (reason == null) {
            add("row " + why, "rows " + why, row.place());
        } else {
            reason.count++;
        }
    }

    Optional<String> describe() {
        List<String> parts = new ArrayList<>();
        reasons.forEach((many, reason) -> parts.add(
                reason.count == 1
                        ? "1 " + reason.one + " (" + reason.firstPlace + ")"
                        : reason.count + " " + many + " (the first at " + reason.firstPlace + ")"));
        return parts.isEmpty() ? Optional.empty() : Optional.of("Left out: " + String.join("; ", parts) + ".");
    }
}
