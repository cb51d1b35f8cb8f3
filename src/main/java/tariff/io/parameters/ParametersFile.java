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
 * The YAML of a parameters file, with the user's overrides. Only the delivery year and the auction
 * can be read from it directly; {@link ParametersBinder} interprets the rest against the rules.
 *
 * @param file the location to report for an error in the file as a whole
 * @param settings the overrides, each written as {@code path=value}
 * @param names how messages name the options
 */
public record ParametersFile(
    YamlNode.Mapping root, Location file, List<String> settings, OptionNames names) {
  public static final String YEAR = "delivery_year";
  static final String AUCTION = "auction";

  public static ParametersFile of(SourceText source, List<String> settings, OptionNames names) {
    return new ParametersFile(YamlReader.read(source), Location.of(source.name()), settings, names);
  }

  /** Returns parameters that hold only the delivery year and the overrides. */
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
    return findTopLevel(YEAR)
        .orElseThrow(
            () ->
                new InvalidInputException(
                    file, "There is no delivery year. Add: " + YEAR + ": 2028/2029"));
  }

  /** Returns the name of the auction that the parameters are for; by default, the base auction. */
  public String auction() {
    return findTopLevel(AUCTION)
        .map(
            node ->
                NameMatcher.normalize(
                    InvalidInputException.locate(node.location(), node::scalarText)))
        .orElse(AuctionSequence.BASE);
  }

  public Location auctionLocation() {
    return findTopLevel(AUCTION).map(YamlNode::location).orElse(file);
  }

  /** Returns the value of a top-level key. The last override of it wins over the file. */
  private Optional<YamlNode> findTopLevel(String key) {
    Optional<YamlNode> node = root.find(key).map(YamlNode.Entry::value);
    for (Setting setting : parsedSettings()) {
      if (setting.path().size() == 1 && NameMatcher.matches(setting.path().get(0), key)) {
        node = Optional.of(setting.value());
      }
    }
    return node;
  }

  /** One override, with its path split at the dots. */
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

  /** Whether the location is that of an override rather than a place in the file. */
  public static boolean isSetting(Location at) {
    return at.option() == UserOption.SET;
  }
}
