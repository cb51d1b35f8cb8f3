package tariff.report;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import tariff.diagnostic.Location;
import tariff.report.document.Document;
import tariff.report.document.JsonObject;
import tariff.report.document.NumberFormats;
import tariff.report.document.Section;
import tariff.rules.ast.Body;
import tariff.rules.ast.Provision;
import tariff.rules.ast.ProvisionKey;
import tariff.rules.evaluation.Derivation;
import tariff.rules.evaluation.Derivation.Origin;
import tariff.rules.evaluation.Lineage;
import tariff.rules.evaluation.RulesInForce;
import tariff.rules.evaluation.Value;
import tariff.rules.selection.SelectionStatus;
import tariff.util.Texts;

/**
 * Builds the result of the {@code explain} command: the derivation of a value as a tree, in text
 * and JSON. A value that occurs several times is expanded the first time, and marked "as above"
 * afterwards.
 */
public final class ExplainReport {
  private final RulesInForce rules;
  private final Set<Derivation> visited = Collections.newSetFromMap(new IdentityHashMap<>());

  /** The provisions for which the text has already said why they are in force. */
  private final Set<Provision> explainedProvisions = new HashSet<>();

  private final StringBuilder text = new StringBuilder();

  private int levelsLeft;

  private ExplainReport(RulesInForce rules, int levels) {
    this.rules = rules;
    levelsLeft = levels;
  }

  public static Document of(Derivation root, RulesInForce rules, List<String> warnings) {
    ExplainReport tree = new ExplainReport(rules, Integer.MAX_VALUE);
    Lineage lineage = Lineage.of(List.of(root), rules);
    JsonObject data = LineageReport.toJson(lineage, warnings).putAll(tree.visit(root, "", ""));
    return new Document(
        "How %s of %s is derived for %s".formatted(root.label(), root.member(), rules.year()),
        LineageReport.headerLines(lineage),
        data,
        List.of(new Section.Preformatted(tree.text.toString())),
        true);
  }

  /** Returns the tree as text, down to the given number of levels below the root. */
  static String renderTree(Derivation root, RulesInForce rules, int levels) {
    ExplainReport tree = new ExplainReport(rules, levels);
    tree.visit(root, "", "");
    return tree.text.toString();
  }

  /** Appends a node and its descendants to the text, and returns the same subtree as JSON. */
  private JsonObject visit(Derivation node, String prefix, String indent) {
    JsonObject fields =
        new JsonObject()
            .put("name", node.label())
            .put("scope", node.member().scope())
            .put("member", node.member().name())
            .put("year", node.year().toString())
            .put("origin", node.origin().name().toLowerCase(Locale.ROOT))
            .putAll(valueJson(node.value()));
    boolean repeated = !visited.add(node);
    appendLine(prefix, heading(node) + (repeated ? "  (as above)" : ""));
    if (repeated) {
      return fields.put("as_above", true);
    }
    List<Derivation> parts = node.value().isKnown() && levelsLeft > 0 ? node.parts() : List.of();
    String detailPrefix = indent + (parts.isEmpty() ? "    " : "|   ");
    if (!node.formula().isEmpty()) {
      fields.put("formula", node.formula());
      appendLine(detailPrefix, "= " + node.formula());
    }
    appendSource(node, fields, detailPrefix);
    List<JsonObject> children = new ArrayList<>();
    levelsLeft--;
    for (int i = 0; i < parts.size(); i++) {
      boolean last = i == parts.size() - 1;
      children.add(
          visit(parts.get(i), indent + (last ? "`- " : "|- "), indent + (last ? "   " : "|  ")));
    }
    levelsLeft++;
    return fields.put("parts", children);
  }

  private String heading(Derivation node) {
    if (node.origin() == Origin.READING || node.origin() == Origin.WARNING) {
      return (node.origin() == Origin.READING ? "reading " : "")
          + node.label()
          + ": "
          + node.value();
    }
    boolean showMember = node.isNamed() && !node.member().scope().equals(ProvisionKey.REGION);
    return node.label()
        + (showMember ? " of " + node.member() : "")
        + (node.year().equals(rules.year()) ? "" : " in " + node.year())
        + " = "
        + (node.value() instanceof Value.TextValue ? "\"" + node.value() + "\"" : node.value());
  }

  private static JsonObject valueJson(Value value) {
    JsonObject fields = new JsonObject();
    if (value instanceof Value.NumberValue amount) {
      return fields
          .put("value", value.amount().toDecimal(amount.quantity().unit().isMoney() ? 2 : 0, 12))
          .put("unit", amount.quantity().unit().toString());
    }
    if (value instanceof Value.PointValue point) {
      fields
          .put("mw", point.mw().amount().toDecimal(1, 12))
          .put("price", point.price().amount().toDecimal(2, 12));
    }
    Object figure = NumberFormats.of(value);
    return fields.put("value", figure == null && value.isKnown() ? value.toString() : figure);
  }

  private void appendSource(Derivation node, JsonObject fields, String detailPrefix) {
    Provision provision = node.provision();
    if (provision == null) {
      return;
    }
    Location at = node.location();
    String place = at.shortForm();
    fields.putAll(JsonObject.of(ProvisionColumns.SOURCE, provision));
    if (node.origin() == Origin.GIVEN) {
      fields.put("given_at", place);
      appendLine(
          detailPrefix,
          "given in " + place + (Lineage.replacesFormula(node) ? ", in place of the formula" : ""));
      return;
    }
    fields.put("line", at.line());
    if (provision.body() instanceof Body.Reading reading) {
      String choice = node.value().toString();
      String reason =
          (choice.equals(reading.defaultChoice()) ? "The default. " : "")
              + reading.choices().get(choice);
      fields.put("question", reading.question()).put("reason", reason);
      appendLine(detailPrefix, reading.question() + " " + reason);
    }
    String defaultNote = node.origin() == Origin.ABSENT ? "not given, so by " : "";
    appendLine(
        detailPrefix,
        defaultNote + provision.citation() + "; " + provision.filing().docket() + ", " + place);
    Map<Provision, SelectionStatus> notInForce =
        rules.selector().select(node.year()).notInForce(provision.key());
    fields.put("why", selectionReason(provision, notInForce));
    fields.put(
        "others",
        notInForce.entrySet().stream()
            .map(
                other ->
                    JsonObject.of(ProvisionColumns.SOURCE, other.getKey())
                        .put("reason", other.getValue().describe()))
            .toList());
    if (!notInForce.isEmpty() && explainedProvisions.add(provision)) {
      appendLine(detailPrefix, selectionReason(provision, notInForce));
    }
  }

  /** Explains why this provision is in force rather than the others that define the same thing. */
  private static String selectionReason(
      Provision inForce, Map<Provision, SelectionStatus> notInForce) {
    boolean isPlain =
        inForce.sectionDate() == null && SelectionReasons.events(inForce.filing()).isEmpty();
    if (notInForce.isEmpty() && isPlain) {
      return "The only provision for this year.";
    }
    Map<String, List<String>> dockets = new LinkedHashMap<>();
    notInForce.entrySet().stream()
        .sorted(Map.Entry.comparingByValue())
        .forEach(
            other ->
                dockets
                    .computeIfAbsent(
                        SelectionReasons.of(other.getKey(), other.getValue()),
                        unused -> new ArrayList<>())
                    .add(other.getKey().filing().docket()));
    String latest =
        "The latest that counts"
            + (inForce.effective() == null
                ? ""
                : ", " + SelectionReasons.of(inForce, SelectionStatus.IN_FORCE));
    return Stream.concat(
            Stream.of(latest),
            dockets.entrySet().stream()
                .map(each -> each.getKey() + ": " + String.join(", ", each.getValue())))
        .collect(joining("; ", "", "."));
  }

  private void appendLine(String prefix, String content) {
    text.append(prefix).append(Texts.printable(content)).append('\n');
  }
}
