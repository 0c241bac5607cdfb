package org.winrate.app.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.winrate.app.web.Visitor.DESK;

import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;

/** Presses a button for each kind of suggested action in Chromium, and checks the question that it leads to. */
class FixButtonsTest extends InBrowser {
    private static String focusedField() {
        return user.browser.switchTo().activeElement().getDomAttribute("name");
    }

    @Test
    void leavingOutASecondTypoKeepsTheFirstOneOut() {
        user.open(DESK, "#view=correct");
        user.paste("text", "result\nwin\nwim\nloss\nlsos\nwin\nloss\nwin\n");
        user.press("Only rows where: result!=wim");
        user.press("Only rows where: result!=lsos");
        user.reads("3 wins and 2 losses");
    }

    @Test
    void aTypoIsGivenAMeaningInTheFieldThatAButtonGoesTo() {
        user.open(DESK, "#view=correct");
        user.paste("text", "result\nwin\nwim\nloss\nwin\n");
        user.press("Go to \u201CMeans a win");
        assertThat(focusedField()).isEqualTo("win");
        user.type("win", "wim");
        user.reads("3 wins and 1 loss");
    }

    @Test
    void anAmountIsOneNumberAndACorrectionKeepsTheRestOfItsField() {
        user.open(DESK, "#view=explore&p=55%25");
        user.paste("target", "$1,500");
        user.reads("Stopping when 1,500 ahead");
        assertThat(user.control("This far ahead")).isEmpty();

        user.open(DESK, "#view=explore&p=0.5&target=3000&payoff=$1.500:1,5");
        user.press("Win pays : loss costs: 1500:1,5");
        user.press("Win pays : loss costs: 1500:1.5");
        user.isAnswered("bias --p 0.5 --target 3000 --payoff 1500:1.5");
    }

    @Test
    void eitherSideOfAConflictWithMachinsFormulaIsLeftOut() {
        String conflict = "#view=estimate-pi&method=machin&epsilon=1e-9&runs=10";
        user.open(DESK, conflict);
        user.press("Leave out \u201CRuns");
        user.reads("Machin's formula up to");

        user.open(DESK, conflict);
        user.press("Leave out \u201CMethod");
        user.reads("From 10 runs");
    }

    @Test
    void machinsFormulaNeedsNoTossesOnTheFormForTosses() {
        user.open(DESK, "#view=pi&method=machin&epsilon=1e-9&text=HTHH");
        user.press("Leave out \u201CYour tosses");
        user.reads("Machin's formula up to");
    }

    @Test
    void aFileIsLeftOut() {
        user.open(DESK, "#view=estimate-pi&method=machin&epsilon=1e-9&text=HTHH");
        user.press("Leave out \u201CYour tosses");
        user.await(() -> user.value("text").isEmpty());
        user.reads("Machin's formula up to");
    }

    @Test
    void aCheckboxIsTurnedOnAndOff() {
        user.open(DESK, "#view=correct&text=WWLW&target=2");
        user.press("Count what follows");
        user.isAnswered("correct pasted.txt --target 2 --overrun");

        user.open(DESK, "#view=correct&wins=5&losses=1&target=15&overrun=true");
        user.press("Leave out \u201CCount what follows");
        user.isAnswered("correct --wins 5 --losses 1 --target 15");
    }

    @Test
    void oneSettingTakesThePlaceOfAnother() {
        user.open(DESK, "#view=correct&text=WWLW&target=2&stopped-at=3");
        user.press("Use instead: Count what follows");
        user.isAnswered("correct pasted.txt --target 2 --overrun");
    }

    @Test
    void twoValuesAreSetTogether() {
        user.open(DESK, "#view=correct&column=lost&text=id,lost%0A1,yes%0A2,no%0A3,no");
        user.press("Means a win: no, Means a loss: yes");
        user.reads("2 wins and 1 loss");
    }

    @Test
    void aWarningsButtonChangesTheAnswer() {
        user.open(DESK, "#view=ab&lift=10");
        user.press("Smallest lift worth finding: 10%");
        user.reads("106 conversions ahead");
        assertThat(user.text("#headline")).doesNotContain("Warning");
    }

    @Test
    void aLinkTakesTheRecordToTheFormThatCanAnswerIt() {
        user.open(DESK, "#view=correct");
        user.paste("text", "Score of a vs b: 30 - 20 - 50  [0.550] 100\n");
        user.await(() -> user.text("#headline").contains("summary of an engine match"));
        user.browser.findElement(By.cssSelector("#headline .fixes a")).click();
        user.reads("Elo");
        assertThat(user.address()).startsWith("#view=match");
    }

    @Test
    void aLevelInPercentSaysWhatToTypeAndGoesToItsField() {
        user.open(DESK, "#view=explore&p=55%25&target=10%25");
        user.reads("such as 1000 for 10% of 10,000");
        user.press("Go to \u201CThis far ahead");
        assertThat(focusedField()).isEqualTo("target");
    }
}
