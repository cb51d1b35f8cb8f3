package tariff.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import tariff.support.Project;

/**
 * The workbench in Chromium, on copies of the rules and of some cases. Pictures go to
 * target/screenshots.
 */
@Tag("browser")
abstract class BrowserSession {
  static final String COLLAR = "2026-04-29-ER26-1556.tariff";
  static final String EDITOR = "document.querySelector('.CodeMirror').CodeMirror";

  @TempDir Path folder;
  Path rules;
  Path golden;
  Workbench workbench;
  ChromeDriver browser;

  @BeforeEach
  void start() {
    rules = Project.copy(Project.RULES, folder.resolve("pjm"));
    golden = folder.resolve("golden");
    Stream.of("2016-2017", "2025-2026", "2028-2029", "2032-2033")
        .forEach(name -> Project.copy(Project.GOLDEN.resolve(name), golden.resolve(name)));
    workbench = Workbench.start(rules, golden, 0);
    ChromeOptions options =
        new ChromeOptions()
            .setBinary("/usr/bin/chromium")
            .addArguments(
                "--headless",
                "--no-sandbox",
                "--disable-dev-shm-usage",
                "--window-size=1366,900",
                "--disable-background-networking",
                "--no-proxy-server",
                // With no name resolved, the page is shown to work offline.
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1")
            .setExperimentalOption(
                "prefs", Map.of("download.default_directory", folder.toString()));
    browser =
        new ChromeDriver(
            new ChromeDriverService.Builder()
                .usingDriverExecutable(new File("/usr/bin/chromedriver"))
                .build(),
            options);
    browser.get(workbench.address().toString());
    shows("#auction", "RTO, 2028/2029", "325.00");
    shows("#problems", "No faults");
  }

  @AfterEach
  void stop() {
    workbench.close();
    browser.quit();
  }

  static void eventually(Runnable check) {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(45);
    while (true) {
      try {
        check.run();
        return;
      } catch (AssertionError | WebDriverException e) {
        if (System.nanoTime() - deadline > 0) {
          throw e;
        }
        LockSupport.parkNanos(100_000_000);
      }
    }
  }

  WebElement find(String css) {
    return browser.findElement(By.cssSelector(css));
  }

  void shows(String css, String... texts) {
    eventually(() -> assertThat(find(css).getText()).contains(texts));
  }

  void click(String css) {
    eventually(() -> find(css).click());
  }

  /** Selects some text in the editor, and types over it. */
  void type(String over, String text) {
    browser.executeScript(
        "const e = "
            + EDITOR
            + ", at = e.getValue().indexOf(arguments[0]); e.focus();"
            + " e.setSelection(e.posFromIndex(at), e.posFromIndex(at + arguments[0].length))",
        over);
    browser.switchTo().activeElement().sendKeys(text);
  }

  boolean warnsOfLeaving() {
    return Objects.equals(
        browser.executeScript(
            "return dispatchEvent(new Event('beforeunload', {cancelable: true}))"),
        false);
  }

  void picture(String name) {
    eventually(
        () -> assertThat(browser.findElements(By.cssSelector("[aria-busy=true]"))).isEmpty());
    Project.write(
        Project.HOME.resolve("target/screenshots/" + name + ".png"),
        browser.getScreenshotAs(OutputType.BYTES));
  }

  void choose(String css, String value) {
    click(css + " option[value='" + value + "']");
  }

  void open(String css, Path file) {
    eventually(() -> find(css).sendKeys(file.toString()));
  }

  void press(CharSequence... keys) {
    browser.switchTo().activeElement().sendKeys(keys);
  }

  String editorText() {
    return String.valueOf(browser.executeScript("return " + EDITOR + ".getValue()"));
  }
}
