package org.winrate.app.parameter;

import java.nio.charset.Charset;
import java.util.List;
import java.util.function.Function;
import org.winrate.records.Order;
import org.winrate.records.remark.Remark;
import org.winrate.records.remark.Setting;

/** The parameters that say how to read a record file: one for each of the reader's settings. */
public final class RecordParameters {
    public static final Parameter<String> COLUMN = Parameter.of(
            "column",
            "NAME",
            Types.NAME,
            "Column with the outcomes",
            "The column with the outcomes or profits, by name or number.");
    public static final Parameter<List<String>> WIN = Parameter.of(
                    "win", "LABELS", Types.LABELS, "Means a win", "Labels that mean a win, separated by commas.")
            .repeated();
    public static final Parameter<List<String>> LOSS = Parameter.of(
                    "loss", "LABELS", Types.LABELS, "Means a loss", "Labels that mean a loss.")
            .repeated();
    public static final Parameter<List<String>> TIE = Parameter.of(
                    "tie", "LABELS", Types.LABELS, "Means a tie", "Labels that mean a tie.")
            .repeated();
    public static final Parameter<Filter> WHERE = Parameter.of(
                    "where",
                    "COLUMN=VALUE",
                    Types.FILTER,
                    "Only rows where",
                    "Keep only matching rows. Also !=; * is any text; may be repeated.")
            .repeated();
    public static final Parameter<Order> ORDER = Parameter.of(
                    "order",
                    "ORDER",
                    Types.oneOf(Order.AUTO, Order.FILE, Order.REVERSE),
                    "Order",
                    "Which row comes first: auto (follow the dates), file or reverse.")
            .byDefault("auto");
    public static final Parameter<String> SHEET = Parameter.of(
            "sheet", "NAME", Types.NAME, "Sheet", "The sheet of a workbook, or the list in a JSON object.");
    public static final Parameter<Charset> ENCODING = Parameter.of(
            "encoding",
            "NAME",
            Types.CHARSET,
            "Encoding",
            "The text's encoding, if it is not UTF-8, UTF-16 or Windows-1252.");

    /** Only for a command that takes many runs, and so not among {@link #ALL}. */
    public static final Parameter<String> GROUP_BY = Parameter.of(
            "group-by",
            "COLUMN",
            Types.NAME,
            "One run for each",
            "Take one run for each value in this column, such as a day or an account.");

    public static final List<Parameter<?>> ALL = List.of(COLUMN, WIN, LOSS, TIE, WHERE, ORDER, SHEET, ENCODING);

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
        };
    }

    /** Returns a remark's parts, with each setting as its parameter. */
    public static List<Object> parts(Remark remark) {
        return parts(remark, RecordParameters::of);
    }

    public static List<Object> parts(Remark remark, Function<Setting, Parameter<?>> parameters) {
        return remark.parts().stream()
                .<Object>map(part -> part instanceof Remark.Mention mention
                        ? parameters.apply(mention.setting()).set(mention.value())
                        : ((Remark.Prose) part).text())
                .toList();
    }
}
