package org.winrate.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.support.ui.Select;
import org.openqa.selenium.support.ui.WebDriverWait;
import org.winrate.app.command.Command;

/** The page in real headless Chromium. */
class PageTest {
    private static Server server;
    private static ChromeDriver browser;

    @BeforeAll
    static void start() throws IOException {
        browser = Chromium.start();
        server = new Server(0, Duration.ofMinutes(1));
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.quit();
            server.close();
        }
    }

    private static void open(String address) {
        browser.get("about:blank");
        browser.get(server.address() + address);
    }

    private static WebElement field(String name) {
        return browser.findElement(By.cssSelector("form:not([hidden]) [name='" + name + "']"));
    }

    private static void type(String name, String text) {
        field(name).sendKeys(Keys.chord(Keys.CONTROL, "a"), text);
    }

    private static void awaitText(String selector, String words) {
        new WebDriverWait(browser, Duration.ofMinutes(1))
                .ignoring(StaleElementReferenceException.class)
                .withMessage(() -> browser.findElement(By.tagName("main")).getText())
                .until(page ->
                        page.findElement(By.cssSelector(selector)).getText().contains(words));
    }

    @Test
    void exploreFollowsTheKeyboardAndCanBeBookmarked() {
        open("");
        awaitText("#result", "look like 59.77%");
        assertThat(browser.findElements(By.cssSelector("#result figure > svg"))).hasSize(3);
        field("p").sendKeys(Keys.TAB);
        browser.switchTo().activeElement().sendKeys(Keys.ARROW_RIGHT, Keys.ARROW_RIGHT);
        awaitText("#result", "winrate bias --p 57% --target 10");
        open(browser.getCurrentUrl().substring(server.address().length()));
        awaitText("#result", "a true win rate of 57%");
        assertThat(
                        browser.executeScript(
                                "return performance.getEntriesByType('resource').every(r => r.name.startsWith(location.origin))"))
                .isEqualTo(true);
    }

    @Test
    void everyPresetGivesAnAnswer() {
        open("");
        Select presets = new Select(browser.findElement(By.id("preset")));
        List<String> expected =
                List.of("10 ahead", "a win pays 150", "2,922 trials", "Wald's alpha", "46.55%", "at 4 wins");
        for (int i = 0; i < expected.size(); i++) {
            presets.selectByIndex(i + 1);
            awaitText("#result", expected.get(i));
            assertThat(presets.getFirstSelectedOption())
                    .isEqualTo(presets.getOptions().get(i + 1));
        }
    }

    @Test
    void anErrorAppearsBesideItsFieldAndGoesWhenMended() {
        open("#view=explore&p=55&target=10");
        awaitText("label:has([name=p]) + .error", "did you mean 55%");
        field("p").sendKeys("%");
        awaitText("#result", "59.77%");
        assertThat(browser.findElements(By.cssSelector("form .error, [aria-invalid]")))
                .isEmpty();
    }

    @Test
    void correctTakesCountsOrPastedOutcomes() {
        open("#view=correct");
        awaitText("#result", "about 57.60%");
        type("target", "2");
        type("text", "W L W W");
        awaitText("#result", "3 wins and 1 loss");
    }

    @Test
    void anUploadAsksForItsColumnAndItsNamesStayText(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("<b>games.csv"), "home,<i>away\nW,L\nL,L\nW,W\nW,L\n");
        open("#view=correct&confidence=90%25");
        field("file").sendKeys(file.toString());
        awaitText("label:has([name=column]) + .error", "<b>games.csv");
        new Select(field("column")).selectByVisibleText("<i>away");
        awaitText("#result", "1 win and 3 losses");
        awaitText("#result", "Read column '<i>away'");
        assertThat(browser.findElements(By.cssSelector("main b, main i"))).isEmpty();
    }

    @Test
    void plansAnAbTestAndEstimatesPi() {
        open("");
        browser.findElement(By.linkText("Plan an A/B test")).sendKeys(Keys.ENTER);
        awaitText("#result", "--target 106 --max-trials 2922");
        browser.findElement(By.partialLinkText("from tosses")).click();
        awaitText("#result", "Type your tosses");
        type("text", "H TH");
        browser.findElement(By.cssSelector("[data-toss=H]")).click();
        awaitText("#result", "3.33333");
    }

    @Test
    void fitsAPhone() {
        browser.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", 360, "height", 740, "deviceScaleFactor", 1, "mobile", true));
        try {
            open("#view=correct");
            awaitText("#result", "about 57.60%");
            assertThat(browser.executeScript("return document.documentElement.scrollWidth"))
                    .isEqualTo(360L);
        } finally {
            browser.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
        }
    }

    @Test
    void everyFieldIsAParameterOfItsCommandAndHasItsLabel() {
        open("");
        for (WebElement form : browser.findElements(By.tagName("form"))) {
            Command command = Question.commandAt("/ask/" + form.getDomAttribute("data-command"))
                    .orElseThrow();
            List<WebElement> fields = form.findElements(By.cssSelector("[name]:not([name=text], [name=file])"));
            assertThat(fields)
                    .isNotEmpty()
                    .allSatisfy(field -> assertThat(command.usage().parameters())
                            .filteredOn(parameter -> parameter.name().equals(field.getDomAttribute("name")))
                            .singleElement()
                            .satisfies(parameter -> assertThat(field.findElement(By.xpath("ancestor::label"))
                                            .getDomProperty("textContent"))
                                    .contains(parameter.label())));
        }
    }
}
