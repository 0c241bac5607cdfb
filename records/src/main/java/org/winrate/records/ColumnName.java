package org.winrate.records;

import java.util.List;
import java.util.Set;

/** What a column's name says about it. */
record ColumnName(String folded, Set<String> words) {
    /** How likely a name makes it that the column holds the outcomes. */
    enum Role {
        OUTCOME,
        PROFIT,
        /** A profit in another unit, or one that may be a running total. */
        LESSER_PROFIT,
        UNKNOWN,
        /** Known to be something else. */
        OTHER
    }

    private static final Set<String> OUTCOME = Text.words("""
            result results outcome outcomes res wl wlt wld wdl win won winner loss lost success converted conversion toss
            tosses flip flips heads resultado resultat ergebnis risultato esito resultaat uitslag wynik результат 结果 結果""");
    private static final Set<String> PROFIT = Text.words("""
            pnl pl profit profits gain gains net realized realised winnings lucro ganancia beneficio benefice gewinn guv
            winst profitto zysk прибыль 盈亏 損益""");
    private static final Set<String> LESSER =
            Text.words("return returns roi pips ticks r total pct percent percentage");
    private static final Set<String> OTHER = Text.words("""
            cum cumul cumulative cumulated accumulated acumulado kumuliert running ytd mtd balance saldo equity bankroll
            streak record margin diff difference differential gd spread line odds drawdown runup excursion mfe mae unrealized
            unrealised take target stop size qty quantity volume lots price fee fees commission comm swap tax id index rating
            elo wins losses ties draws rate avg average max min prev previous predicted expected""");
    private static final Set<String> CIRCUMSTANCE = Text.words("""
            home away neutral ot overtime shootout ranked rated playoff playoffs treatment treated control variant arm group
            long short side active mobile new returning""");
    private static final Set<String> NEGATIVE =
            Text.words("lost loss losses lose failed fail failure defeat churned bounced");
    private static final Set<String> POSITIVE = Text.words("win wins won result outcome pass success stop max");
    private static final Set<String> TIME = Text.words(
            "date time datetime timestamp ts epoch unix when played created closed opened at datum fecha data zeit hora heure дата 日期");
    private static final Set<String> DATE = Text.words("date datetime timestamp datum fecha дата 日期");
    private static final Set<String> SPAN =
            Text.words("duration length elapsed spent control held hold holding left remaining zone birth dob");
    private static final Set<String> COUNTER = Text.words(
            "# no nr num number id game match round trade trial week day year season ticket order deal account user");

    static ColumnName of(String name) {
        String start = name.substring(0, Math.min(name.length(), 200));
        String spaced = Text.fold(start.replace("PnL", "pnl").replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " "))
                .replaceAll("\\bp ?[&/] ?l\\b|profit ?(/|&|and|_|-)? ?loss|gain ?[/_-]? ?loss", " pnl ")
                .replaceAll("\\bw ?[/-] ?(l|d|t)( ?[/-] ?[ldt])?\\b", " wl ")
                .replaceAll("run[- _]up", "runup")
                .replace("to date", "ytd")
                .replace("%", " pct ")
                .replace("#", " # ");
        return new ColumnName(Text.fold(start), Set.copyOf(List.of(spaced.split("[^\\p{L}#]+", -1))));
    }

    Role role() {
        if (has(OTHER)) {
            return Role.OTHER;
        }
        if (has(LESSER)) {
            return Role.LESSER_PROFIT;
        }
        return has(PROFIT) ? Role.PROFIT : has(OUTCOME) ? Role.OUTCOME : Role.UNKNOWN;
    }

    /** Returns whether the name is one that a header of a record would have. */
    boolean isTelling() {
        return role() == Role.OUTCOME || role() == Role.PROFIT || has(DATE);
    }

    /** Returns whether a yes or a 1 under it tells the setting of a trial, and not its outcome. */
    boolean isCircumstance() {
        return role() == Role.UNKNOWN && has(CIRCUMSTANCE) && !isNegative();
    }

    /** Returns whether a yes or an amount under it is bad news. */
    boolean isNegative() {
        return has(NEGATIVE) && !has(POSITIVE);
    }

    boolean suggestsTime() {
        return has(TIME) && !isSpan();
    }

    boolean promisesDates() {
        return has(DATE) && role() == Role.UNKNOWN && !isSpan();
    }

    /** Returns whether it names a length of time, or a date that is not the trial's. */
    boolean isSpan() {
        return has(SPAN);
    }

    boolean suggestsCounter() {
        return has(COUNTER);
    }

    private boolean has(Set<String> known) {
        return words.stream().anyMatch(known::contains);
    }
}
