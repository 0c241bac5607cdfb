package org.winrate.app.report;

import java.util.List;
import java.util.function.Supplier;

/**
 * The answer to one question.
 *
 * @param answer the finding in plain words, a paragraph each; one that starts with a space is a command or a formula
 * @param table the figures, rounded and labelled for a person
 * @param rows the figures in full, for a program
 * @param notes caveats that apply to this input, a paragraph each
 * @param charts the pictures, the main one first; they are worked out only if they are wanted
 */
public record Report(List<String> answer, Table table, Rows<?> rows, List<String> notes, Supplier<List<Chart>> charts) {
    public Report(List<String> answer, Table table, Rows<?> rows, List<String> notes) {
        this(answer, table, rows, notes, List::of);
    }
}
