package tariff.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import tariff.Format;
import tariff.Tariff;

/** Writes seeded synthetic auctions of real size, with large minimum blocks near the margin. */
final class RealSizeStacks {
  private static final int FLEXIBLE_OFFERS = 4_000;
  private static final double MARGIN = 250;

  /** What a stack has besides blocks. */
  enum Kind {
    PLAIN,
    UPGRADES,
    MAXIMUMS
  }

  private final Kind kind;
  private final Random random;
  private final List<String> rows =
      new ArrayList<>(List.of("offer_id,area,mw,price,min_mw,resource,product,from_area"));

  RealSizeStacks(Kind kind, long seed) {
    this.kind = kind;
    this.random = new Random(seed);
  }

  /** Writes the parameters and the offers into a folder, and returns the two files. */
  List<Path> write(Path folder, int blocks) throws IOException {
    Files.createDirectories(folder);
    Path parameters = Path.of("golden/2025-2026/parameters.yaml");
    JsonNode curves =
        new ObjectMapper().readTree(Tariff.standard().curve(parameters).text(Format.JSON));
    Map<String, Double> own = Stacks.ownMw(curves);
    double total = own.values().stream().mapToDouble(mw -> mw).sum();
    own.forEach((area, mw) -> addArea(area, mw, mw / total, blocks));
    if (kind == Kind.UPGRADES) {
      for (JsonNode area : curves.get("areas")) {
        if (!area.get("parent").isNull() && random.nextInt(3) == 0) {
          add(
              area.get("name").asText(),
              50 + random.nextInt(300),
              60 * random.nextDouble(),
              ",,," + area.get("parent").asText());
        }
      }
    }
    Path written = folder.resolve("parameters.yaml");
    Files.writeString(
        written, kind == Kind.MAXIMUMS ? withMaximums(curves) : Files.readString(parameters));
    return List.of(written, Files.write(folder.resolve("offers.csv"), rows));
  }

  /** Half of the blocks have two dearer segments, and flexible offers make up the area's MW. */
  private void addArea(String area, double mw, double share, int blocks) {
    double left = mw;
    for (int i = 0; i < Math.round(blocks * share); i++) {
      double size = Math.min(mw / 8, 70 * Math.pow(16, Math.pow(random.nextDouble(), 2)));
      double price = MARGIN * (1 + 0.22 * random.nextGaussian());
      String resource = "R" + rows.size();
      add(area, size, price, figure(size, 1) + "," + resource + ",,");
      for (int segment = random.nextBoolean() ? 1 : 3; segment <= 2; segment++) {
        add(area, size / 8, price + 9 * segment, "," + resource + ",,");
      }
      left -= 0.75 * size;
    }
    int count = (int) Math.round(FLEXIBLE_OFFERS * share);
    for (int i = 0; i < count; i++) {
      boolean isPriced = random.nextInt(10) < 7;
      String product =
          kind == Kind.MAXIMUMS && isPriced
              ? List.of("", "base_generation", "base_demand").get(random.nextInt(3))
              : "";
      add(
          area,
          left / count * (isPriced ? 0.4 : 2.4) * (0.2 + 1.6 * random.nextDouble()),
          isPriced ? 2 * MARGIN * random.nextDouble() : 0,
          ",," + product + ",");
    }
  }

  private void add(String area, double mw, double price, String rest) {
    rows.add(
        "S"
            + rows.size()
            + ","
            + area
            + ","
            + figure(Math.max(0.1, mw), 1)
            + ","
            + figure(Math.max(1e-9, price), 2)
            + ","
            + rest);
  }

  /** Returns the same areas in 2018/2019, with maximums that the cheaper products exceed. */
  private static String withMaximums(JsonNode curves) {
    StringBuilder text =
        new StringBuilder("delivery_year: 2018/2019\nregion: {irm: 15.6%, eford: 5.7%}\nareas:\n");
    for (JsonNode area : curves.get("areas")) {
      double requirement = area.get("points").get(1).get("mw").asDouble() / 1.025;
      double imports = area.get("import_limit").asDouble();
      text.append(
          String.format(
              Locale.US,
              "  %s: {reliability_requirement: %.0f, gross_cone: 400, net_cone: 330,"
                  + " max_base_demand: %.0f, max_base: %.0f%s}\n",
              area.get("name").asText(),
              requirement,
              0.03 * requirement,
              0.055 * requirement,
              area.get("parent").isNull() ? "" : ", cetl: " + imports));
    }
    return text.toString();
  }

  private static String figure(double value, int decimals) {
    return String.format(Locale.US, "%." + decimals + "f", value);
  }
}
