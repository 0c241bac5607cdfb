package org.winrate.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;

/** Leaves a question unanswered in each way that a user can, and checks that the server stops working on it. */
class AbandonedQuestionTest {
    /** This would take about an hour, so its worker is only free again if it is cancelled. */
    static final String ENDLESS_SIMULATION = "p=0.5&target=9&max-trials=1000&runs=1e10";

    private static final int WIDTH = 1200;

    private static void askEndlessQuestion(Visitor user) {
        user.open(WIDTH, "#view=simulate&" + ENDLESS_SIMULATION);
        user.await(() -> user.busyWorkers() == 1);
    }

    @Test
    void leavingThePageOrItsFormFreesTheWorker() throws IOException {
        try (Visitor user = new Visitor(Duration.ofHours(1))) {
            askEndlessQuestion(user);
            user.browser.get("about:blank");
            user.await(() -> user.busyWorkers() == 0);

            user.browser.navigate().back();
            user.await(() -> user.busyWorkers() == 1);
            user.browser.executeScript("location.hash = ''");
            user.await(() -> user.busyWorkers() == 0);

            askEndlessQuestion(user);
            for (int reloads = 0; reloads < WorkerPool.THREADS; reloads++) {
                user.browser.navigate().refresh();
            }
            user.open(WIDTH, "#view=explore&p=0.55&target=10");
            user.reads("look like 59.77%");
            user.await(() -> user.busyWorkers() == 0);
        }
    }

    /** The server has sent status 200 by the time that it gives up, and the page must still see a failure. */
    @Test
    void aSlowFailureIsNotTakenForAnAnswer() throws IOException {
        try (Visitor user = new Visitor(Duration.ofSeconds(2))) {
            askEndlessQuestion(user);
            user.awaitIn("#headline", "past the page's limit of 2 seconds");
            assertThat(user.browser.findElements(By.cssSelector("#later .stale")))
                    .as("parts that are still to be fetched")
                    .isEmpty();
            assertThat(user.text("#later")).isEmpty();
        }
    }
}
