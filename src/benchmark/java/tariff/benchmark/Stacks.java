package tariff.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import tariff.Format;
import tariff.Tariff;

/** Writes seeded synthetic offers, sized to an auction's curves so that some areas price apart. */
public final class Stacks {
  private Stacks() {}

  /** The first {@code blocks} offers have a minimum, and prices near the margin. */
  public static Path write(Path parameters, int count, int blocks, long seed, Path file)
      throws IOException {
    Map<String, Double> own =
        ownMw(new ObjectMapper().readTree(Tariff.standard().curve(parameters).text(Format.JSON)));
    List<String> areas = List.copyOf(own.keySet());
    double total = own.values().stream().mapToDouble(mw -> mw).sum();
    Random random = new Random(seed);
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write(blocks > 0 ? "offer_id,area,mw,price,min_mw\n" : "offer_id,area,mw,price\n");
      for (int i = 0; i < count; i++) {
        int area = 0;
        for (double left = random.nextDouble() * total; area < areas.size() - 1; area++) {
          left -= own.getOrDefault(areas.get(area), 0.0);
          if (left < 0) {
            break;
          }
        }
        double mw = total / count * (0.2 + 1.6 * random.nextDouble());
        double price =
            i < blocks
                ? 100 + 300 * random.nextDouble()
                : random.nextInt(3) == 0 ? 0 : -130 * Math.log(1 - random.nextDouble());
        int decimals = count > 20_000 ? 3 : 1;
        out.write(
            "S" + i + "," + areas.get(area) + "," + figure(mw, decimals) + "," + figure(price, 2));
        if (blocks > 0) {
          out.write(
              "," + (i < blocks ? figure(mw * (random.nextBoolean() ? 1 : 0.5), decimals) : ""));
        }
        out.write("\n");
      }
    }
    return file;
  }

  /** What each area needs beyond its imports and the areas inside it, and a fifth more. */
  static Map<String, Double> ownMw(JsonNode curves) {
    Map<String, Double> own = new LinkedHashMap<>();
    for (JsonNode area : curves.get("areas")) {
      double need =
          1.2
              * (area.get("points").get(1).get("mw").asDouble()
                  - area.get("import_limit").asDouble());
      own.put(area.get("name").asText(), Math.max(0, need));
      own.computeIfPresent(
          area.get("parent").asText(), (name, mw) -> Math.max(0, mw - Math.max(0, need)));
    }
    return own;
  }

  private static String figure(double value, int decimals) {
    return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString();
  }
}
