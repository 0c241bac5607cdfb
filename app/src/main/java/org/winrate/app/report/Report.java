package org.winrate.app.report;

import java.util.List;

/**
 * The answer to one question.
 *
 * @param answer the finding in plain words, a paragraph each
 * @param table the figures, rounded and labelled for a person
 * @param rows the figures in full, for a program
 * @param notes caveats that apply to this input, a paragraph each
 */
public record Report(List<String> answer, Table table, Rows<?> rows, List<String> notes) {}
