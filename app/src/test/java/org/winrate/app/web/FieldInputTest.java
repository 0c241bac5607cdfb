package org.winrate.app.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.winrate.app.web.Visitor.DESK;
import static org.winrate.app.web.Visitor.PHONE;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;

/** Each field takes what a user would type into it, and says what it wants in words. */
class FieldInputTest extends InBrowser {
    @Test
    void aFieldForOneNumberTakesOneNumber() {
        user.start(DESK, "Explore a rule");
        user.type("target", "1,500");
        user.isAnswered("bias --p 55% --target 1500");
        user.type("target", "10,20");
        user.reads("give one number");
        user.type("target", "10");
        user.type("p", "50%,60%");
        user.reads("is not a number");
    }

    @Test
    void aSliderFollowsFractionsAndSeparators() {
        user.start(DESK, "Explore a rule");
        user.type("p", "3/4");
        user.type("target", "1,500");
        assertThat(user.browser.findElements(By.cssSelector("form:not([hidden]) [type=range]")))
                .extracting(slider -> slider.getDomProperty("value"))
                .startsWith("75", "1500");
    }

    @Test
    void countFieldsBringUpDigitsOnAPhone() {
        user.start(PHONE, "Check a record");
        assertThat(List.of("wins", "losses", "ties", "max-trials", "target", "threshold"))
                .extracting(name -> user.field(name).getDomAttribute("inputmode"))
                .containsExactly("numeric", "numeric", "numeric", "numeric", "decimal", "text");
    }

    @Test
    void noHelpSpeaksOfALetter() {
        user.open(DESK, "");
        String help = String.valueOf(
                user.browser.executeScript("return [...document.querySelectorAll('form label, form small')]"
                        + ".map((each) => each.title || (each.matches('small') ? each.textContent : '')).join('\\n')"));
        assertThat(help)
                .contains("trailing drawdown")
                .doesNotContainPattern("(?<![\\w/])[B-Z]\\d?(?![\\w/])")
                .doesNotContainPattern("[a-z] A\\b(?!/)");
    }

    @Test
    void theTossButtonsAddToPastedWordsAndToAFile() throws IOException {
        user.start(DESK, "\u03C0 from tosses");
        user.paste("text", "heads\ntails\nheads\nheads");
        user.reads("From 2 runs");
        user.press("Add heads");
        user.reads("From 3 runs");

        user.field("flips").sendKeys(file("tosses.csv", "n,toss\n1,H\n2,T\n").toString());
        user.reads("must gain 2 more");
        user.press("Add tails");
        user.press("Add heads");
        user.press("Add tails");
        user.reads("must gain 3 more");
        assertThat(user.value("text")).isEqualTo("HTTHT");
    }

    @Test
    void aFixThatGoesToAPayoffReachesItsBoxes() {
        user.open(DESK, "#view=ladder&p=55%25&target=2.5&floor=0");
        user.press("Go to \u201CWin pays");
        user.browser.switchTo().activeElement().sendKeys("0.5", Keys.TAB, "0.5");
        user.isAnswered("forecast --p 55% --target 2.5 --payoff 0.5:0.5 --floor 0");
    }
}
