package tariff.cli.support;

import java.util.LinkedHashMap;
import java.util.Map;
import picocli.CommandLine.Option;
import tariff.Tariff;

/**
 * The command-line options of a command that evaluates rules: readings and overridden parameters,
 * besides the filings.
 */
public class ValueOptions extends FilingOptions {
  @Option(
      names = "--reading",
      paramLabel = "NAME=CHOICE",
      order = 20,
      description = "Settle an open question of the tariff with another choice.")
  Map<String, String> readings = new LinkedHashMap<>();

  @Option(
      names = "--set",
      paramLabel = "PATH=VALUE",
      order = 21,
      description = "Override a parameter.")
  Map<String, String> settings = new LinkedHashMap<>();

  @Override
  public Tariff applyTo(Tariff base) {
    Tariff tariff = super.applyTo(base);
    for (Map.Entry<String, String> reading : readings.entrySet()) {
      tariff = tariff.reading(reading.getKey(), reading.getValue());
    }
    for (Map.Entry<String, String> setting : settings.entrySet()) {
      tariff = tariff.set(setting.getKey(), setting.getValue());
    }
    return tariff;
  }
}
