package tariff.report;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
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

/** The result of {@code explain}: a derivation as a tree, each shared branch spelt out once. */
public final class ExplainReport {
  private final RulesInForce rules;
  private final Set<Derivation> seen = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<Provision> justified = new HashSet<>();
  private final StringBuilder text = new StringBuilder();

  private int levelsLeft;

  private ExplainReport(RulesInForce rules, int levels) {
    this.rules = rules;
    levelsLeft = levels;
  }

  public static Document of(Derivation root, RulesInForce rules, List<String> warnings) {
    ExplainReport tree = new ExplainReport(rules, Integer.MAX_VALUE);
    Lineage lineage = Lineage.of(List.of(root), rules);
    JsonObject data = LineageReport.fields(lineage, warnings).putAll(tree.node(root, "", ""));
    return new Document(
        "How %s of %s is derived for %s".formatted(root.label(), root.member(), rules.year()),
        LineageReport.lines(lineage),
        data,
        List.of(new Section.Preformatted(tree.text.toString())),
        true);
  }

  /** The top of the tree, as text. */
  static String tree(Derivation root, RulesInForce rules, int levels) {
    ExplainReport tree = new ExplainReport(rules, levels);
    tree.node(root, "", "");
    return tree.text.toString();
  }

  private JsonObject node(Derivation node, String lead, String indent) {
    JsonObject fields =
        new JsonObject()
            .put("name", node.label())
            .put("scope", node.member().scope())
            .put("member", node.member().name())
            .put("year", node.year().toString())
            .put("origin", node.origin().name().toLowerCase(Locale.ROOT))
            .putAll(value(node.value()));
    boolean repeat = !seen.add(node);
    line(lead, heading(node) + (repeat ? "  (as above)" : ""));
    if (repeat) {
      return fields.put("as_above", true);
    }
    List<Derivation> parts = node.value().isKnown() && levelsLeft > 0 ? node.parts() : List.of();
    String margin = indent + (parts.isEmpty() ? "    " : "|   ");
    if (!node.formula().isEmpty()) {
      fields.put("formula", node.formula());
      line(margin, "= " + node.formula());
    }
    source(node, fields, margin);
    List<JsonObject> children = new ArrayList<>();
    levelsLeft--;
    for (int i = 0; i < parts.size(); i++) {
      boolean last = i == parts.size() - 1;
      children.add(
          node(parts.get(i), indent + (last ? "`- " : "|- "), indent + (last ? "   " : "|  ")));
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
    boolean owned = node.isNamed() && !node.member().scope().equals(ProvisionKey.REGION);
    return node.label()
        + (owned ? " of " + node.member() : "")
        + (node.year().equals(rules.year()) ? "" : " in " + node.year())
        + " = "
        + (node.value() instanceof Value.TextValue ? "\"" + node.value() + "\"" : node.value());
  }

  private static JsonObject value(Value value) {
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

  private void source(Derivation node, JsonObject fields, String margin) {
    Provision provision = node.provision();
    if (provision == null) {
      return;
    }
    Location at = node.location();
    String place = at.shortForm();
    fields.putAll(RulesReport.source(provision));
    if (node.origin() == Origin.GIVEN) {
      fields.put("given_at", place);
      line(
          margin,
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
      line(margin, reading.question() + " " + reason);
    }
    String leftOut = node.origin() == Origin.ABSENT ? "not given, so by " : "";
    line(
        margin, leftOut + provision.citation() + "; " + provision.filing().docket() + ", " + place);
    Map<Provision, SelectionStatus> losers =
        rules.selector().select(node.year()).notInForce(provision.key());
    fields.put("why", why(provision, losers));
    fields.put(
        "others",
        losers.entrySet().stream()
            .map(
                loser ->
                    RulesReport.source(loser.getKey()).put("reason", loser.getValue().describe()))
            .toList());
    if (!losers.isEmpty() && justified.add(provision)) {
      line(margin, why(provision, losers));
    }
  }

  private static String why(Provision winner, Map<Provision, SelectionStatus> losers) {
    if (losers.isEmpty()) {
      return "The only provision for this year.";
    }
    LocalDate effective = winner.filing().effective();
    Map<SelectionStatus, List<String>> dockets = new EnumMap<>(SelectionStatus.class);
    losers.forEach(
        (loser, status) ->
            dockets
                .computeIfAbsent(status, unused -> new ArrayList<>())
                .add(loser.filing().docket()));
    return dockets.entrySet().stream()
        .map(each -> each.getKey().describe() + ": " + String.join(", ", each.getValue()))
        .collect(
            joining(
                "; ",
                "The latest that counts"
                    + (effective == null ? "" : ", effective " + effective)
                    + "; ",
                "."));
  }

  private void line(String lead, String words) {
    text.append(lead).append(Texts.printable(words)).append('\n');
  }
}
