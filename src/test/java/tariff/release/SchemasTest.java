package tariff.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tariff.Format;
import tariff.Tariff;
import tariff.support.Cli;
import tariff.support.Project;
import tariff.support.Workbooks;

/** The published JSON Schemas describe every key that is written, and every parameters file. */
class SchemasTest {
  private static final Path SCHEMAS = Project.HOME.resolve("schemas");
  private static final ObjectMapper JSON = new ObjectMapper();

  /** The published schemas allow for later releases' keys. Here an undeclared key is a fault. */
  private static List<String> faults(String schema, JsonNode instance) throws IOException {
    JsonNode strict = JSON.readTree(SCHEMAS.resolve(schema + ".schema.json").toFile());
    close(strict);
    return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
        .getSchema(strict)
        .validate(instance)
        .stream()
        .map(Object::toString)
        .toList();
  }

  private static void close(JsonNode schema) {
    schema.forEach(SchemasTest::close);
    if (schema.has("properties") && !schema.has("additionalProperties")) {
      ((ObjectNode) schema).put("additionalProperties", false);
    }
  }

  private static List<Path> goldenFiles(String pattern) {
    return Stream.of(Project.GOLDEN, Project.RELEASE_1.resolve("golden"))
        .flatMap(golden -> Project.list(golden).stream())
        .flatMap(folder -> Project.list(folder).stream())
        .filter(file -> file.getFileName().toString().matches(pattern))
        .toList();
  }

  @Test
  void everyGoldenOutputOfEveryReleaseIsValid() throws IOException {
    List<Path> outputs = goldenFiles(".*\\.approved\\.json");

    assertThat(outputs).isNotEmpty();
    for (Path file : outputs) {
      JsonNode result = JSON.readTree(file.toFile());
      String schema =
          result.has("bids") ? "incremental" : file.getFileName().toString().split("[-.]", 2)[0];
      assertThat(faults(schema, result)).as(file.toString()).isEmpty();
    }
  }

  @Test
  void everyOtherResultIsValid(@TempDir Path folder) throws IOException {
    Path parameters = Project.parameters("2028-2029");
    Path offers = Project.offers("2028-2029");
    Path examples = Project.HOME.resolve("docs/examples");
    Path eas = Project.GOLDEN.resolve("eas");
    Path book =
        Workbooks.planning(
            folder.resolve("book.xlsx"), each -> Workbooks.type(each, "Plan!B8", "380"));
    Path faulty = Project.RESOURCES.resolve("diagnostics/doubled-row.tariff");
    Map<String, List<Object>> commands = new LinkedHashMap<>();
    commands.put("explain", List.of("explain", parameters, "point_2"));
    commands.put("rules", List.of("rules", "--year", "2028/2029", "--as-of", "2026-02-01"));
    commands.put("history", List.of("history", "point_2", parameters));
    commands.put("template", List.of("rules", "--year", "2028/2029", "--template"));
    commands.put("check", List.of("check", "--with", faulty));
    commands.put("fmt", List.of("fmt", "--check"));
    commands.put(
        "golden",
        List.of("golden", "--dir", Project.GOLDEN.resolve("2028-2029"), "--without", "ER26-1556"));
    commands.put("redline", List.of("redline", "ER26-1556", parameters, offers));
    commands.put(
        "audit",
        List.of("audit", examples.resolve("ER31-100.tariff"), examples.resolve("ER31-100.md")));
    commands.put(
        "settle",
        List.of(
            "settle",
            Project.parameters("2016-2017"),
            Project.GOLDEN.resolve("2016-2017/clear.approved.json"),
            "--lses",
            examples.resolve("offers/lses.csv"),
            "--set=region.fpr=1",
            "--set=zones.BGE.normalized_peak=390"));
    commands.put(
        "clear",
        List.of(
            "clear",
            examples.resolve("offers/parameters.yaml"),
            examples.resolve("offers/offers.csv"),
            "--with",
            examples.resolve("offers/offer-cap.tariff")));
    commands.put("import", List.of("import", book));
    commands.put("reconcile", List.of("reconcile", book));
    commands.put(
        "simulate",
        List.of("simulate", parameters, offers, "--draws=5", "--seed=1", "--without=ER26-1556"));
    commands.put(
        "zones-block",
        List.of(
            "eas",
            "--year=2023/2024",
            "--zones-block",
            "--set=region.missing_hours_allowed=95%",
            "--plant",
            eas.resolve("plant.yaml"),
            Stream.of("day-ahead", "real-time", "gas")
                .map(kind -> "--" + kind + "=" + eas.resolve(kind + ".csv"))
                .toList()));
    Map<String, String> results = new LinkedHashMap<>();
    commands.forEach(
        (schema, words) -> results.put(schema, Cli.run(words, "--format", "json").out()));
    Tariff tariff = Tariff.using(Project.RULES);
    results.put("overview", tariff.overview(Project.GOLDEN).text(Format.JSON));
    results.put(
        "draft",
        tariff.draft("ER99-1", "Draft", "2028/2029", List.of("area curve")).text(Format.JSON));

    for (Map.Entry<String, String> result : results.entrySet()) {
      assertThat(faults(result.getKey(), JSON.readTree(result.getValue())))
          .as(result.getKey())
          .isEmpty();
    }
  }

  @Test
  void theParametersSchemaIsThatOfTheShippedRules() {
    assertThat(SCHEMAS.resolve("parameters.schema.json"))
        .as("Run: ./tariff schema --output schemas/parameters.schema.json")
        .hasContent(Cli.run("schema").out());
  }

  @Test
  void theParametersSchemaAcceptsTheGoldenCasesAndRefusesASlip() throws IOException {
    YAMLMapper yaml = new YAMLMapper();

    for (Path file : goldenFiles("(parameters|first|second|third)\\.yaml")) {
      if (file.getParent().getFileName().toString().startsWith("20")) {
        assertThat(faults("parameters", yaml.readTree(file.toFile())))
            .as(file.toString())
            .isEmpty();
      }
    }
    assertThat(faults("parameters", yaml.readTree("{delivery_year: 2028/2029, region: {elc: 1}}")))
        .singleElement()
        .asString()
        .contains("elc");
  }
}
