package dev.baton.manager.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.baton.manager.cli.Await;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;

/** Headless Chromium. Each of its steps waits until the page is ready for it. */
final class Browser implements AutoCloseable {
    private static final String MISSING =
            "The browser tests are skipped: they need chromium and chromedriver on the PATH.";

    private final ChromeDriver driver;

    /** Skips the tests where there is no browser, unless {@code -Dbrowser.required} is given. */
    Browser() {
        Optional<File> browser = onPath("chromium", "chromium-browser", "google-chrome");
        Optional<File> chromedriver = onPath("chromedriver");
        boolean found = browser.isPresent() && chromedriver.isPresent();
        if (!found) {
            assertThat(System.getProperty("browser.required")).as(MISSING).isNull();
            System.err.println(MISSING);
        }
        assumeTrue(found, MISSING);
        ChromeOptions options = new ChromeOptions()
                .setBinary(browser.orElseThrow())
                .addArguments(
                        "--headless", "--window-size=1440,1200", "--disable-gpu", "--disable-quic", "--no-first-run")
                .addArguments(
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--disable-dev-shm-usage");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        options.setCapability("goog:loggingPrefs", Map.of("browser", "WARNING"));
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(chromedriver.orElseThrow())
                        .build(),
                options);
    }

    void open(String url) {
        driver.get(url);
    }

    String address() {
        return driver.getCurrentUrl();
    }

    WebElement find(String selector) {
        Await.until("the page has " + selector, () -> count(selector) > 0);
        return driver.findElement(By.cssSelector(selector));
    }

    int count(String selector) {
        return driver.findElements(By.cssSelector(selector)).size();
    }

    /** Clicks the first element that fits the selector and holds these words. */
    void click(String selector, String words) {
        Await.until("it can click " + selector + " with " + words, () -> {
            try {
                Optional<WebElement> found = driver.findElements(By.cssSelector(selector)).stream()
                        .filter(element -> element.getText().contains(words))
                        .findFirst();
                found.ifPresent(WebElement::click);
                return found.isPresent();
            } catch (StaleElementReferenceException redrawn) {
                return false;
            }
        });
    }

    /** Types into whatever has the focus. */
    void type(CharSequence... keys) {
        driver.switchTo().activeElement().sendKeys(keys);
    }

    /** Of all the elements that fit the selector. */
    String text(String selector) {
        String script = """
                const words = node => node.nodeType === Node.TEXT_NODE ? node.data : [...node.childNodes].map(words).join(' ');
                return [...document.querySelectorAll(arguments[0])].map(words).join(' ');""";
        return String.valueOf(driver.executeScript(script, selector)).replaceAll("\\s+", " ");
    }

    void awaitText(String selector, String words) {
        try {
            Await.until(selector + " says " + words, () -> text(selector).contains(words));
        } catch (AssertionError e) {
            throw new AssertionError(e.getMessage() + "; the page says " + text("main") + complaints(), e);
        }
    }

    String html() {
        return driver.getPageSource();
    }

    void downloadTo(Path folder) {
        driver.executeCdpCommand(
                "Browser.setDownloadBehavior", Map.of("behavior", "allow", "downloadPath", folder.toString()));
    }

    /** The errors and warnings in its console since the last call. */
    List<String> complaints() {
        return driver.manage().logs().get("browser").getAll().stream()
                .map(LogEntry::getMessage)
                .toList();
    }

    @Override
    public void close() {
        driver.quit();
    }

    private static Optional<File> onPath(String... names) {
        return Stream.of(names)
                .flatMap(name -> Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                        .map(folder -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .map(Path::toFile)
                .findFirst();
    }
}
