package org.winrate.app.cli;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Runs the usual commands silently. The launcher records which classes they load, and puts those in a class-data archive
 * to speed up later starts.
 */
public final class StartupTraining {
    private static final String TRADES = """
            Account history
            Trade,Closed,Symbol,Profit,Balance
            1,2026-01-05 09:30:00,OIL,-12.50,987.50
            2,2026-01-05 10:00:00,OIL,"1,020.00",2007.50
            3,2026-01-06 09:30:00,GAS,$(7.50),2000.00
            4,2026-01-06 11:00:00,GAS,30.00,2030.00
            5,2026-01-07 09:30:00,OIL,20.00,2050.00
            Total,,,1050.00,
            """;

    /** Newest first, with the time of day in a column of its own, and with enough losses to judge a day's profit. */
    private static final String DAYS = "day,time,profit\n"
            + "2026-01-06,12:48,$(90.70)\n2026-01-06,12:48,$110.20\n".repeat(10)
            + "2026-01-05,10:15,$95.00\n2026-01-05,09:40,$101.50\n";

    private StartupTraining() {}

    public static void main(String[] args) throws IOException {
        Main.prepareProcess();
        // These two only load the classes for the real streams and for reading a file.
        Console.system();
        try (InputStream jar = Files.newInputStream(Path.of(System.getProperty("java.class.path")))) {
            jar.readNBytes(1);
        }
        run("", "bias --p=55% --target 10");
        run("", "bias --p 0.5,0.6 --target 10 --stop-loss 5 --format csv");
        run("", "bias --p 0.4 --target 26 --floor 0");
        run("", "bias --p 0.5 --payoff 91:100 --target 500 --drawdown 200");
        run("", "correct --wins 30 --losses 20 --target 10 --format json");
        run("", "correct --wins 64 --losses 39 --sprt 50%,60%");
        run("W L W W", "correct - --target 2 --repeat --summary");
        run("day,result\n3 May 2026,win\n4 May 2026,loss\n", "correct - --group-by day");
        run("LLR: 0.20 (-2.94,2.94) <0.00,5.00>\nPtnml(0-2): 0, 0, 0, 0, 10", "match -");
        run("[Round \"1\"]\n[White \"a\"]\n[Black \"b\"]\n[Result \"1-0\"]\n1-0\n", "match - --elo 0,5");
        run("", "match --pairs 80,9020,28627,9178,70 --elo -1.75,0.25");
        run(TRADES, "correct - --worst-loss 20");
        run(smallEdge(), "correct -");
        run(TRADES, "correct - --target 5 --worst-loss 20 --group-by day");
        run("", "correct --wins 14 --losses 4 --target 10 --stop-loss 10");
        run(TRADES, "correct - --money --target 500 --drawdown 50 --group-by day --until-stop --summary");
        run(DAYS, "correct - --target 2 --stop-loss 6 --max-trials 20 --group-by day");
        run(
                "date,profit\n" + "2026-01-05,-10.50\n".repeat(10) + "2026-01-06,25\n".repeat(10),
                "forecast - --target 20 --drawdown 10");
        run("", "compare --counts 70/100,95/100");
        run("date,arm,converted\n2026-01-05,A,1\n2026-01-05,B,0\n2026-01-06,A,0\n", "compare -");
        run(TRADES, "correct - --target 1 --stop-loss 6 --max-trials 20 --until-stop");
    }

    /** Returns a month of trades. That is enough for a t-test, a test by days, and an estimate of the trades still needed. */
    private static String smallEdge() {
        StringBuilder trades = new StringBuilder("day,profit\n");
        for (int day = 10; day < 30; day++) {
            String date = "2026-01-" + day;
            trades.append((date + ",-100.50\n" + date + "," + (83 + day) + "\n").repeat(10));
        }
        return trades.toString();
    }

    private static void run(String input, String line) {
        StringWriter output = new StringWriter();
        InputStream in = new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8));
        Console console = new Console(in, output, new PrintWriter(output), Console.WIDTH, /* terminal= */ false);
        if (new Main(console).run(List.of(line.split(" ", -1))) != 0) {
            throw new IllegalStateException(line + ": " + output);
        }
    }
}
