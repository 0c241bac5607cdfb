package org.winrate.app.report;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.winrate.app.problem.Problem;
import org.winrate.app.problem.Wording;

/**
 * The answer to one question.
 *
 * @param answer the finding in plain words, a paragraph each; one that starts with a space is a command or a formula
 * @param table the figures, rounded and labelled for a person
 * @param rows the figures in full, for a program
 * @param problems the warnings and notes that apply to this input, a paragraph each
 * @param charts the pictures, the main one first; they are worked out only if they are wanted
 * @param attachments the files that the question itself asked for
 * @param followUp what to ask next, if the answer is a plan
 * @param holds false if the question was a check, and it failed
 */
public record Report(
        List<String> answer,
        Table table,
        Rows<?> rows,
        List<Problem> problems,
        Supplier<List<Chart>> charts,
        List<Attachment> attachments,
        Optional<FollowUp> followUp,
        boolean holds) {

    public Report(
            List<String> answer, Table table, Rows<?> rows, List<Problem> problems, Supplier<List<Chart>> charts) {
        this(answer, table, rows, problems, charts, List.of(), Optional.empty(), /* holds= */ true);
    }

    public Report(List<String> answer, Table table, Rows<?> rows, List<Problem> problems) {
        this(answer, table, rows, problems, List::of);
    }

    public Report attaching(List<Attachment> files) {
        return new Report(answer, table, rows, problems, charts, files, followUp, holds);
    }

    public Report followedBy(FollowUp next) {
        return new Report(answer, table, rows, problems, charts, attachments, Optional.of(next), holds);
    }

    public Report holding(boolean passed) {
        return new Report(answer, table, rows, problems, charts, attachments, followUp, passed);
    }

    public List<String> warnings(Wording wording) {
        return worded(Problem.Kind.WARNING, wording)
                .map(text -> "Warning: " + text)
                .toList();
    }

    public List<String> notes(Wording wording) {
        return worded(Problem.Kind.NOTE, wording).toList();
    }

    private Stream<String> worded(Problem.Kind kind, Wording wording) {
        return problems.stream().filter(problem -> problem.kind() == kind).map(problem -> problem.in(wording));
    }
}
