package org.winrate.app.cli;

import java.io.IOException;
import java.net.BindException;
import org.winrate.app.input.Flag;
import org.winrate.app.input.Inputs;
import org.winrate.app.input.Typed;
import org.winrate.app.web.Server;

/** Serves the local page until the process is stopped. */
final class Serve {
    private static final int USUAL_PORT = 8765;

    private Serve() {}

    static void run(Inputs inputs, Console console) throws IOException {
        Typed typed = inputs.or(Flag.PORT, String.valueOf(USUAL_PORT));
        long port = typed.count(0);
        if (port > 65_535) {
            throw typed.refusal("it is past the limit of 65535");
        }
        try (Server server = new Server((int) port)) {
            console.out().write("The page is at " + server.address() + " (this computer only). Ctrl-C stops it.\n");
            console.out().flush();
            Thread.currentThread().join();
        } catch (BindException e) {
            throw typed.refusal("port " + port
                    + " is in use, or not open to you; choose another, or --port 0 for any that is free");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
