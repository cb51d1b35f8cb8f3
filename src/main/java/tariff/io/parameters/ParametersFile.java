package tariff.io.parameters;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import tariff.auction.AuctionSequence;
import tariff.diagnostic.InvalidInputException;
import tariff.diagnostic.Location;
import tariff.diagnostic.OptionNames;
import tariff.diagnostic.SourceText;
import tariff.diagnostic.UserOption;
import tariff.io.yaml.YamlNode;
import tariff.io.yaml.YamlReader;
import tariff.model.DeliveryYear;
import tariff.util.NameMatcher;

/**
 * A parameters file before the rules have given its names a meaning.
 *
 * @param settings the overrides, each {@code path=value}
 * @param names how messages name the options
 */
public record ParametersFile(
    YamlNode.Mapping root, Location file, List<String> settings, OptionNames names) {
  public static final String YEAR = "delivery_year";
  static final String AUCTION = "auction";

  public static ParametersFile of(SourceText source, List<String> settings, OptionNames names) {
    return new ParametersFile(YamlReader.read(source), Location.of(source.name()), settings, names);
  }

  /** Parameters that give nothing but the year. */
  public static ParametersFile of(DeliveryYear year, List<String> settings, OptionNames names) {
    Location at = names.at(UserOption.YEAR);
    YamlNode.Entry entry = new YamlNode.Entry(YEAR, at, new YamlNode.Scalar(year.toString(), at));
    return new ParametersFile(new YamlNode.Mapping(List.of(entry), at), at, settings, names);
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

  /** One override. */
  record Setting(List<String> path, YamlNode.Scalar value) {}

  List<Setting> parsedSettings() {
    List<Setting> parsed = new ArrayList<>();
    for (String setting : settings) {
      Location at = names.at(UserOption.SET, setting);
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

  /** Whether a figure at this place came from an override. */
  public static boolean isSetting(Location at) {
    return at.option() == UserOption.SET;
  }
}
