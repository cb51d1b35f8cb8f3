package tariff.io.parameters;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import tariff.auction.AuctionSequence;
import tariff.diagnostic.InvalidInputException;
import tariff.diagnostic.Location;
import tariff.diagnostic.SourceText;
import tariff.io.yaml.YamlNode;
import tariff.io.yaml.YamlReader;
import tariff.model.DeliveryYear;
import tariff.util.NameMatcher;

/**
 * A parameters file before the rules have given its names a meaning.
 *
 * @param settings the {@code --set} options, each {@code path=value}
 */
public record ParametersFile(YamlNode.Mapping root, Location file, List<String> settings) {
  public static final String YEAR = "delivery_year";
  static final String AUCTION = "auction";
  static final String SET = "--set ";

  public static ParametersFile of(SourceText source, List<String> settings) {
    return new ParametersFile(YamlReader.read(source), Location.of(source.name()), settings);
  }

  /** Parameters that give nothing but the year. */
  public static ParametersFile of(DeliveryYear year, List<String> settings) {
    Location at = Location.of("--year");
    YamlNode.Entry entry = new YamlNode.Entry(YEAR, at, new YamlNode.Scalar(year.toString(), at));
    return new ParametersFile(new YamlNode.Mapping(List.of(entry), at), at, settings);
  }

  public DeliveryYear year() {
    YamlNode year = yearNode();
    return InvalidInputException.locate(
        year.location(), () -> DeliveryYear.parse(year.scalarText()));
  }

  public Location yearLocation() {
    return yearNode().location();
  }

  private YamlNode yearNode() {
    return top(YEAR)
        .orElseThrow(
            () ->
                new InvalidInputException(
                    file, "There is no delivery year. Add: " + YEAR + ": 2028/2029"));
  }

  /** Which of the year's auctions these are for. */
  public String auction() {
    return top(AUCTION)
        .map(
            node ->
                NameMatcher.normalize(
                    InvalidInputException.locate(node.location(), node::scalarText)))
        .orElse(AuctionSequence.BASE);
  }

  public Location auctionLocation() {
    return top(AUCTION).map(YamlNode::location).orElse(file);
  }

  private Optional<YamlNode> top(String key) {
    Optional<YamlNode> node = root.find(key).map(YamlNode.Entry::value);
    for (Setting setting : parsedSettings()) {
      if (setting.path().size() == 1 && NameMatcher.matches(setting.path().get(0), key)) {
        node = Optional.of(setting.value());
      }
    }
    return node;
  }

  /** One {@code --set}. */
  record Setting(List<String> path, YamlNode.Scalar value) {}

  List<Setting> parsedSettings() {
    List<Setting> parsed = new ArrayList<>();
    for (String setting : settings) {
      Location at = Location.of(SET + setting);
      String[] sides = setting.split("=", 2);
      if (sides.length < 2) {
        throw new InvalidInputException(
            at, "Write it as path=value, like region.name=1 or areas.AREA.name=1.");
      }
      parsed.add(
          new Setting(List.of(sides[0].split("\\.", -1)), new YamlNode.Scalar(sides[1], at)));
    }
    return parsed;
  }

  /** Whether a figure at this place came from {@code --set}. */
  public static boolean isSetting(Location at) {
    return at.file().startsWith(SET);
  }
}
