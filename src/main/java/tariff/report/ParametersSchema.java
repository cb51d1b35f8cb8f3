package tariff.report;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import tariff.report.document.Document;
import tariff.report.document.JsonObject;
import tariff.report.format.JsonWriter;
import tariff.rules.ast.Body;
import tariff.rules.ast.Bound;
import tariff.rules.ast.Provision;
import tariff.rules.ast.ProvisionKey;
import tariff.rules.ast.Type;
import tariff.rules.evaluation.RulesInForce;

/**
 * Builds the result of the {@code schema} command: a JSON Schema for parameters files, generated
 * from the rule files.
 */
public final class ParametersSchema {
  private static final String DIALECT = "https://json-schema.org/draft/2020-12/schema";

  /** For each scope, the schema of each name that any year's rules let a user give. */
  private final Map<String, Map<String, JsonObject>> valueSchemas = new TreeMap<>();

  private final Map<String, Body.Scope> scopes = new LinkedHashMap<>();
  private final Map<String, Set<String>> members = new HashMap<>();

  private ParametersSchema() {}

  /**
   * Returns one schema for all these years. If two define a name differently, the later definition
   * is used.
   */
  public static Document of(List<RulesInForce> years) {
    ParametersSchema schema = new ParametersSchema();
    years.forEach(schema::addYear);
    JsonObject data = schema.rootSchema();
    return Document.ofText(data, JsonWriter.text(data));
  }

  private void addYear(RulesInForce rules) {
    scopes.putAll(rules.geography().scopes());
    for (String scope : rules.geography().scopes().keySet()) {
      rules
          .geography()
          .members(scope)
          .forEach(
              member ->
                  members
                      .computeIfAbsent(scope, unused -> new LinkedHashSet<>())
                      .add(member.name()));
      for (Provision provision :
          rules.provisionIndex().values(scope).stream()
              .filter(ParametersSchema::canBeGiven)
              .toList()) {
        Type type = rules.typeOf(provision);
        if (!(type instanceof Type.CurveType
            || type instanceof Type.PointType
            || type == Type.Simple.DAY_OF_YEAR)) {
          valueSchemas
              .computeIfAbsent(scope, unused -> new TreeMap<>())
              .put(
                  provision.key().name(),
                  valueSchema(provision, type, rules.provisionIndex().bounds(provision)));
        }
      }
    }
  }

  private static JsonObject valueSchema(Provision provision, Type type, List<Bound> bounds) {
    String kind = provision.body() instanceof Body.Input ? "An input" : "Computed unless given";
    String range = bounds.isEmpty() ? "" : ", " + Bound.describe(bounds);
    // YAML reads "yes", "no" and a figure with a unit or percent sign as strings, so allow strings.
    String reference =
        type.isNumber() ? "figure" : type == Type.Simple.BOOLEAN ? "yes_or_no" : "text";
    return new JsonObject()
        .put("description", "%s: %s%s.".formatted(kind, type, range))
        .put("$ref", "#/$defs/" + reference);
  }

  private JsonObject rootSchema() {
    JsonObject properties =
        new JsonObject()
            .put("delivery_year", typeSchema("The delivery year, like 2028/2029.", "string"))
            .put(
                "auction",
                typeSchema("Which of the year's auctions this is. Default: base.", "string"));
    JsonObject definitions =
        new JsonObject()
            .put("figure", new JsonObject().put("type", List.of("number", "string")))
            .put("yes_or_no", new JsonObject().put("type", List.of("boolean", "string")))
            .put("text", new JsonObject().put("type", "string"));
    scopes.forEach(
        (name, scope) -> {
          definitions.put(name + "_values", memberSchema(name, scope));
          properties.put(scope.section(), sectionSchema(name, scope));
        });
    return new JsonObject()
        .put("$schema", DIALECT)
        .put("title", "The parameters of one auction")
        .put("type", "object")
        .put("required", List.of("delivery_year"))
        .put("properties", properties)
        .put("additionalProperties", false)
        .put("$defs", definitions);
  }

  private JsonObject memberSchema(String name, Body.Scope scope) {
    JsonObject properties = new JsonObject();
    if (scope.isList()) {
      properties.put(ProvisionKey.AREA, typeSchema("The area in which this row lies.", "string"));
    } else if (name.equals(ProvisionKey.AREA)) {
      properties.put(
          "modelled",
          new JsonObject()
              .put("description", "Whether it has a curve. Default: yes.")
              .put("$ref", "#/$defs/yes_or_no"));
    }
    valueSchemas.getOrDefault(name, Map.of()).forEach(properties::put);
    return new JsonObject()
        .put("type", List.of("object", "null"))
        .put("properties", properties)
        .put("additionalProperties", false);
  }

  private JsonObject sectionSchema(String name, Body.Scope scope) {
    JsonObject reference = new JsonObject().put("$ref", "#/$defs/" + name + "_values");
    if (name.equals(ProvisionKey.REGION)) {
      return reference;
    }
    if (scope.isList()) {
      return new JsonObject().put("type", List.of("array", "null")).put("items", reference);
    }
    // Members have aliases, so any key is allowed. Listing the names lets an editor complete them.
    JsonObject listed = new JsonObject();
    members.getOrDefault(name, Set.of()).forEach(member -> listed.put(member, reference));
    return new JsonObject()
        .put("type", List.of("object", "null"))
        .put("properties", listed)
        .put("additionalProperties", reference);
  }

  private static JsonObject typeSchema(String description, String type) {
    return new JsonObject().put("description", description).put("type", type);
  }

  /** The built-in formulas are left out, as steps that no user needs to give. */
  private static boolean canBeGiven(Provision provision) {
    return !provision.filing().isBuiltIn()
        || (provision.body() instanceof Body.Input && !provision.isSupplied());
  }
}
