package org.winrate.app.input;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Everything that a user can set. A constant's name gives its spelling: {@code STOP_LOSS} is {@code --stop-loss}. */
public enum Flag {
    FILE("FILE", "A record of wins and losses; - is standard input."),
    P("P", "The true win rate: 0.55, 55% or 11/20."),
    TARGET("D", "Stop when wins - losses reaches D."),
    STOP_LOSS("L", "Stop when losses - wins reaches L."),
    PAYOFF("A:B", "A win pays A and a loss costs B; --target and --stop-loss are then in that money."),
    MAX_WINS("K", "Stop at K wins."),
    MAX_LOSSES("K", "Stop at K losses."),
    SPRT("P0,P1[,ALPHA,BETA]", "Stop when Wald's test decides between two win rates; both errors default to 5%."),
    PEEK("A", "Stop when a two-sided z-test against --null has a p-value of A or less."),
    BOUNDARY("FILE", "Stop on rows of trials,lower,upper (in wins); the last row is the cap."),
    MAX_TRIALS("N", "Stop after N trials at the latest."),
    MIN_TRIALS("N", "Look at the other rules only from trial N on."),
    EVERY("K", "Look at the other rules only every K trials."),

    QUANTILES("LIST", "Levels at which to give the length and the win rate (default 5%,25%,50%,75%,95%,99%)."),
    AT("LIST", "Trial counts at which to give the chance of ending."),
    OUTCOMES("", "List every final score with its chance."),
    WINS("W", "The number of wins, in place of a file."),
    LOSSES("L", "The number of losses."),
    CONFIDENCE("C", "The confidence of the interval (default 95%)."),
    NULL("P", "The win rate that luck alone would give (default 50%)."),
    UNTIL_STOP("", "Ignore what the file holds after the end of the run."),
    REPEAT("", "Start the rule again each time it fires, and give a row for each run."),
    GROUP_BY("COLUMN", "Take one run for each value in this column, such as a day or an account."),
    SUMMARY("", "Average the runs of --repeat or --group-by."),

    COLUMN("NAME", "The column with the outcomes or profits, by name or number."),
    WIN("LABELS", "Labels that mean a win, separated by commas."),
    LOSS("LABELS", "Labels that mean a loss."),
    TIE("LABELS", "Labels that mean a tie."),
    WHERE("COLUMN=VALUE", "Keep only matching rows. Also !=; * is any text; may be repeated."),
    ORDER("ORDER", "auto (follow the dates; the default), file or reverse."),
    SHEET("NAME", "The sheet of a workbook, or the list in a JSON object."),
    ENCODING("NAME", "The text's encoding, if it is not UTF-8, UTF-16 or Windows-1252."),

    MAX_BIAS("B", "The largest bias to accept: 0.01 or 1% is one point."),
    LIFT("X", "The smallest relative lift worth finding: 0.1 or 10% is a tenth more conversions."),
    ALPHA("A", "The chance of a false winner to allow (default 5%)."),
    POWER("B", "The chance of finding a real lift to require (default 80%)."),

    RUNS("N", "How many runs to play."),
    SEED("S", "Fixes the random tosses. With none, one is chosen and printed."),
    THREADS("T", "How many threads to use (default: all cores). The result is the same."),
    DIGITS("N", "Significant digits to give."),
    K("K", "Which coin: q/p = tan^2(pi/K) for pi, from K = 4; p = 2^(-1/K) for ln 2, from K = 1."),
    FAIR("", "Use a fair coin."),
    EPSILON("E", "Choose the smallest target, or the shortest series, that comes within E."),
    DELTA("X", "The chance of missing --epsilon to allow in Chebyshev's inequality (default 1e-6)."),
    FLIPS("FILE", "Use these real tosses; the defaults are then a fair coin and the smallest target."),
    METHOD("NAME", "coin (the default); for pi also raindrops, buffon or machin; for ln 2 also series."),

    PRICES("LIST", "Choices with their prices, like 1:1,3:1.3,5:1.6."),
    HORIZON("T", "The last trial."),
    REVISIT("", "Let a level pay on any visit, not only the first."),
    TABLE("", "List the decision in every state."),
    CHANCES("LIST", "The chance of a success at each observation, in order."),
    RECORDS("N", "N observations in random order, where a success is the best so far."),
    LAST("K", "Pick exactly the last K successes (default 1)."),
    N("N", "The number of observations."),
    HEADS("H", "Heads so far (default 0)."),
    TAILS("T", "Tails so far (default 0)."),
    MU("M", "The drift."),
    SIGMA("S", "The standard deviation over one unit of time."),
    UP_RATE("U", "The rate of jumps of +1."),
    DOWN_RATE("V", "The rate of jumps of -1."),
    LEVEL("A", "The level at which to stop."),

    OUT("DIR", "The folder for the figures, their data and index.html."),
    PORT("N", "The port to listen on (default 8765; 0 is any that is free)."),

    FORMAT("FORMAT", "text (the default), json or csv."),
    PLOT("FILE.svg", "Also write the main chart."),
    REPORT("FILE.html", "Also write a page with the answer, the charts and the table.");

    private final String label;
    private final String help;

    Flag(String label, String help) {
        this.label = label;
        this.help = help;
    }

    /** Returns the placeholder for the flag's value in help. */
    public String label() {
        return label;
    }

    public String help() {
        return help;
    }

    /** Returns the flag with this spelling. */
    public static Optional<Flag> spelled(String spelling) {
        return Stream.of(values())
                .filter(flag -> flag.toString().equals(spelling))
                .findAny();
    }

    public boolean isRepeatable() {
        return this == WHERE || this == WIN || this == LOSS || this == TIE;
    }

    public boolean takesValue() {
        return !label.isEmpty();
    }

    @Override
    public String toString() {
        return this == FILE ? "FILE" : "--" + name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
