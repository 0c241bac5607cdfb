package org.winrate.app.web;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeoutException;
import org.winrate.LimitException;
import org.winrate.app.problem.MachineFailure;
import org.winrate.app.problem.Refusal;
import org.winrate.app.render.HtmlText;
import org.winrate.app.render.SvgRenderer;
import org.winrate.app.report.Figures;

/**
 * Answers the questions of each open page. A page fetches an answer in several parts, so its last answer is kept, and all
 * the parts come from the same computation.
 */
final class AnswerService implements AutoCloseable {
    private static final int MAX_PAGES = 8;
    private static final int MIN_CHART_WIDTH = 320;

    /** A page numbers its questions, so that it never gets a part of an earlier answer. */
    private record LastAnswer(String questionNumber, PageAnswer answer) {}

    private final WorkerPool workers;
    private final Duration timeLimit;
    private final Map<String, LastAnswer> lastAnswerByPage = new LinkedHashMap<>();

    AnswerService(Duration timeLimit) {
        this.timeLimit = timeLimit;
        this.workers = new WorkerPool(timeLimit);
    }

    /** Returns the headline. */
    HttpReply ask(Requester requester, String questionNumber, PageQuestion question) {
        workers.cancel(requester.page());
        return runWithTimeLimit(requester, question, "This is", () -> {
            PageAnswer answer = question.answer();
            keep(requester.page(), new LastAnswer(questionNumber, answer));
            return answer.headline();
        });
    }

    HttpReply preview(Requester requester, PageQuestion question) {
        return runWithTimeLimit(requester, question, "Showing the rows is", () -> RecordPreview.of(question));
    }

    /** Returns a later part of an answer. */
    HttpReply laterPart(Requester requester, String questionNumber, String part, QueryString query) {
        Optional<PageAnswer> last = lastAnswer(requester.page(), questionNumber);
        if (last.isEmpty()) {
            return HttpReply.problem(410, "This answer is no longer kept. Change any field to ask again.");
        }
        PageAnswer answer = last.get();
        return switch (part) {
            case "details" -> runWithTimeLimit(requester, answer.question(), "The figures are", answer::details);
            case "charts" ->
                runWithTimeLimit(
                        requester,
                        answer.question(),
                        "The charts are",
                        () -> answer.charts(query.number("width", MIN_CHART_WIDTH, SvgRenderer.WIDTH)));
            case "boundaries" -> runWithTimeLimit(requester, answer.question(), "The file is", answer::boundaries);
            default -> HttpReply.problem(404, "There is nothing here.");
        };
    }

    /** Keeps an answer unless its question was cancelled, and forgets the page that has been idle longest if there are too many. */
    private synchronized void keep(String page, LastAnswer last) {
        if (Thread.currentThread().isInterrupted()) {
            return;
        }
        lastAnswerByPage.remove(page);
        lastAnswerByPage.put(page, last);
        if (lastAnswerByPage.size() > MAX_PAGES) {
            lastAnswerByPage.remove(lastAnswerByPage.keySet().iterator().next());
        }
    }

    private synchronized Optional<PageAnswer> lastAnswer(String page, String questionNumber) {
        return Optional.ofNullable(lastAnswerByPage.get(page))
                .filter(last -> last.questionNumber.equals(questionNumber))
                .map(LastAnswer::answer);
    }

    /**
     * Runs the work, and turns each way of failing into a reply. The subject, such as "The charts are", starts the message
     * for a timeout.
     */
    private HttpReply runWithTimeLimit(
            Requester requester, PageQuestion question, String subject, Callable<String> work) {
        try {
            return HttpReply.html(workers.run(requester, work));
        } catch (RejectedExecutionException | CancellationException e) {
            return HttpReply.problem(503, "winrate is busy with other questions. Try again in a moment.");
        } catch (TimeoutException e) {
            return HttpReply.problem(
                    422,
                    subject + " past the page's limit of " + Figures.count(timeLimit.toSeconds(), "second")
                            + ". In a terminal, this command takes as long as it needs:",
                    HtmlText.element("pre", question.commandLine()));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return HttpReply.problem(503, "winrate is stopping.");
        } catch (ExecutionException e) {
            return failure(Objects.requireNonNullElse(e.getCause(), e), question);
        }
    }

    private static HttpReply failure(Throwable cause, PageQuestion question) {
        if (cause instanceof Refusal refusal) {
            return new HttpReply(422, "text/html", question.fixes().html(refusal));
        }
        if (cause instanceof LimitException
                || cause instanceof MachineFailure
                || cause instanceof QueryString.Malformed) {
            return HttpReply.problem(
                    cause instanceof MachineFailure ? 500 : 422, Figures.capitalised(cause.getMessage() + "."));
        }
        return HttpReply.problem(500, "Something went wrong inside winrate: " + cause);
    }

    int busyWorkers() {
        return workers.busy();
    }

    @Override
    public void close() {
        workers.close();
    }
}
