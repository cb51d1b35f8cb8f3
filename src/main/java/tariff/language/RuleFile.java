package tariff.language;

import java.util.List;
import java.util.Optional;
import tariff.model.Problems;
import tariff.model.Source;

/**
 * A rule file, read.
 *
 * @param whole false when a syntax error hid something that other rules may refer to
 */
public record RuleFile(
    Source source,
    Filing filing,
    List<Provision> provisions,
    List<Example> examples,
    boolean whole) {

  /** Reads as much as can be read; empty if not even the header can. */
  public static Optional<RuleFile> read(Source source, Problems problems) {
    return new RuleFileReader(source, problems).read();
  }
}
