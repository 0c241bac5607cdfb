package org.winrate.app.input;

import java.util.Locale;

/** Everything that a user can set. A constant's name gives its spelling: {@code STOP_LOSS} is {@code --stop-loss}. */
public enum Flag {
    P("P", "The true win rate: 0.55, 55% or 11/20."),
    TARGET("D", "Stop when wins - losses reaches D."),

    QUANTILES("LIST", "Levels at which to give the length and the win rate (default 5%,25%,50%,75%,95%,99%)."),
    AT("LIST", "Trial counts at which to give the chance of ending."),
    OUTCOMES("", "List every final score with its chance."),

    FILE("FILE", "A record of wins and losses; - is standard input."),
    WINS("W", "The number of wins, in place of a file."),
    LOSSES("L", "The number of losses."),
    CONFIDENCE("C", "The confidence of the interval (default 95%)."),
    NULL("P", "The win rate that luck alone would give (default 50%)."),
    UNTIL_STOP("", "Ignore what the file holds after the end of the run."),

    FORMAT("FORMAT", "text (the default), json or csv.");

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

    public boolean takesValue() {
        return !label.isEmpty();
    }

    @Override
    public String toString() {
        return this == FILE ? "FILE" : "--" + name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
