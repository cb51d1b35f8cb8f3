package tariff.app.job;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tariff.app.RunContext;
import tariff.diagnostic.InvalidInputException;
import tariff.diagnostic.UserOption;
import tariff.io.parameters.ParametersFile;
import tariff.report.CalendarReport;
import tariff.report.document.Document;
import tariff.rules.evaluation.ReportedValue;
import tariff.rules.evaluation.RuleQuery;
import tariff.rules.evaluation.RulesInForce;

/** Lists the review years and deadlines of a delivery year. */
public final class CalendarJob {
  private CalendarJob() {}

  public static Document run(RunContext run, String year, @Nullable LocalDate auctionDate) {
    RuleQuery query =
        run.query(
            ParametersFile.of(
                run.deliveryYear(year),
                run.options().withAuctionDate(auctionDate).settings(),
                run.names()),
            run.selector());
    RulesInForce rules = query.rules();
    List<ReportedValue> entries = query.reportedValues("calendar", rules.geography().region());
    if (entries.isEmpty()) {
      throw new InvalidInputException(
          run.names().at(UserOption.YEAR),
          "The rules for " + rules.year() + " show nothing 'in calendar'.");
    }
    run.recordLineage(query);
    return CalendarReport.of(entries, rules, run.warnings(), run.names());
  }
}
