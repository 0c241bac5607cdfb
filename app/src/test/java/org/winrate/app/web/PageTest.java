package org.winrate.app.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.winrate.app.web.Visitor.DESK;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.support.ui.Select;
import org.winrate.app.Commands;

/** Follows each user journey from an empty page to its answer, at the widths of a desktop screen and of a phone. */
class PageTest extends InBrowser {
    @ParameterizedTest
    @MethodSource("widths")
    void countsNeedNoRuleAndAnErrorLeavesNoAnswerAndMovesNothing(int width) {
        user.start(width, "Check a record");
        user.reads("Type your wins and losses");
        user.type("wins", "60");
        user.type("losses", "40");
        user.reads("from 44.08% to 74.60%");
        user.awaitIn("#charts", "With no stopping rule given");
        user.field("target").sendKeys("");
        Object place = user.place("target");
        user.type("target", "10");
        user.reads("cannot reach 60 wins");
        assertThat(user.text("#later")).isEmpty();
        assertThat(user.place("target")).isEqualTo(place);
        user.press("Count what follows");
        user.reads("reached the target at or before trial 100");
    }

    @ParameterizedTest
    @MethodSource("widths")
    void anUploadShowsItsRowsAndOffersItsColumns(int width) {
        user.start(width, "Check a record");
        user.choose(example("simulated-trades.csv"));
        user.reads("198 wins and 194 losses");
        user.awaitIn("#preview", "$112.09");
        assertThat(List.of("column", "sheet", "order"))
                .allMatch(name -> user.field(name).isDisplayed());
        assertThat(new Select(user.field("column")).getOptions()).hasSizeGreaterThan(3);
        user.type("target", "2");
        user.press("Start again each time");
        user.reads("Each is judged on its own");
    }

    @ParameterizedTest
    @MethodSource("widths")
    void anAbTestIsPlannedAndItsResultsEntered(int width) {
        user.start(width, "Plan a test");
        user.type("lift", "10");
        user.awaitIn("#headline", "Warning: this is a lift of 1,000%");
        user.press("Smallest lift worth finding: 10%");
        user.reads("106 conversions ahead");
        user.press("Enter results");
        user.reads("Type each arm's conversions");
        user.type("wins", "1353");
        user.type("losses", "1247");
        user.reads("the treatment wins");
    }

    @ParameterizedTest
    @MethodSource("widths")
    void anAbTestIsJudgedAtItsSplit(int width) {
        user.start(width, "A planned A/B test's results");
        user.type("wins", "1260");
        user.type("losses", "2800");
        user.type("split", "30%");
        user.reads("from -7.62% to +19.10%");
    }

    @ParameterizedTest
    @MethodSource("widths")
    void aDesignsFileIsDownloadedAndTakenBesideARecord(int width) throws IOException {
        user.start(width, "Plan a test");
        user.browser.executeCdpCommand(
                "Page.setDownloadBehavior", Map.of("behavior", "allow", "downloadPath", folder.toString()));
        user.press("Simon's two stages");
        user.reads("go on to 29 in all");
        user.press("Download the boundary file");
        Path file = folder.resolve("design.csv");
        user.await(() -> file.toFile().length() > 0);
        assertThat(file).hasSameTextualContentAs(example("simon.csv"));
        user.press("Enter results");
        user.reads("Type your wins");
        user.type("wins", "7");
        user.type("losses", "22");
        user.reads("the test succeeded");

        user.start(width, "Check a record");
        user.field("boundary").sendKeys(file.toString());
        user.field("file")
                .sendKeys(Files.writeString(folder.resolve("patients.txt"), "LLLLWLLLLL")
                        .toString());
        user.reads("the test did not succeed");
    }

    @ParameterizedTest
    @MethodSource("widths")
    void aMatchIsPasted(int width) {
        user.start(width, "An engine match");
        user.type("text", "LLR: 0.20 (-2.94,2.94) <0.00,5.00>\nPtnml(0-2): 0, 0, 0, 0, 10");
        user.reads("has not ended after 20 games");
        user.choose(example("simulated-history.txt"));
        user.reads("passed");
    }

    @ParameterizedTest
    @MethodSource("widths")
    void aRuleIsExploredByItsSliderAndBookmarked(int width) {
        user.start(width, "Explore a rule");
        user.reads("look like 59.77%");
        user.field("p").sendKeys(Keys.TAB);
        user.browser.switchTo().activeElement().sendKeys(Keys.ARROW_RIGHT, Keys.ARROW_RIGHT);
        user.awaitIn("#details", "winrate bias --p 57% --target 10");
        user.await(() -> user.address().contains("p=57"));
        user.open(width, user.address());
        user.reads("a true win rate of 57%");
        user.type("p", "55");
        user.press("True win rate: 55%");
        user.reads("59.77%");
        assertThat(user.browser.findElements(By.cssSelector("[aria-invalid]"))).isEmpty();
        assertThat(
                        user.browser.executeScript(
                                "return performance.getEntriesByType('resource').every(r => r.name.startsWith(location.origin))"))
                .isEqualTo(true);
    }

    @ParameterizedTest
    @MethodSource("widths")
    void piIsEstimatedFromTheFirstClick(int width) {
        user.start(width, "\u03C0 from tosses");
        user.press("Add tails");
        user.reads("must gain 2 more");
        user.press("Add heads");
        user.press("Add heads");
        user.press("Add heads");
        user.reads("3.33333");
        user.awaitIn("#charts", "The estimate so far");
    }

    @Test
    void everyPresetAndEveryFormGivesAnAnswerOrAsksForItsInput() {
        user.start(DESK, "Explore a rule");
        Select presets = new Select(user.browser.findElement(By.cssSelector("[data-presets]")));
        List<String> expected = List.of(
                "10 ahead",
                "a win pays 150",
                "2,922 trials",
                "Wald's alpha",
                "46.55%",
                "at 4 wins",
                "10.68%",
                "free at 0");
        for (int i = 0; i < expected.size(); i++) {
            presets.selectByIndex(i + 1);
            user.reads(expected.get(i));
            assertThat(presets.getFirstSelectedOption())
                    .isEqualTo(presets.getOptions().get(i + 1));
        }
        for (FormView view : FormViews.ALL) {
            user.browser.executeScript("location.hash = arguments[0]", "#view=" + view.id());
            user.await(() -> user.browser.findElement(By.id(view.id())).isDisplayed());
            user.await(() -> !user.text(view.prompt().isEmpty() ? "#details" : "#headline")
                    .isEmpty());
            assertThat(user.text("#result").replaceFirst("(?s)ON THE COMMAND LINE.*", ""))
                    .doesNotContain("--", "winrate ");
        }
        assertThat(FormViews.ALL)
                .extracting(view -> view.usage().name())
                .containsAll(Commands.all()
                        .map(command -> command.usage().name())
                        .filter(name -> !name.equals("paper"))
                        .toList());
    }

    @Test
    void anUnclearUploadAsksForItsColumnAndItsNamesStayText() throws IOException {
        Path file = Files.writeString(folder.resolve("<b>games.csv"), "home,<i>away\nW,L\nL,L\nW,W\nW,L\n");
        user.start(DESK, "Check a record");
        user.field("file").sendKeys(file.toString());
        user.reads("<b>games.csv");
        user.awaitIn("#preview", "<i>away");
        user.press("Column with the outcomes: <i>away");
        user.reads("1 win and 3 losses");
        user.awaitIn("#details", "Read column '<i>away'");
        assertThat(user.browser.findElements(By.cssSelector("main b, main i"))).isEmpty();
    }
}
