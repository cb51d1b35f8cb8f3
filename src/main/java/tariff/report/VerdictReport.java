package tariff.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import tariff.report.document.Column;
import tariff.report.document.Section;
import tariff.review.audit.ProvisionVerdict;
import tariff.review.audit.ProvisionVerdict.Verdict;
import tariff.rules.ast.Provision;

/** Builds the part of an audit that sets each provision beside its passage. */
final class VerdictReport {
  static final List<Column<ProvisionVerdict>> COLUMNS =
      List.of(
          Column.of("name", "Provision", row -> row.key().toString()),
          Column.of("citation", "Citation", ProvisionVerdict::citation),
          Column.hidden("verdict", row -> row.verdict().toString()),
          Column.hidden(
              "rule_line",
              row -> row.provision() == null ? null : row.provision().location().line()),
          Column.hidden("rule", row -> row.provision() == null ? null : row.provision().text()),
          Column.of(
              "years",
              "Years",
              row -> row.provision() == null ? null : row.provision().years().toString()),
          Column.of("remarks", "Why", row -> String.join(" ", row.remarks())),
          Column.hidden("place", ProvisionVerdict::place),
          Column.hidden("passage", ProvisionVerdict::passage),
          Column.hidden("passage_years", ProvisionVerdict::passageYears),
          Column.hidden("accepted", ProvisionVerdict::accepted));

  private VerdictReport() {}

  /** Returns the verdict on the whole file, which is matched only if every provision is. */
  static Verdict overall(List<ProvisionVerdict> verdicts, boolean passed) {
    if (!passed) {
      return Verdict.DIFFERS;
    }
    return count(verdicts, Verdict.NOT_CHECKED) > 0 ? Verdict.NOT_CHECKED : Verdict.MATCHED;
  }

  /**
   * Returns the verdict and each provision's passage.
   *
   * @param wrongFigures how many of the file's figures the text lacks or strikes out
   */
  static List<Section> sections(List<ProvisionVerdict> verdicts, boolean passed, int wrongFigures) {
    long accepted =
        verdicts.stream()
            .filter(each -> each.verdict() == Verdict.DIFFERS && !each.fails())
            .count();
    List<Section> sections = new ArrayList<>();
    sections.add(
        new Section.Verdict(
            "Verdict: %s. Provisions matched: %d; differing: %d%s; not checked: %d.%s"
                .formatted(
                    overall(verdicts, passed),
                    count(verdicts, Verdict.MATCHED),
                    count(verdicts, Verdict.DIFFERS),
                    accepted == 0 ? "" : " (" + accepted + " accepted)",
                    count(verdicts, Verdict.NOT_CHECKED),
                    wrongFigures == 0
                        ? ""
                        : " Figures that the text lacks or strikes out: " + wrongFigures + ".")));
    List<ProvisionVerdict> unplaced =
        verdicts.stream()
            .filter(each -> each.verdict() == Verdict.NOT_CHECKED && each.passage() == null)
            .toList();
    verdicts.stream()
        .filter(each -> !unplaced.contains(each))
        .sorted(Comparator.comparing(ProvisionVerdict::verdict))
        .forEach(each -> sections.add(sideBySide(each)));
    if (!unplaced.isEmpty()) {
      sections.add(
          new Section.Table<>(
              "not_checked",
              "Not checked against a passage",
              COLUMNS,
              unplaced,
              Section.Visibility.SUMMARY));
    }
    return sections;
  }

  private static long count(List<ProvisionVerdict> verdicts, Verdict verdict) {
    return verdicts.stream().filter(each -> each.verdict() == verdict).count();
  }

  private static Section sideBySide(ProvisionVerdict row) {
    List<String> remarks = new ArrayList<>(row.remarks());
    if (row.verdict() == Verdict.DIFFERS && row.accepted() != null) {
      remarks.add("Accepted: " + row.accepted());
    }
    Provision provision = row.provision();
    return new Section.SideBySide(
        "%s: %s, %s".formatted(row.verdict(), row.key(), row.citation()),
        row.verdict() != Verdict.MATCHED,
        remarks,
        provision == null
            ? List.of("No provision")
            : List.of(provision.shortLocation(), "for " + provision.years(), provision.text()),
        row.passage() == null
            ? List.of("No passage")
            : List.of(String.valueOf(row.place()), "for " + row.passageYears(), row.passage()));
  }
}
