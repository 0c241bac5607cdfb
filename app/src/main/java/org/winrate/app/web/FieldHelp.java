package org.winrate.app.web;

import static java.util.Map.entry;

import java.util.Map;
import java.util.regex.Pattern;
import org.winrate.app.parameter.Parameter;
import org.winrate.app.parameter.ValueType;

/**
 * The help for a field. A terminal shows {@code --target D} beside its help, so that help may speak of D. A form shows no
 * such letter, and needs other words.
 */
final class FieldHelp {
    private static final Map<String, String> HELP_BY_LABEL = Map.ofEntries(
            entry("This far ahead", "Stop when the wins lead the losses by this much, or the profit reaches it."),
            entry("This far behind", "Stop when the losses lead the wins by this much, or the loss reaches it."),
            entry(
                    "Win pays : loss costs",
                    "With these, the target, the stop-loss, the drawdown, the daily loss and the floor are in money."),
            entry(
                    "This far under the peak",
                    "Stop when the profit is this far under its peak so far: a trailing drawdown."),
            entry(
                    "The drawdown stops rising at",
                    "The drawdown's level stops rising when it gets to this profit; 0 is the starting balance."),
            entry(
                    "Note the peak every",
                    "The number of trials between notes of the peak, or the word day for each day's close."),
            entry("This far behind in one day", "Stop when one day has lost this much."),
            entry("Trials in a day", "How many trials make a day, where there are no dates."),
            entry(
                    "Never further behind than",
                    "Losses are free once you are this far behind, as at the foot of a ladder."),
            entry(
                    "Peek until p is",
                    "Stop when a two-sided z-test against the rate by luck alone has a p-value this small."),
            entry("After this many trials", "Stop after this many trials at the latest."),
            entry("After this many games, ties included", "Stop after this many games at the latest."),
            entry("Look from trial", "Look at the other rules only from this trial on."),
            entry("Look every", "The number of trials from one look to the next."),
            entry(
                    "The rule fired at trial",
                    "The record went on after the rule fired at this trial. A file shows it by itself."),
            entry(
                    "Picked from this many attempts",
                    "The record is the best of this many tipsters, accounts or backtests."),
            entry(
                    "The most that one trade can lose",
                    "Without it, the worst loss in the file is taken, once there are 10 losses."),
            entry(
                    "A win is a score above",
                    "A number above this is a win, one below it a loss, and this number a tie."),
            entry("Elo bounds", "The test should fail at the first and pass at the second, like 0,5 or -3,1."),
            entry("Chance of a false pass", "The chance of passing at the lower Elo bound."),
            entry("Chance of a false failure", "The chance of failing at the upper Elo bound."),
            entry(
                    "Which coin",
                    "Chooses the chance of heads. For \u03C0, 4 is a fair coin, and for ln 2, 1 is. Larger numbers favour heads."),
            entry("Start again when heads lead by", "End a run when the heads lead the tails by this many."),
            entry("Observations", "How many observations there are, in random order."),
            entry("Successes to pick", "Pick exactly this many of the last successes."));

    /** Finds a capital letter that stands for a value, such as D or E0. The article A, which starts a sentence, does not. */
    private static final Pattern LETTER = Pattern.compile("(?<![\\w/])(?:[B-Z]\\d?|(?<!^|\\. )A)(?![\\w/])");

    private FieldHelp() {}

    /** Returns the empty string if the label has to do. A file's help is about the terminal too, so it has none. */
    static String of(Parameter<?> parameter) {
        boolean suitsAForm = parameter.type().kind() != ValueType.Kind.SOURCE
                && !LETTER.matcher(parameter.help()).find();
        return suitsAForm ? parameter.help() : HELP_BY_LABEL.getOrDefault(parameter.label(), "");
    }
}
