package org.winrate.app.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.winrate.app.web.Visitor.DESK;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.support.ui.Select;

/** The forms for an A/B test, a challenge, a ladder and a record of profits, on a desktop screen and on a phone. */
class QuestionFormsTest extends InBrowser {
    @ParameterizedTest
    @MethodSource("widths")
    void anAbTestTakesVisitorsAndConversionsForEachArm(int width) {
        user.start(width, "An A/B test");
        user.type("control-visitors", "70,000");
        user.reads("Fill in both the visitors and the conversions");
        user.type("control-conversions", "2,800");
        user.type("treatment-visitors", "30000");
        user.type("treatment-conversions", "1260");
        user.reads("4.20% (1,260 of 30,000) against 4.00% (2,800 of 70,000)");
        user.press("Add another treatment");
        user.browser.switchTo().activeElement().sendKeys("1,200", Keys.TAB, "100");
        user.reads("higher for treatment 2");
        user.reopen();
        user.reads("higher for treatment 2");
        assertThat(user.browser.findElements(By.cssSelector("#compare [data-rows] input")))
                .extracting(box -> box.getDomProperty("value"))
                .containsExactly("70,000", "2,800", "30000", "1260", "1,200", "100");
    }

    @ParameterizedTest
    @MethodSource("widths")
    void anAbTestOffersItsFilesColumnsForTheArms(int width) throws IOException {
        user.start(width, "An A/B test");
        user.drop(file("visits.csv", "page,button,converted\n" + "A,A,1\nA,B,0\nB,A,0\nB,B,0\nA,B,1\n".repeat(10)));
        user.await(() -> user.field("arm").getText().contains("button"));
        new Select(user.field("arm")).selectByValue("button");
        user.reads("(10 of 30) against 50.00% (10 of 20)");
    }

    @ParameterizedTest
    @MethodSource("widths")
    void aChallengeOpensWithTheChanceAndTakesALog(int width) throws IOException {
        user.start(width, "A trading challenge");
        user.reads("78.3%");
        assertThat(user.text("#headline")).startsWith("Your chance of reaching the target is 78.3%");
        user.type("payoff-win", "$1,500");
        user.type("payoff-loss", "1,000");
        user.reads("a win pays 1,500 and a loss costs 1,000");
        user.type("target", "1,500");
        user.type("wins", "45");
        user.type("losses", "55");
        user.reads("your 45 wins and 55 losses");
        user.drop(example("simulated-account.csv"));
        user.reads("your record's 120 whole days");
        user.isAnswered("forecast simulated-account.csv --target 1,500 --drawdown 2000");
        user.type("p", "55%");
        user.reads("it needs the size of a win and of a loss");
    }

    @Test
    void aChallengeKeepsItsRuleWhenARecordIsSentToIt() throws IOException {
        user.start(DESK, "A trading challenge");
        user.type("target", "900");
        user.press("Check a record");
        user.drop(example("simulated-account.csv"));
        user.press("Forecast a challenge");
        user.isAnswered("forecast simulated-account.csv --target 900 --drawdown 2000");
    }

    @Test
    void backUndoesAStepThatWasOffered() throws IOException {
        user.start(DESK, "Check a record");
        user.drop(example("simulated-account.csv"));
        user.press("One run for each day");
        user.reads("holds 120 runs");
        user.back();
        user.isAnswered("correct simulated-account.csv");
    }

    @ParameterizedTest
    @MethodSource("widths")
    void aLadderHasItsOwnForm(int width) {
        user.start(width, "A ladder");
        user.reads("up to 186 trials in half of all runs");
        user.type("p", "60%");
        user.type("target", "10");
        user.isAnswered("forecast --p 60% --target 10 --floor 0");
    }

    @ParameterizedTest
    @MethodSource("widths")
    void aRecordOfProfitsLeadsWithMoneyAndOffersARunForEachDay(int width) {
        user.start(width, "Check a record");
        user.choose(example("simulated-account.csv"));
        user.reads("these trades appear to make money");
        assertThat(user.addressOfLink("Forecast a challenge")).contains("view=trading-challenge", "simulated-account");
        pressUnderTheHeadline("One run for each day");
        user.reads("holds 120 runs");
        pressUnderTheHeadline("Pool the runs");
        user.reads("Over 120 runs together");
    }

    @ParameterizedTest
    @MethodSource("widths")
    void theOtherPlayerAndTheBoundariesAreOfferedUnderTheHeadline(int width) {
        user.start(width, "An engine match");
        user.choose(example("simulated-games.pgn"));
        pressUnderTheHeadline("Whose record: base");
        user.reads("The gain of 'base'");

        user.open(width, "#view=design-shortest&p0=10%25&p1=50%25");
        pressUnderTheHeadline("List the boundaries");
        user.awaitIn("#details", "Succeeds at or over");
        assertThat(top("#details")).isLessThan(top("#charts"));
        assertThat(user.browser.executeScript(
                        "return document.querySelector('#details table').getBoundingClientRect().top < innerHeight"))
                .isEqualTo(true);
    }

    @Test
    void theFormsOfEarlierBookmarksKeepTheirQuestions() {
        user.open(
                DESK,
                "#view=challenge&p=50%25&payoff=300:200&target=5000&drawdown=2000&drawdown-lock=0&drawdown-every=5");
        user.reads("90.42% reached the target");
        user.open(DESK, "#view=explore&p=55%25&target=100,200");
        user.isAnswered("bias --p 55% --target 100,200");
    }

    private static int top(String selector) {
        return user.browser.findElement(By.cssSelector(selector)).getRect().getY();
    }

    /** Clicks as a mouse does, once the button can be seen in the headline's pane without scrolling. */
    private static void pressUnderTheHeadline(String words) {
        user.await(() -> user.control(words)
                .filter(button -> Boolean.TRUE.equals(user.browser.executeScript(
                        "const box = arguments[0].getBoundingClientRect();"
                                + "return arguments[0].closest('#top') !== null"
                                + " && document.elementFromPoint(box.x + 5, box.y + 5) === arguments[0]",
                        button)))
                .isPresent());
        user.control(words).orElseThrow().click();
    }
}
