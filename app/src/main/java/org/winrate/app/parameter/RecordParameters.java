package org.winrate.app.parameter;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.List;
import org.winrate.app.problem.Invocation;
import org.winrate.arms.ArmCount;
import org.winrate.records.Order;
import org.winrate.records.remark.Setting;

/** The parameters that say how to read a record file: one for each of the reader's settings. */
public final class RecordParameters {
    public static final Parameter<String> COLUMN = Parameter.of(
            "column",
            "NAME",
            ValueTypes.NAME,
            "Column with the outcomes",
            "The column with the outcomes or profits, by name or number.");
    public static final Parameter<List<String>> WIN = Parameter.of(
                    "win",
                    "LABELS",
                    ValueTypes.LABELS,
                    "Means a win",
                    "Labels that mean a win, separated by commas; * is any text.")
            .repeated();
    public static final Parameter<List<String>> LOSS = Parameter.of(
                    "loss", "LABELS", ValueTypes.LABELS, "Means a loss", "Labels that mean a loss.")
            .repeated();
    public static final Parameter<List<String>> TIE = Parameter.of(
                    "tie", "LABELS", ValueTypes.LABELS, "Means a tie", "Labels that mean a tie.")
            .repeated();
    public static final Parameter<String> PLAYER = Parameter.of(
            "player",
            "NAME",
            ValueTypes.NAME,
            "Whose record",
            "Whose record it is, where two columns name the sides of each game.");
    public static final Parameter<BigDecimal> THRESHOLD = Parameter.of(
            "threshold",
            "X",
            ValueTypes.DECIMAL,
            "A win is a score above",
            "A number above X is a win, one below it a loss, and X a tie.");
    public static final Parameter<Boolean> NET = Parameter.toggle(
            "net", "Take fees from the profits", "Take fees and commissions from each profit, and add its swaps.");
    public static final Parameter<RowFilter> WHERE = Parameter.of(
                    "where",
                    "COLUMN=VALUE",
                    ValueTypes.FILTER,
                    "Only rows where",
                    "Keep only matching rows. Also !=; * is any text; may be repeated.")
            .repeated();
    public static final Parameter<Order> ORDER = Parameter.of(
                    "order",
                    "ORDER",
                    ValueTypes.oneOf(Order.AUTO, Order.FILE, Order.REVERSE, Order.TIME),
                    "Order",
                    "Which row comes first: auto (follow the dates), file, reverse, or time (sort by the dates).")
            .byDefault("auto");
    public static final Parameter<String> SHEET = Parameter.of(
            "sheet",
            "NAME",
            ValueTypes.NAME,
            "Sheet",
            "The sheet of a workbook, the table in a statement, or the list in a JSON object.");
    public static final Parameter<Charset> ENCODING = Parameter.of(
            "encoding",
            "NAME",
            ValueTypes.CHARSET,
            "Encoding",
            "The text's encoding, if it is not UTF-8, UTF-16 or Windows-1252.");

    /** This is not in {@link #ALL}, because only a command that handles many runs takes it. */
    public static final Parameter<String> GROUP_BY = Parameter.of(
            "group-by",
            "COLUMN",
            ValueTypes.NAME,
            "One run for each",
            "Take one run for each value in this column, such as a day or an account.");

    /** Only for a command that uses the amounts, and so not among {@link #ALL}. */
    public static final Parameter<String> ODDS = Parameter.of(
            "odds",
            "COLUMN|PRICE",
            ValueTypes.NAME,
            "Odds: a column or one price",
            "Each bet stakes 1 at the odds in this column, or at this one price: 1.90, -110 or 5/2.");

    // These are only for reading the arms of an experiment, and so are not among ALL.
    public static final Parameter<String> ARM = Parameter.of(
            "arm", "COLUMN", ValueTypes.NAME, "Column with the arms", "The column that says which arm a row is about.");
    public static final Parameter<String> CONTROL = Parameter.of(
            "control",
            "LABEL",
            ValueTypes.NAME,
            "Control's label",
            "The arm to compare the others with, unless its label says so: control, base or A.");
    public static final Parameter<String> VISITORS = Parameter.of(
            "visitors",
            "COLUMN",
            ValueTypes.NAME,
            "Column with the visitors",
            "Each row has an arm's totals, perhaps for one day, with its number of visitors in this column.");
    public static final Parameter<String> PAIR_BY = Parameter.of(
            "pair-by",
            "COLUMN",
            ValueTypes.NAME,
            "Column with the paired items",
            "The arms met the same items, once each, and this column names the item.");

    /** This takes the place of a file of arms, and the reader may suggest it. */
    public static final Parameter<List<ArmCount>> COUNTS = Parameter.of(
            "counts",
            "W/N,W/N",
            ValueTypes.ARM_COUNTS,
            "Conversions/visitors of each arm, control first",
            "Each arm's conversions out of its visitors, in place of a file. The first is the control.");

    public static final Invocation COMPARE = Invocation.of("compare", "Compare two arms");

    public static final List<Parameter<?>> ALL =
            List.of(COLUMN, WIN, LOSS, TIE, PLAYER, THRESHOLD, NET, ODDS, WHERE, ORDER, SHEET, ENCODING);

    /** The settings that mean nothing without a file. Odds are not among them, since they may be one price for all bets. */
    public static final List<Parameter<?>> NEED_A_FILE = ALL.stream()
            .filter(parameter -> !parameter.name().equals(ODDS.name()))
            .toList();

    static final Invocation MATCH = Invocation.of("match", "An engine match");

    private RecordParameters() {}

    public static Parameter<?> of(Setting setting) {
        return switch (setting) {
            case COLUMN -> COLUMN;
            case WIN -> WIN;
            case LOSS -> LOSS;
            case TIE -> TIE;
            case WHERE -> WHERE;
            case GROUP_BY -> GROUP_BY;
            case ORDER -> ORDER;
            case SHEET -> SHEET;
            case ENCODING -> ENCODING;
            case PLAYER -> PLAYER;
            case THRESHOLD -> THRESHOLD;
            case NET -> NET;
            case ODDS -> ODDS;
            case ARM -> ARM;
            case CONTROL -> CONTROL;
            case VISITORS -> VISITORS;
            case PAIR_BY -> PAIR_BY;
        };
    }
}
