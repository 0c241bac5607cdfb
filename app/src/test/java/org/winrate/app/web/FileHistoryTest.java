package org.winrate.app.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.winrate.app.web.Visitor.DESK;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** A file stays with its question through the history and through links. An address that lacks it asks for it. */
class FileHistoryTest extends InBrowser {
    @Test
    void backAndForwardKeepAFile() throws IOException {
        user.start(DESK, "Check a record");
        user.choose(file("games.txt", "WWLW"));
        user.reads("3 wins and 1 loss");
        user.back();
        user.awaitIn("#home", "What do you want to know?");
        user.browser.navigate().forward();
        user.reads("3 wins and 1 loss");
        user.press("Explore a rule");
        user.reads("look like");
        user.back();
        user.reads("3 wins and 1 loss");
    }

    @Test
    void theLinkToAnotherFormTakesTheFileAlong() {
        user.start(DESK, "Check a record");
        user.choose(example("simulated-conversions.csv"));
        String link = user.addressOfLink("Compare two arms");
        user.press("Compare two arms");
        user.reads("The rate of 'B' is higher");
        user.open(DESK, link);
        user.reads("needs the file simulated-conversions.csv");
    }

    @Test
    void anEditedFileIsReadAgainWithItsSettings() throws IOException {
        user.open(DESK, "#view=correct&max-trials=50");
        user.choose(file("games.txt", "WWLW"));
        user.reads("3 wins and 1 loss");
        user.choose(file("games.txt", "WWLWLLL"));
        user.reads("3 wins and 4 losses");
        user.awaitIn("#preview", "3 wins, 4 losses");
        user.isAnswered("correct games.txt --max-trials 50");
    }

    @Test
    void aBookmarkAsksForItsFileAndKeepsItsSettings() throws IOException {
        Path games = file("games.csv", "home,away\nW,L\nL,L\nW,W\nW,L\n");
        user.start(DESK, "Check a record");
        user.choose(games);
        user.press("Column with the outcomes: away");
        user.reads("1 win and 3 losses");
        user.await(() -> user.address().contains("column=away"));
        user.reopen();
        user.reads("needs the file games.csv");
        user.choose(games);
        user.reads("1 win and 3 losses");
    }

    @Test
    void aBookmarkGivesNoAnswerWithoutItsBoundaryFile() {
        user.open(DESK, "#view=correct&wins=7&losses=22");
        user.field("boundary").sendKeys(example("simon.csv").toString());
        user.reads("the test succeeded");
        user.reopen();
        user.reads("needs the file simon.csv");
        assertThat(user.text("#later")).isEmpty();
        user.field("boundary").sendKeys(example("simon.csv").toString());
        user.reads("the test succeeded");
    }

    @Test
    void backKeepsLongTextAndABookmarkAsksForIt() {
        String text = "WWLWLLW".repeat(1000);
        user.open(DESK, "#view=correct&confidence=90%25");
        user.paste("text", text);
        user.reads("4,000 wins and 3,000 losses");
        user.press("Explore a rule");
        user.reads("look like");
        user.back();
        user.reads("4,000 wins and 3,000 losses");
        user.reopen();
        user.reads("Paste it again");
        user.paste("text", text);
        user.isAnswered("correct pasted.txt --confidence 90%");
    }
}
