package org.winrate.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.support.ui.WebDriverWait;

/** Someone at the page, in real headless Chromium. */
final class Visitor implements AutoCloseable {
    static final int DESK = 1200;
    static final int PHONE = 360;

    final ChromeDriver browser = Chromium.start();
    private final PageServer server;

    private int width;

    Visitor() throws IOException {
        this(Duration.ofMinutes(1));
    }

    Visitor(Duration timeLimit) throws IOException {
        server = new PageServer(0, timeLimit);
    }

    /** Opens an address in a fresh page of this width. */
    void open(int screen, String address) {
        width = screen;
        browser.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 740, "deviceScaleFactor", 1, "mobile", width == PHONE));
        browser.get("about:blank");
        browser.get(server.address() + address);
    }

    void start(int width, String question) {
        open(width, "");
        press(question);
    }

    /** Opens the present address as a bookmark is opened: in a page that knows nothing else. */
    void reopen() {
        open(width, address());
    }

    void back() {
        browser.navigate().back();
    }

    int busyWorkers() {
        return server.busyWorkers();
    }

    String address() {
        return String.valueOf(browser.executeScript("return location.hash"));
    }

    WebElement field(String name) {
        return browser.findElement(By.cssSelector("form:not([hidden]) [name='" + name + "']"));
    }

    void type(String name, String text) {
        field(name).sendKeys(Keys.chord(Keys.CONTROL, "a"), text);
    }

    String value(String name) {
        return String.valueOf(field(name).getDomProperty("value"));
    }

    /** Replaces a field's text at a stroke. */
    void paste(String name, String text) {
        field(name).sendKeys(Keys.chord(Keys.CONTROL, "a"));
        browser.executeCdpCommand("Input.insertText", Map.of("text", text));
    }

    void choose(Path file) {
        field("file").sendKeys(file.toString());
    }

    /** Drops a file on the page, outside any form. */
    void drop(Path file) throws IOException {
        browser.executeScript(
                "const dataTransfer = new DataTransfer();"
                        + "dataTransfer.items.add(new File([arguments[1]], arguments[0]));"
                        + "document.querySelector('header')"
                        + ".dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }))",
                String.valueOf(file.getFileName()),
                Files.readString(file));
    }

    /** Finds a link or a button that is shown, and does not belong to an answer that is being replaced. */
    Optional<WebElement> control(String words) {
        By named = By.xpath("//*[self::a or self::button or self::summary][not(ancestor::*[@hidden or @class='stale'])]"
                + "[starts-with(normalize-space(.), \"" + words + "\") or starts-with(@aria-label, \"" + words
                + "\")]");
        return browser.findElements(named).stream()
                .filter(WebElement::isDisplayed)
                .findFirst();
    }

    /** Returns the address that a link would open in a new tab. */
    String addressOfLink(String words) {
        await(() -> control(words).isPresent());
        return String.valueOf(control(words).orElseThrow().getDomProperty("hash"));
    }

    void press(String words) {
        await(() -> control(words)
                .map(found -> {
                    found.sendKeys(Keys.ENTER);
                    return true;
                })
                .orElse(false));
    }

    void await(BooleanSupplier done) {
        new WebDriverWait(browser, Duration.ofSeconds(60), Duration.ofMillis(30))
                .ignoring(StaleElementReferenceException.class)
                .withMessage(() -> browser.findElement(By.tagName("body")).getText())
                .until(page -> done.getAsBoolean());
    }

    String text(String selector) {
        return browser.findElement(By.cssSelector(selector)).getText();
    }

    void awaitIn(String selector, String words) {
        await(() -> text(selector + ":not(.stale)").contains(words));
    }

    /** Waits for the headline. Checks that it is visible, that it names no flag, and that the page fits the window. */
    void reads(String words) {
        awaitIn("#headline", words);
        assertThat(text("#headline")).doesNotContain("--", "winrate ");
        assertThat(browser.executeScript(
                        "const top = document.querySelector('#headline').getBoundingClientRect().top;"
                                + "return top >= 0 && top < innerHeight / 3 && document.documentElement.scrollWidth <= arguments[0]",
                        width))
                .isEqualTo(true);
    }

    /** Waits for the command under the answer to be this one. That shows exactly which question was answered. */
    void isAnswered(String command) {
        await(() -> text("#details:not(.stale)").endsWith("winrate " + command));
    }

    /** Returns how far down its form a field is, and the form down the page. */
    Object place(String name) {
        return browser.executeScript(
                "return [arguments[0].offsetTop, arguments[0].form.closest('.controls').offsetHeight,"
                        + " arguments[0].getBoundingClientRect().top + scrollY]",
                field(name));
    }

    @Override
    public void close() {
        browser.quit();
        server.close();
    }
}
