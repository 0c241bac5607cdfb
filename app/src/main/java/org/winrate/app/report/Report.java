package org.winrate.app.report;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.winrate.app.problem.Problem;

/**
 * The answer to one question, before it is given a format.
 *
 * @param answer the finding in plain words, one paragraph to an element; see also {@link #verbatim}
 * @param table the figures, rounded and labelled for a person
 * @param rows the figures in full, for a program
 * @param problems the warnings and notes that apply to this input
 * @param drawing makes the charts, with the main one first; it is called only if they are wanted
 * @param extras the parts that only some answers have
 */
public record Report(
        List<String> answer,
        TextTable table,
        OutputRows<?> rows,
        List<Problem> problems,
        Supplier<List<Chart>> drawing,
        Extras extras) {
    private static final String VERBATIM_INDENT = "  ";

    /**
     * The optional parts of a report.
     *
     * @param subject the rule or the setting in words, which every chart and page shows
     * @param attachments the files that the command's own parameters asked for
     * @param followUp the command to run next, if the answer is a plan
     * @param slowNotes notes that take long to compute, so that the answer is shown before them
     * @param status what the command line exits with
     */
    public record Extras(
            String subject,
            List<Attachment> attachments,
            Optional<FollowUp> followUp,
            Supplier<List<Problem>> slowNotes,
            ExitStatus status) {}

    public Report(
            List<String> answer,
            TextTable table,
            OutputRows<?> rows,
            List<Problem> problems,
            Supplier<List<Chart>> drawing) {
        this(
                answer,
                table,
                rows,
                problems,
                drawing,
                new Extras("", List.of(), Optional.empty(), List::of, ExitStatus.ANSWERED));
    }

    public Report(List<String> answer, TextTable table, OutputRows<?> rows, List<Problem> problems) {
        this(answer, table, rows, problems, List::of);
    }

    /** Marks a paragraph as a formula, a number or a command. It is indented, and never broken into lines. */
    public static String verbatim(Object text) {
        return VERBATIM_INDENT + text;
    }

    /** Returns whether a paragraph was made by {@link #verbatim}. */
    public static boolean isVerbatim(String paragraph) {
        return paragraph.startsWith(VERBATIM_INDENT);
    }

    public Report about(String subject) {
        return with(new Extras(subject, extras.attachments, extras.followUp, extras.slowNotes, extras.status));
    }

    public Report attaching(List<Attachment> files) {
        return with(new Extras(extras.subject, files, extras.followUp, extras.slowNotes, extras.status));
    }

    public Report followedBy(FollowUp next) {
        return with(new Extras(extras.subject, extras.attachments, Optional.of(next), extras.slowNotes, extras.status));
    }

    public Report withSlowNotes(Supplier<List<Problem>> slowNotes) {
        return with(new Extras(extras.subject, extras.attachments, extras.followUp, slowNotes, extras.status));
    }

    public Report withStatus(ExitStatus status) {
        return with(new Extras(extras.subject, extras.attachments, extras.followUp, extras.slowNotes, status));
    }

    /** Returns a copy with these warnings and notes before its own. */
    public Report withProblems(List<Problem> more) {
        return more.isEmpty()
                ? this
                : new Report(
                        answer,
                        table,
                        rows,
                        Stream.concat(more.stream(), problems.stream()).toList(),
                        drawing,
                        extras);
    }

    private Report with(Extras others) {
        return new Report(answer, table, rows, problems, drawing, others);
    }

    public List<Chart> charts() {
        return drawing.get().stream()
                .map(chart -> chart.subtitle().isEmpty() ? chart.about(Figures.capitalised(extras.subject)) : chart)
                .toList();
    }

    public List<Problem> warnings() {
        return problems.stream()
                .filter(problem -> problem.kind() == Problem.Kind.WARNING)
                .toList();
    }

    public List<Problem> notes() {
        return Stream.concat(extras.slowNotes.get().stream(), problems.stream())
                .filter(problem -> problem.kind() == Problem.Kind.NOTE)
                .toList();
    }
}
