package org.winrate.app.cli;

import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.winrate.Progress;
import org.winrate.app.analysis.live.LiveTest;
import org.winrate.app.analysis.live.TestTerminal;
import org.winrate.app.parameter.Arguments;
import org.winrate.app.render.TextRenderer;
import org.winrate.app.report.ExitStatus;

/** Runs {@code winrate test}, and is its terminal. All that is said while the test runs goes to standard error. */
final class TestCommand implements TestTerminal {
    static final TerminalCommand COMMAND = new TerminalCommand(
            AnswerPrinter.withOutputFlags(LiveTest.USAGE, /* hasCharts= */ true),
            TestCommand::run,
            /* takesProgram= */ true);

    /** A log gets a line this often, since CI services end a job that stays silent. */
    private static final long LOG_EVERY_NANOS = TimeUnit.MINUTES.toNanos(1);

    /** How long Ctrl-C waits for the runs to be ended and the report to be printed. */
    private static final long MAX_SECONDS_TO_EXIT = 15;

    private final Console console;
    private final ProgressBar planning;
    private final StatusLine status;
    private final CompletableFuture<Boolean> reported = new CompletableFuture<>();
    private long lastLogTime = System.nanoTime();

    private TestCommand(Console console) {
        this.console = console;
        this.planning = new ProgressBar(console, "Planning the test", System::nanoTime);
        this.status = new StatusLine(console);
    }

    private static ExitStatus run(Arguments given, Console console) throws IOException {
        TestCommand terminal = new TestCommand(console);
        try {
            return AnswerPrinter.answer(
                    LiveTest.USAGE.answeredBy(read -> LiveTest.from(read, terminal)), given, console);
        } finally {
            terminal.clearStatus();
            console.err().flush();
            terminal.reported.complete(true);
        }
    }

    @Override
    public Progress planning() {
        return planning;
    }

    @Override
    public void announce(String paragraph) {
        planning.close();
        console.err().write(TextRenderer.wrap(paragraph, console.width()));
        console.err().flush();
    }

    @Override
    public void showStatus(String text) {
        if (console.terminal()) {
            status.show(text);
        } else if (System.nanoTime() - lastLogTime >= LOG_EVERY_NANOS) {
            lastLogTime = System.nanoTime();
            announce(text);
        }
    }

    @Override
    public void clearStatus() {
        planning.close();
        status.close();
    }

    @Override
    public CompletableFuture<?> catchInterrupt() {
        CompletableFuture<Boolean> interrupted = new CompletableFuture<>();
        // The process ends as soon as its hooks do, so this one waits for the report.
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            if (!reported.isDone()) {
                interrupted.complete(true);
                reported.completeOnTimeout(false, MAX_SECONDS_TO_EXIT, TimeUnit.SECONDS)
                        .join();
            }
        }));
        return interrupted;
    }
}
