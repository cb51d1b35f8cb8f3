package tariff.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;
import tariff.support.Project;

/** Editing rules in the workbench. */
class BrowserIT extends BrowserSession {
  @Test
  void aNewCapMovesTheCurveAndTheGoldenDiffAndIsSaved() {
    assertThat(warnsOfLeaving()).isFalse();

    type("256.75", "237");
    type("expect price_cap = 325.00", "expect price_cap = 300.00");

    // 237 / 0.79
    shows("#auction", "300.00");
    shows("#auction del", "325.00");
    assertThat(find("#auction figure > svg .solid").getDomAttribute("points"))
        .isNotEqualTo(find("#auction figure > svg .dotted").getDomAttribute("points"));
    assertThat(warnsOfLeaving()).isTrue();
    picture("auction");

    find("#tab-auction").sendKeys(Keys.ARROW_RIGHT);
    shows("#golden", "Not as approved", "2028-2029", "price_cap", "300");
    picture("golden");
    click("#golden td .link");
    shows("#derivation", "237");

    click("#save");
    eventually(() -> assertThat(Project.read(rules.resolve(COLLAR))).contains("to_cent(237 $"));
    eventually(() -> assertThat(warnsOfLeaving()).isFalse());
  }

  @Test
  void theEditorCompletesDescribesFindsAndFormats() {
    type("elcc)", "elc");
    press(Keys.chord(Keys.CONTROL, Keys.SPACE));
    eventually(() -> assertThat(editorText()).contains("ICAP / elcc, price"));
    press("   )");
    click("#format");
    eventually(() -> assertThat(editorText()).isEqualTo(Project.read(rules.resolve(COLLAR))));

    type("price_floor =", "price_floor =");
    press(Keys.ARROW_LEFT, Keys.ARROW_LEFT, Keys.ARROW_LEFT);
    shows("#meaning", "area price_floor: $/MW-day UCAP", "DD 5.10(a)(i)", "175.00");
    new Actions(browser)
        .moveToElement(
            browser.findElement(By.xpath("//pre[contains(., 'area curve =')]/span")), 0, 0)
        .perform();
    shows("#tooltip", "collared(");
    type("price of point 1", "price of point");
    press(" 1");
    picture("assistance");
    press(Keys.chord(Keys.CONTROL, "b"));
    eventually(() -> assertThat(editorText()).contains("filing ER26-455"));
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
    click("#tab-redline");
    click("#redline [aria-label='This report as HTML']");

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
