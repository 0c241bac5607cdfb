package org.winrate.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.support.ui.WebDriverWait;
import org.winrate.app.Release;

/**
 * Opens each bookmark in this page, and in a release's if that could have written it. Both must answer, and show the same
 * command.
 */
class ReleasedBookmarksCheck {
    @Test
    void everyBookmarkAsksTheSameQuestion() throws IOException {
        ChromeDriver browser = Chromium.start();
        Process released = Release.running(List.of("serve", "--port", "0")).start();
        try (PageServer server = new PageServer(0, Duration.ofMinutes(1))) {
            String then = released.inputReader().readLine().replaceAll(".*(http://\\S+).*", "$1");
            for (String bookmark : Release.cases("bookmarks.txt")) {
                List<String> now = question(browser, server.address() + bookmark);
                browser.get(then);
                if (hasFieldsOf(browser, bookmark)) {
                    assertThat(now)
                            .as("%s", bookmark)
                            .containsExactlyInAnyOrderElementsOf(question(browser, then + bookmark));
                }
            }
        } finally {
            released.destroy();
            browser.quit();
        }
    }

    /** Returns whether the open page has a bookmark's view and, if the bookmark names a plan, knows of plans. */
    private static boolean hasFieldsOf(ChromeDriver browser, String bookmark) {
        String view = bookmark.replaceFirst("#view=([^&]*).*", "$1");
        String plan = bookmark.contains("&plan=") ? " [name=plan]" : "";
        return !browser.findElements(By.cssSelector("form#" + view + plan)).isEmpty();
    }

    /** Returns the command under the answer, cut before each flag. */
    private static List<String> question(ChromeDriver browser, String address) {
        browser.get("about:blank");
        browser.get(address);
        String command = new WebDriverWait(browser, Duration.ofSeconds(30), Duration.ofMillis(50))
                .withMessage(() ->
                        address + ": " + browser.findElement(By.tagName("main")).getText())
                .until(page ->
                        page.findElement(By.xpath("(//*[@id='result']//pre[starts-with(., 'winrate ')])[last()]")))
                .getText();
        return List.of(command.split(" (?=--)", -1));
    }
}
