package tariff.report;

import java.util.ArrayList;
import java.util.List;
import tariff.auction.market.RequiredInputs;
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

/** Writes a template: a parameters file with just the year's inputs. */
public final class TemplateReport {
  private static final int COMMENT_COLUMN = 36;

  private final RulesInForce rules;
  private final RequiredInputs needs;
  private final StringBuilder yaml = new StringBuilder();
  private final List<JsonObject> rows = new ArrayList<>();

  private TemplateReport(RulesInForce rules) {
    this.rules = rules;
    this.needs = RequiredInputs.of(rules);
  }

  public static Document of(RulesInForce rules) {
    TemplateReport template = new TemplateReport(rules);
    template.write();
    Section table =
        new Section.Table(
            "inputs",
            "Inputs",
            Section.Column.of("path", "Input", "unit", "Unit", "required", "Required"),
            template.rows,
            Section.Visibility.BULK);
    JsonObject data =
        LineageReport.asked(rules.year(), rules.selector().filter()).put("inputs", template.rows);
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
    section(ProvisionKey.REGION, List.of(geography.region()));
    geography
        .scopes()
        .forEach(
            (scope, declared) -> {
              if (!scope.equals(ProvisionKey.REGION)
                  && !scope.equals(ProvisionKey.AREA)
                  && !declared.isList()) {
                section(scope, geography.members(scope));
              }
            });
    section(ProvisionKey.AREA, List.of(geography.root()));
    geography.members(ProvisionKey.AREA).stream().skip(1).findFirst().ifPresent(this::innerArea);
    needs.rows().stream().filter(row -> !needs.of(row).isEmpty()).forEach(this::row);
  }

  private void section(String scope, List<Member> members) {
    List<Member> asked = members.stream().filter(member -> !needs.of(member).isEmpty()).toList();
    if (asked.isEmpty()) {
      return;
    }
    yaml.append('\n').append(rules.geography().scope(scope).section()).append(":\n");
    for (Member member : asked) {
      if (scope.equals(ProvisionKey.REGION)) {
        inputs(member, "  ", true);
      } else {
        yaml.append("  ").append(key(member)).append(":\n");
        inputs(member, "    ", true);
      }
    }
  }

  private void innerArea(Member area) {
    yaml.append("  # List each other area that has a curve of its own, like this:\n");
    yaml.append("  # ").append(key(area)).append(":\n");
    inputs(area, "  #   ", false);
  }

  private void row(Member row) {
    yaml.append("\n# ").append(row.scope()).append(":\n");
    yaml.append("#   - area: ").append(key(rules.geography().root())).append('\n');
    inputs(row, "#     ", false);
  }

  private void inputs(Member member, String indent, boolean live) {
    for (RequiredInputs.RequiredInput need : needs.of(member)) {
      Provision provision = need.provision();
      List<String> remarks = new ArrayList<>(List.of(rules.typeOf(provision).toString()));
      List<Bound> bounds = rules.provisionIndex().bounds(provision);
      if (!bounds.isEmpty()) {
        remarks.add(Bound.describe(bounds));
      }
      if (!need.remark().isEmpty()) {
        remarks.add(need.remark());
      }
      String name = provision.key().name();
      String key = indent + (live && !need.required() ? "# " : "") + name + ":";
      yaml.append(key).append(" ".repeat(Math.max(2, COMMENT_COLUMN - key.length())));
      yaml.append("# ").append(String.join("; ", remarks)).append('\n');
      rows.add(
          new JsonObject()
              .put("path", rules.parameterPath(new ValueKey(member, name)))
              .put("unit", rules.typeOf(provision).toString())
              .put("required", live && need.required()));
    }
  }

  private static String key(Member member) {
    return key(member.name());
  }

  static String key(String name) {
    return name.matches("\\w[\\w -]*") ? name : "'" + name.replace("'", "''") + "'";
  }
}
