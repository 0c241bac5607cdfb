package org.winrate.app.cli;

import java.io.IOException;
import java.net.BindException;
import org.winrate.app.command.CommandUsage;
import org.winrate.app.parameter.Arguments;
import org.winrate.app.parameter.Parameter;
import org.winrate.app.parameter.ValueTypes;
import org.winrate.app.problem.MachineFailure;
import org.winrate.app.problem.Refusal;
import org.winrate.app.report.ExitStatus;
import org.winrate.app.web.PageServer;

/** Serves the local page until the process is stopped. */
final class ServeCommand {
    private static final int MAX_PORT = 65_535;
    private static final Parameter<Long> PORT = Parameter.of(
                    "port", "N", ValueTypes.COUNT, "Port", "The port to listen on; 0 is any that is free.")
            .byDefault("8765");

    private static final Parameter<Boolean> NO_OPEN =
            Parameter.toggle("no-open", "Open no browser", "Only print the address, and do not open it in a browser.");

    static final TerminalCommand COMMAND = new TerminalCommand(
            CommandUsage.of("serve", "The page", "Open all this as a page in your browser.")
                    .taking(PORT, NO_OPEN)
                    .shownBy("", "--port 9000 --no-open"),
            ServeCommand::run);

    private ServeCommand() {}

    private static ExitStatus run(Arguments given, Console console) throws IOException {
        try (PageServer server = start(given.get(PORT))) {
            console.out().write("The page is at " + server.address() + " (this computer only). Ctrl-C stops it.\n");
            if (console.terminal() && !given.has(NO_OPEN) && BrowserLauncher.open(server.address())) {
                console.out().write("It is opening in your browser.\n");
            }
            console.out().flush();
            Thread.currentThread().join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return ExitStatus.ANSWERED;
    }

    private static PageServer start(long port) {
        if (port > MAX_PORT) {
            throw Refusal.of(PORT, "it is past the limit of " + MAX_PORT);
        }
        try {
            return new PageServer((int) port);
        } catch (BindException e) {
            throw Refusal.of(
                    PORT,
                    "port " + port + " is in use, or not open to you; choose another, or ",
                    PORT.set(0),
                    " for any that is free");
        } catch (IOException e) {
            throw new MachineFailure("cannot serve: " + e.getMessage(), e);
        }
    }
}
