package tariff.auction;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import tariff.support.Cli;
import tariff.support.Project;

/**
 * An auction on round figures, run through the command line. The RTO's curve is 300 up to 1,120 MW,
 * 200 at 1,160 and 40 at 1,200, where it ends. MAAC's has the same prices at half the MW.
 */
final class Scenario {
  static final String MAAC =
      "  MAAC: {reliability_requirement: 575, cetl: 200, gross_cone: 250, net_cone: 200}\n";

  private final Path folder;
  private final List<Object> options = new ArrayList<>();
  private String year = "2016/2017";
  private String more = "";
  private int files;

  Scenario(Path folder) {
    this.folder = folder;
  }

  Scenario year(String other) {
    year = other;
    return this;
  }

  Scenario with(String yaml) {
    more += yaml;
    return this;
  }

  Scenario option(Object... words) {
    options.addAll(List.of(words));
    return this;
  }

  /** Each setting is an area, a name and a value, like {@code RTO.committed=1}. */
  Scenario set(String... settings) {
    Arrays.stream(settings).forEach(setting -> option("--set", "areas." + setting));
    return this;
  }

  Path file(String text) {
    return Project.write(
        folder.resolve(System.identityHashCode(this) + "-" + files++ + ".txt"), text);
  }

  List<Object> command(String name, String offers) {
    Path parameters =
        file(
            "delivery_year: "
                + year
                + "\n"
                + "region: {irm: 15%, eford: 0, elcc: 79%}\n"
                + "areas:\n"
                + "  RTO: {reliability_requirement: 1150, gross_cone: 250, net_cone: 200}\n"
                + more);
    return List.of(name, parameters, file(offers), options);
  }

  JsonNode clear(String offers) {
    return Cli.json(command("clear", offers));
  }

  static double number(JsonNode result, String area, String key) {
    return Cli.area(result, area).required(key).asDouble();
  }

  static JsonNode offer(JsonNode result, String id) {
    return Cli.row(result.get("offers"), "offer_id", id);
  }
}
