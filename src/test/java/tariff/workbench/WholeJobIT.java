package tariff.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import tariff.support.Cli;
import tariff.support.Project;

/** The work that would otherwise need a terminal, done in the page. */
class WholeJobIT extends BrowserSession {
  private void answer(String value) {
    browser.executeScript("document.getElementById('answer').value = arguments[0]", value);
    find("#confirm").sendKeys(Keys.ENTER);
  }

  private void run(String command, String... shown) {
    click("#go");
    shows("#outcome", shown);
    picture(command);
  }

  @Test
  void aFilingGoesFromItsTextToApprovedRulesAndARedline() {
    Path text =
        Project.write(
            folder.resolve("ER99-1.txt"),
            """
            A synthetic filing.

            5.10 Auction Clearing Requirements

            a) Variable Resource Requirement Curve

            i) Shape

            For the 2028/2029 Delivery Year, the price floor is $197.50/MW-day ICAP divided by the
            ELCC Class Rating.

            ii) Other matters are unchanged.
            """);
    click("#tab-filing");
    open("#filing-file", text);
    shows("#filing-text", "Other matters");
    click("#new");
    click("#provisions [value='area price_floor']");
    find("#docket").sendKeys("ER99-1");
    find("#title").sendKeys("A higher floor", Keys.ENTER);
    shows(".CodeMirror", "filing ER99-1");

    type("138.25", "179.50");
    shows("#problems", "Audit", "179.50");
    assertThat(find(".CodeMirror-lint-marker-error").isDisplayed()).isTrue();
    shows("#filing-text .passage", "the price floor is");
    picture("filing");

    browser.executeScript(
        "addEventListener('beforeunload', (event) => event.stopImmediatePropagation(), true)");
    browser.navigate().refresh();
    shows("#verdicts", "ER99-1", "differs");
    type("179.50", "197.50");
    shows("#verdicts", "ER99-1.txt: matched");
    click("#tab-auction");
    // 197.50 / 0.79
    shows("#auction", "rises from 228.51 to 250.00");

    click("#put-in-force");
    picture("put-in-force");
    answer("2027-01-15");
    eventually(
        () ->
            assertThat(rules.resolve("ER99-1.tariff"))
                .content()
                .contains("effective 2027-01-15", "197.50")
                .doesNotContain("pending"));
    click("#tab-golden");
    click("#golden input[value='2028-2029']");
    picture("approve");
    click("#approve");
    find("#confirm").sendKeys(Keys.ENTER);
    shows("#golden", "As approved: all 4");
    assertThat(Cli.run("golden", "--rules", rules, "--dir", golden).exit()).isZero();

    click("#tab-redline");
    shows("#redline", "rises from 228.51 to 250.00", "matches every provision", "synthetic offers");
    picture("redline");
    click("#redline [aria-label='This report as HTML']");
    eventually(
        () ->
            assertThat(folder.resolve("ER99-1-redline.html"))
                .content()
                .contains("<ins>197.50</ins>", "Audit of ER99-1", "</html>"));
  }

  @Test
  void aFileThatChangesOnDiskIsReadAgainAndAnIdleDateIsQueried() {
    Project.edit(rules.resolve(COLLAR), "138.25", "197.50");
    shows("#notice", "changed on disk");
    shows(".CodeMirror", "197.50");
    shows("#auction", "250.00");
    Project.edit(rules.resolve(COLLAR), "197.50", "138.25");
    shows(".CodeMirror", "138.25");

    click("#new");
    click("#provisions [value='area price_floor']");
    find("#docket").sendKeys("ER99-1");
    find("#title").sendKeys("Too early", Keys.ENTER);
    click("#put-in-force");
    answer("2026-01-15");
    shows("#question", "2028/2029", "Check the date");
    assertThat(rules.resolve("ER99-1.tariff")).doesNotExist();
  }

  @Test
  void whatIfComparesInputsAndFilingsAndTheAuctionBecomesACase() {
    click("#tab-whatif");
    click("#whatif details:nth-of-type(3) summary");
    choose("[data-key='ER26-1556']", "without");
    shows("#comparison", "falls from 228.51 to 157.93", "Demand before", "Supply");
    click("#changes .link");
    click("#whatif details:nth-of-type(1) summary");
    eventually(() -> find("[data-key='areas.RTO.price_floor']").sendKeys("250", Keys.TAB));
    shows("#comparison", "rises from 228.51 to 250.00");
    browser.navigate().refresh();
    shows("#comparison", "rises from 228.51 to 250.00");
    picture("what-if");
    click("#comparison [data-key='what-if clearing csv']");
    eventually(
        () ->
            assertThat(folder.resolve("what-if-clearing.csv"))
                .content()
                .contains("RTO,228.51,250.00"));

    click("#tab-history");
    find("#history-name").sendKeys("point 1", Keys.TAB);
    shows("#steps", "ER14-2940", "554.72");
    picture("history");

    click("#tab-golden");
    click("#save-case");
    answer("mine");
    shows("#golden", "As approved: all 5");
    assertThat(golden.resolve("mine/clear.approved.json"))
        .hasSameBinaryContentAs(golden.resolve("2028-2029/clear.approved.json"));
  }

  @Test
  void aYearIsClearedAndSettledAndALongRunIsCancelled() {
    Path year = golden.resolve("2016-2017");
    choose("#year", "2016/2017");
    click("#tab-run");
    run("clear", "Clearing prices");
    choose("#command", "incremental");
    open("[name=parameters]", year.resolve("first.yaml"));
    open("[name=offers]", year.resolve("first-offers.csv"));
    open("[name=bids]", year.resolve("first-bids.csv"));

    run("incremental", "The operator buys 310.0 MW");
    choose("#command", "settle");

    run("settle", "$1.33 million a day");

    choose("#command", "simulate");
    find("[name=draws]").sendKeys("00");
    click("#go");
    shows("#progress", "%");
    click("#stop");
    shows("#outcome", "cancelled");
    find("[name=draws]").clear();
    find("[name=draws]").sendKeys("20");
    run("simulate", "Over 20 draws");

    Path market = Project.GOLDEN.resolve("eas");
    choose("#year", "2023/2024");
    choose("#command", "eas");
    open("[name=plant]", market.resolve("plant.yaml"));
    open("[name=day_ahead]", market.resolve("day-ahead.csv"));
    open("[name=real_time]", market.resolve("real-time.csv"));
    open("[name=gas]", market.resolve("gas.csv"));
    find("[name='region.missing_hours_allowed']").sendKeys("95%");
    run("eas", "5,624.72");
  }
}
