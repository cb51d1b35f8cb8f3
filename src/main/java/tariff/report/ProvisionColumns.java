package tariff.report;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import tariff.diagnostic.SourceText;
import tariff.report.document.Column;
import tariff.rules.ast.Body;
import tariff.rules.ast.Provision;
import tariff.rules.ast.ProvisionKey;

/** The columns that describe a provision, shared by the reports that list or cite provisions. */
final class ProvisionColumns {
  static final Column<Provision> SUBJECT =
      Column.of(
          "subject",
          "Provision",
          provision ->
              (provision.body() instanceof Body.Repeal ? "repeal " : "") + provision.key());
  static final Column<Provision> YEARS =
      Column.of("years", "For", provision -> provision.years().toString());
  static final Column<Provision> DOCKET =
      Column.of("docket", "Filing", provision -> provision.filing().docket());
  static final Column<Provision> CITATION = Column.of("citation", "Citation", Provision::citation);
  static final Column<Provision> FILE =
      Column.of("file", "File", provision -> SourceText.fileName(provision.location().file()));
  static final Column<Provision> LINE =
      Column.of("line", "Line", provision -> provision.location().line());

  /** What a provision defines: its name, scope and kind. */
  static final List<Column<ProvisionKey>> KEY =
      List.of(
          Column.of("name", "Provision", key -> key.name().isEmpty() ? key.scope() : key.name()),
          Column.hidden("scope", key -> key.scope().isEmpty() ? null : key.scope()),
          Column.hidden("kind", key -> key.kind().name().toLowerCase(Locale.ROOT)));

  /** Where a provision comes from: its filing, its citation and its place in a rule file. */
  static final List<Column<Provision>> SOURCE =
      List.of(
          DOCKET,
          Column.hidden("effective", provision -> Objects.toString(provision.effective(), null)),
          CITATION,
          FILE,
          LINE);

  /** The full description of a provision, for JSON. */
  static final List<Column<Provision>> ALL =
      Column.concat(
          Column.composeAll(KEY, Provision::key),
          List.of(SUBJECT, YEARS),
          SOURCE,
          List.of(Column.hidden("text", Provision::text)));

  private ProvisionColumns() {}
}
