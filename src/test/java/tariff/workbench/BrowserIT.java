package tariff.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import tariff.support.Project;

/** An analyst's work in Chromium. Each view is left as a picture in target/screenshots. */
@Tag("browser")
class BrowserIT {
  private static final String COLLAR = "2026-04-29-ER26-1556.tariff";
  private static final String EDITOR = "document.querySelector('.CodeMirror').CodeMirror";

  @TempDir Path folder;
  private Path rules;
  private Workbench workbench;
  private ChromeDriver browser;

  @BeforeEach
  void start() {
    rules = Project.copy(Project.RULES, folder.resolve("pjm"));
    workbench = Workbench.start(rules, Project.GOLDEN, 0);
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

  private static void eventually(Runnable check) {
    for (int tries = 0; ; tries++) {
      try {
        check.run();
        return;
      } catch (AssertionError | WebDriverException e) {
        if (tries == 600) {
          throw e;
        }
        java.util.concurrent.locks.LockSupport.parkNanos(100_000_000);
      }
    }
  }

  private WebElement find(String css) {
    return browser.findElement(By.cssSelector(css));
  }

  private void shows(String css, String... texts) {
    eventually(() -> assertThat(find(css).getText()).contains(texts));
  }

  private void click(String css) {
    eventually(() -> find(css).click());
  }

  /** Selects some text in the editor, and types over it. */
  private void type(String over, String text) {
    browser.executeScript(
        "const e = "
            + EDITOR
            + ", at = e.getValue().indexOf(arguments[0]); e.focus();"
            + " e.setSelection(e.posFromIndex(at), e.posFromIndex(at + arguments[0].length))",
        over);
    browser.switchTo().activeElement().sendKeys(text);
  }

  private boolean warnsOfLeaving() {
    return Objects.equals(
        browser.executeScript(
            "return dispatchEvent(new Event('beforeunload', {cancelable: true}))"),
        false);
  }

  private void picture(String name) {
    eventually(
        () -> assertThat(browser.findElements(By.cssSelector("[aria-busy=true]"))).isEmpty());
    Project.write(
        Project.HOME.resolve("target/screenshots/" + name + ".png"),
        browser.getScreenshotAs(OutputType.BYTES));
  }

  @Test
  void aNewCapMovesTheCurveAndTheGoldenDiffAndIsSaved() {
    assertThat(warnsOfLeaving()).isFalse();

    type("256.75", "237");
    type("expect price_cap = 325.00", "expect price_cap = 300.00");

    // 237 / 0.79
    shows("#auction", "300.00");
    shows("#auction del", "325.00");
    assertThat(find("polyline.now").getDomAttribute("points"))
        .isNotEqualTo(find("polyline.saved").getDomAttribute("points"));
    assertThat(warnsOfLeaving()).isTrue();
    picture("auction");

    find("#tab-auction").sendKeys(Keys.ARROW_RIGHT);
    shows("#golden", "Not as approved", "2028-2029", "price_cap", "300");
    picture("golden");
    click("#golden .link");
    shows("#derivation", "237");

    click("#save");
    eventually(() -> assertThat(Project.read(rules.resolve(COLLAR))).contains("to_cent(237 $"));
    eventually(() -> assertThat(warnsOfLeaving()).isFalse());
  }

  @Test
  void theEditorHighlightsTheKeywordsOfTheGrammar() {
    browser.executeScript(EDITOR + ".setValue('given least in every zone at least cited')");

    eventually(
        () ->
            assertThat(browser.findElements(By.cssSelector(".cm-keyword")))
                .extracting(WebElement::getText)
                .containsExactly("given", "in", "every", "at least"));
  }

  @Test
  void aSlipIsMarkedAndAFileThatChangedMeanwhileIsKept() {
    type("/ elcc)", "/ elc)");

    shows("#problems", COLLAR + ":12", "Did you mean 'elcc'?");
    assertThat(find(".CodeMirror-lint-marker-error").isDisplayed()).isTrue();
    assertThat(find(".CodeMirror-lint-mark-error").getText()).isEqualTo("elc");
    picture("slip");

    Project.edit(rules.resolve(COLLAR), "138.25", "140");
    browser.switchTo().activeElement().sendKeys(Keys.chord(Keys.CONTROL, "s"));
    shows("#notice", "changed on disk");
    assertThat(Project.read(rules.resolve(COLLAR))).contains("140").doesNotContain("elc)");
  }

  @Test
  void aProvisionThatNothingReadsIsMarkedWithAWarning() {
    type(
        "area price_floor =",
        "area price_flor = 1 $/MW-day UCAP\ncite \"DD 5.10\"\narea price_floor =");

    shows("#problems .warning", COLLAR + ":15", "Nothing reads 'area price_flor'");
    assertThat(find("#problems").getText()).contains("1 warning").doesNotContain("No faults");
    assertThat(find(".CodeMirror-lint-marker-warning").isDisplayed()).isTrue();
    click("#tab-golden");
    shows("#golden", "Added to the warnings");
    picture("warning");
  }

  @Test
  void aNumberLeadsToItsDerivationAndOnToItsRule() {
    eventually(() -> find("[data-key^='RTO net_cone']").sendKeys(Keys.ENTER));

    shows("#derivation", "net_cone of RTO", "325.69");
    String line = find("#derivation .link").getText();
    click("#derivation .link");
    eventually(
        () ->
            assertThat(
                    browser
                        .executeScript(
                            "const e = " + EDITOR + "; return e.getLine(e.getCursor().line)")
                        .toString())
                .as(line)
                .contains("area net_cone ="));
    picture("derivation");

    click("#tab-auction");
    click("[data-key^='RTO clearing_curve']");
    shows("#derivation", "RTO clears", "The price is set by");
  }

  @Test
  void theTimelineShowsAVacaturAndACorrection() {
    String section = "\nfor 2030/2031 effective 2027-08-01\ncite \"Ours\" region vom = 3 $/MWh\n";
    Project.write(
        rules.resolve("a.tariff"),
        "filing ER27-1 \"Synthetic\" effective 2027-01-15 vacated 2028-03-01" + section);
    Project.write(
        rules.resolve("b.tariff"),
        "filing ER27-1-001 \"Synthetic\" accepted 2027-09-01 corrects ER27-1" + section);
    browser.navigate().refresh();
    click("#tab-timeline");

    shows(
        "#timeline",
        "vacated 2028-03-01",
        "corrects ER27-1 from 2027-09-01",
        "2030/2031 from 2027-08-01");
  }

  @Test
  void theTimelinePicksAYearAndFilesCanBeOpened() {
    click("#tab-timeline");
    click("#timeline [data-key='2025']");
    picture("timeline");
    click("#tab-auction");
    shows("#auction", "RTO, 2025/2026", "269.92");

    find("#parameters").sendKeys(Project.parameters("2027-2028").toString());
    shows("#auction", "RTO, 2027/2028");
    find("#offers")
        .sendKeys(
            Project.write(
                    folder.resolve("mine.csv"),
                    "offer_id,area,mw,price\n<img src=x>,RTO,900000,200\n")
                .toString());
    shows("#auction", "offer <img src=x>", "200.00");
    assertThat(browser.findElements(By.tagName("img"))).isEmpty();
  }

  @Test
  void aNewFilingIsDraftedAndItsRedlineDownloaded() {
    click("#new");
    click("#provisions [value='area price_floor']");
    find("#docket").sendKeys("ER99-1");
    find("#title").sendKeys("A <b>higher</b> floor");
    picture("drafting");
    click("#start");
    shows(".CodeMirror", "filing ER99-1", "138.25");

    type("138.25", "158");
    // 158 / 0.79
    shows("#auction", "200.00");
    click("#redline");

    Path redline = folder.resolve("ER99-1-redline.html");
    eventually(
        () ->
            assertThat(redline)
                .content()
                .contains("<del>138.25</del>", "<ins>158</ins>", "&lt;b&gt;higher", "</html>"));
    click("#save");
    eventually(() -> assertThat(rules.resolve("ER99-1.tariff")).content().contains("158"));
  }
}
