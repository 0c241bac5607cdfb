package org.winrate.app.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.winrate.app.web.Visitor.DESK;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A plan's goal goes with the user to another kind of plan and to its results, and no further. */
class PlanResultsTest extends InBrowser {
    private static final String SIMON = "#view=design-simon&p0=10%25&p1=30%25";

    private static void enterASuccess() {
        user.reads("Type your wins");
        user.type("wins", "7");
        user.type("losses", "22");
        user.reads("the test succeeded");
    }

    @Test
    void resultsGetTheSameVerdictInANewTabAndAsABookmark() {
        user.open(DESK, SIMON);
        String link = user.addressOfLink("Enter results");
        user.press("Enter results");
        enterASuccess();
        String verdict = user.text("#headline");

        user.open(DESK, link);
        enterASuccess();
        assertThat(user.text("#headline")).isEqualTo(verdict);
        user.reopen();
        user.reads("the test succeeded");
        assertThat(user.text("#headline")).isEqualTo(verdict);
    }

    @Test
    void aPlanDoesNotStayOnForAnUnrelatedFile() throws IOException {
        user.open(DESK, SIMON);
        user.press("Enter results");
        enterASuccess();
        user.drop(file("games.txt", "WL".repeat(20)));
        user.press("No, judge it by itself");
        user.isAnswered("correct games.txt");
        user.back();
        user.reads("the test succeeded");
    }

    @Test
    void theSameResultsInAnotherShapeGetNoVerdictUntilThePlanIsConfirmed() throws IOException {
        user.open(DESK, SIMON);
        user.press("Enter results");
        enterASuccess();
        user.drop(file("first.txt", "nothing to read"));
        user.reads("from the same test");
        user.drop(file("patients.txt", "WWWW" + "L".repeat(22) + "WWW"));
        user.reads("from the same test");
        user.press("Yes, keep");
        user.reads("the test succeeded");
    }

    @Test
    void anUnevenSplitOutlivesItsPlan() {
        user.open(DESK, "#view=design-shortest&lift=50%25&split=20%25");
        user.press("Enter results");
        user.reads("Type each arm");
        user.type("wins", "60");
        user.type("losses", "140");
        user.press("Remove Plan");
        user.reads("appears to be better");
    }

    @Test
    void aRuleThatWasChangedIsNoLongerThePlans() {
        user.open(DESK, "#view=ab&lift=20%25");
        user.press("Enter results");
        user.reads("Type each arm");
        user.type("wins", "200");
        user.type("losses", "160");
        user.isAnswered("correct --wins 200 --losses 160 --target 56 --max-trials 808 --split 50%");
        assertThat(user.text("#headline")).startsWith("The test has not ended");
        user.press("After this many trials: 360");
        user.reads("reached the cap");
        assertThat(user.text("#in-force")).doesNotContain("Plan");
        assertThat(user.text("#set-aside")).contains("Plan", "808").doesNotContain("56");
        user.press("Put back");
        user.reads("no decision yet");
        assertThat(user.text("#in-force")).contains("Plan", "808");
    }

    @Test
    void passingThroughAPlanThatNeedsALiftKeepsAGoalOfTwoRates() {
        user.open(DESK, "#view=design-shortest&p0=40%25&p1=15%25");
        user.press("A simple A/B test");
        user.press("The shortest test");
        user.isAnswered("design shortest --p0 40% --p1 15%");
    }

    @Test
    void aPlanDoesNotStayOnTheTabForCheckingARecord() {
        user.open(DESK, SIMON);
        user.press("Enter results");
        enterASuccess();
        user.press("Check a record");
        user.type("wins", "6");
        user.type("losses", "4");
        user.isAnswered("correct --wins 6 --losses 4");
    }

    @Test
    void removingAPlanRemovesAllThatItBrought() {
        user.open(DESK, SIMON + "&alpha=10%25");
        user.press("Enter results");
        user.reads("Type your wins");
        user.type("wins", "1");
        user.type("losses", "2");
        assertThat(user.text("#in-force")).contains("Simon's two stages", "30%", "Confidence: 90%");
        user.press("Remove Plan");
        user.isAnswered("correct --wins 1 --losses 2");
    }

    @Test
    void aPlanThatCannotBeMadeGivesNoVerdict() {
        user.open(DESK, "#view=correct&wins=7&losses=22&boundary=design.csv&plan=view%3Ddesign-simon%26p0%3D7");
        user.reads("there is no verdict");
    }

    @Test
    void switchingTheKindOfPlanKeepsTheGoal() {
        user.open(DESK, "#view=ab&lift=80%25&alpha=2%25&power=85%25");
        user.press("The shortest test");
        user.isAnswered("design shortest --lift 80% --alpha 2% --power 85%");
        user.type("p0", "15%");
        user.type("p1", "50%");
        assertThat(user.addressOfLink("A few looks")).contains("p0=15", "p1=50", "looks=4");
        user.press("Simon's two stages");
        user.isAnswered("design simon --p0 15% --p1 50% --alpha 2% --power 85%");
    }

    @ParameterizedTest
    @MethodSource("widths")
    void aLowerRateIsPlannedAtGivenLooksAndJudged(int width) {
        user.open(width, "#view=design-looks");
        user.type("p0", "4/9");
        user.type("p1", "3/13");
        user.type("at", "29,47,62");
        user.awaitIn("#details", "--at 29,47,62");
        user.press("Enter results");
        user.reads("Type your wins");
        user.type("wins", "3");
        user.type("losses", "26");
        user.reads("the test succeeded");
    }
}
