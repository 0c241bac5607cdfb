package org.winrate.app.cli;

import java.io.IOException;
import org.winrate.app.command.CommandUsage;
import org.winrate.app.parameter.Arguments;
import org.winrate.app.report.ExitStatus;

/**
 * A command that the terminal can run: an analysis with its output flags, a test, or the server.
 *
 * @param takesProgram whether the words after {@code --} are a program to start, with its arguments
 */
record TerminalCommand(CommandUsage usage, Runner runner, boolean takesProgram) {
    /** Runs the command. An IOException means that standard output failed. */
    interface Runner {
        ExitStatus run(Arguments given, Console console) throws IOException;
    }

    TerminalCommand(CommandUsage usage, Runner runner) {
        this(usage, runner, /* takesProgram= */ false);
    }
}
