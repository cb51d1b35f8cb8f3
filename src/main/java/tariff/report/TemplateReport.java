package tariff.report;

import java.util.ArrayList;
import java.util.List;
import tariff.auction.market.RequiredInputs;
import tariff.report.document.Column;
import tariff.report.document.Document;
import tariff.report.document.JsonObject;
import tariff.report.document.Section;
import tariff.rules.ast.Bound;
import tariff.rules.ast.Geography;
import tariff.rules.ast.Member;
import tariff.rules.ast.Provision;
import tariff.rules.ast.ProvisionKey;
import tariff.rules.evaluation.RulesInForce;
import tariff.rules.evaluation.ValueKey;

/**
 * Builds a blank parameters file for a user to fill in, which lists only the inputs that the rules
 * of one delivery year need.
 */
public final class TemplateReport {
  private static final int COMMENT_COLUMN = 36;
  private static final List<Column<InputRow>> COLUMNS =
      List.of(
          Column.of("path", "Input", InputRow::path),
          Column.of("unit", "Unit", InputRow::unit),
          Column.of("required", "Required", InputRow::required));

  private final RulesInForce rules;
  private final RequiredInputs requiredInputs;
  private final StringBuilder yaml = new StringBuilder();
  private final List<InputRow> rows = new ArrayList<>();

  private record InputRow(String path, String unit, boolean required) {}

  private TemplateReport(RulesInForce rules, RequiredInputs requiredInputs) {
    this.rules = rules;
    this.requiredInputs = requiredInputs;
  }

  public static Document of(RulesInForce rules) {
    TemplateReport template = new TemplateReport(rules, RequiredInputs.of(rules));
    template.write();
    Section table =
        new Section.Table<>("inputs", "Inputs", COLUMNS, template.rows, Section.Visibility.BULK);
    JsonObject data =
        LineageReport.yearAndAsOf(rules.year(), rules.selector().filter())
            .put("inputs", JsonObject.listOf(COLUMNS, template.rows));
    return new Document(
        "",
        List.of(),
        data,
        List.of(new Section.Preformatted(template.yaml.toString()), table),
        true);
  }

  private void write() {
    yaml.append("# Fill in each empty value. A line that is commented out is optional.\n");
    yaml.append("delivery_year: ").append(rules.year()).append('\n');
    Geography geography = rules.geography();
    writeSection(ProvisionKey.REGION, List.of(geography.region()));
    geography
        .scopes()
        .forEach(
            (scope, declared) -> {
              if (!scope.equals(ProvisionKey.REGION)
                  && !scope.equals(ProvisionKey.AREA)
                  && !declared.isList()) {
                writeSection(scope, geography.members(scope));
              }
            });
    writeSection(ProvisionKey.AREA, List.of(geography.root()));
    geography.members(ProvisionKey.AREA).stream()
        .skip(1)
        .findFirst()
        .ifPresent(this::writeExampleArea);
    requiredInputs.rows().stream()
        .filter(row -> !requiredInputs.of(row).isEmpty())
        .forEach(this::writeExampleRow);
  }

  private void writeSection(String scope, List<Member> members) {
    List<Member> withInputs =
        members.stream().filter(member -> !requiredInputs.of(member).isEmpty()).toList();
    if (withInputs.isEmpty()) {
      return;
    }
    yaml.append('\n').append(rules.geography().scope(scope).section()).append(":\n");
    for (Member member : withInputs) {
      if (scope.equals(ProvisionKey.REGION)) {
        writeInputs(member, "  ", true);
      } else {
        yaml.append("  ").append(yamlKey(member)).append(":\n");
        writeInputs(member, "    ", true);
      }
    }
  }

  private void writeExampleArea(Member area) {
    yaml.append("  # List each other area that has a curve of its own, like this:\n");
    yaml.append("  # ").append(yamlKey(area)).append(":\n");
    writeInputs(area, "  #   ", false);
  }

  private void writeExampleRow(Member row) {
    yaml.append("\n# ").append(row.scope()).append(":\n");
    yaml.append("#   - area: ").append(yamlKey(rules.geography().root())).append('\n');
    writeInputs(row, "#     ", false);
  }

  /**
   * Writes a line for each input. {@code active} is false inside an example that is commented out.
   */
  private void writeInputs(Member member, String indent, boolean active) {
    for (RequiredInputs.RequiredInput input : requiredInputs.of(member)) {
      Provision provision = input.provision();
      List<String> remarks = new ArrayList<>(List.of(rules.typeOf(provision).toString()));
      List<Bound> bounds = rules.provisionIndex().bounds(provision);
      if (!bounds.isEmpty()) {
        remarks.add(Bound.describe(bounds));
      }
      if (!input.remark().isEmpty()) {
        remarks.add(input.remark());
      }
      String name = provision.key().name();
      String key = indent + (active && !input.required() ? "# " : "") + name + ":";
      yaml.append(key).append(" ".repeat(Math.max(2, COMMENT_COLUMN - key.length())));
      yaml.append("# ").append(String.join("; ", remarks)).append('\n');
      rows.add(
          new InputRow(
              rules.parameterPath(new ValueKey(member, name)),
              rules.typeOf(provision).toString(),
              active && input.required()));
    }
  }

  private static String yamlKey(Member member) {
    return yamlKey(member.name());
  }

  /** Returns a name as a YAML key, quoted if necessary. */
  static String yamlKey(String name) {
    return name.matches("\\w[\\w -]*") ? name : "'" + name.replace("'", "''") + "'";
  }
}
