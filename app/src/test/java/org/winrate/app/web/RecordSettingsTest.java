package org.winrate.app.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.winrate.app.web.Visitor.DESK;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.openqa.selenium.Keys;

/** A setting belongs to its record, is in view while it is in force, and goes when the record does. */
class RecordSettingsTest extends InBrowser {
    private static final String SUMMARY = "LLR: 2.97 (-2.94,2.94) <0.00,5.00>\nTotal: 11200 W: 2956 L: 2750 D: 5494";

    @Test
    void aPayoffDoesNotStayOnForTheNextFile() throws IOException {
        user.start(DESK, "Check a record");
        user.choose(file("bets.txt", "WLLWLW"));
        user.press("More rules");
        user.type("payoff", "2:1");
        user.reads("break-even");
        user.choose(file("games.txt", "WL".repeat(145) + "W".repeat(10)));
        user.reads("155 wins and 145 losses");
        assertThat(user.text("#headline")).contains("Luck alone could explain it");

        assertThat(user.text("#set-aside")).contains("2:1");
        user.press("Put back");
        user.isAnswered("correct games.txt --payoff 2:1");
    }

    @Test
    void aThresholdDoesNotStayOnForTheNextFile() throws IOException {
        user.start(DESK, "Check a record");
        user.choose(file("scores.csv", "name,score\na,7\nb,3\nc,9\nd,8\n"));
        user.press("Go to \u201CA win is a score above");
        user.type("threshold", "5");
        user.reads("3 wins and 1 loss");
        user.drop(file("ledger.csv", "trade,profit\n1,3\n2,-2\n3,4\n"));
        user.isAnswered("correct ledger.csv");
        user.reads("2 wins and 1 loss");
    }

    @Test
    void aRuleAndItsFixGoWithTheirFileWhenCountsAreTyped() throws IOException {
        user.start(DESK, "Check a record");
        user.type("target", "2");
        user.choose(file("games.txt", "WWLLLW"));
        user.press("Ignore what follows");
        user.isAnswered("correct games.txt --target 2 --until-stop");
        user.press("Remove");
        user.type("wins", "155");
        user.type("losses", "145");
        user.isAnswered("correct --wins 155 --losses 145");
    }

    @Test
    void countsInPlaceOfAFileAreANewRecord() throws IOException {
        user.open(DESK, "#view=correct&payoff=2:1");
        user.choose(file("bets.txt", "WLLWLW"));
        user.reads("break-even");
        user.type("wins", "155");
        user.type("losses", "145");
        user.isAnswered("correct --wins 155 --losses 145");
        user.back();
        user.isAnswered("correct bets.txt --payoff 2:1");
    }

    @Test
    void editedTextKeepsItsSettingsAndPastedTextDoesNot() {
        user.open(DESK, "#view=correct&text=WWLLLW&target=2&until-stop=true");
        user.field("text").sendKeys(Keys.END, Keys.BACK_SPACE, "LL");
        user.isAnswered("correct pasted.txt --target 2 --until-stop");
        user.paste("text", "WWLLLWL");
        user.reads("3 wins and 4 losses");
        user.isAnswered("correct pasted.txt");
    }

    @Test
    void aPastedSummaryKeepsItsOwnEloBounds() {
        user.open(DESK, "#view=match&wins=333&draws=239&losses=175&elo=0,40");
        user.paste("text", SUMMARY);
        user.reads("The test of 0 against 5 normalized Elo passed");

        user.open(DESK, "#view=match&wins=3&elo=0,40");
        user.field("wins").sendKeys(Keys.END, Keys.BACK_SPACE);
        user.paste("text", SUMMARY);
        user.reads("The test of 0 against 5 normalized Elo passed");
    }

    @ParameterizedTest
    @MethodSource("widths")
    void everySettingInForceIsInViewAndCanBeRemovedThere(int width) {
        user.open(width, "#view=correct&wins=155&losses=145&payoff=2:1&confidence=90%25");
        user.reads("break-even");
        user.press("More rules");
        assertThat(user.field("payoff").isDisplayed()).isFalse();
        assertThat(user.text("#in-force")).contains("Win pays : loss costs: 2:1", "Confidence: 90%");
        user.press("Remove Win pays");
        user.isAnswered("correct --wins 155 --losses 145 --confidence 90%");
    }

    @Test
    void aSettingThatIsGivenTwiceKeepsBothValues() {
        user.open(DESK, "#view=correct&text=up+good+L+up&win=up&win=good");
        user.type("max-trials", "4");
        user.isAnswered("correct pasted.txt --max-trials 4 --win up --win good");
        assertThat(user.text("#in-force")).contains("Means a win: up, good");
    }
}
