package tariff.io.yaml;

import java.util.List;
import tariff.util.Texts;

/**
 * Writes the inputs read from a workbook as a YAML parameters file, with a comment after each value
 * that names the cell that it came from.
 */
public final class YamlWriter {
  private static final int COMMENT_COLUMN = 48;

  private final StringBuilder text = new StringBuilder();
  private final String locationPrefix;

  private YamlWriter(String locationPrefix) {
    this.locationPrefix = locationPrefix;
  }

  /**
   * Returns the text of the parameters file.
   *
   * @param source the workbook's file name, which is removed from each cell's location
   * @param remarks the lines to write as comments at the top of the file
   */
  public static String of(YamlNode.Mapping inputs, String source, List<String> remarks) {
    YamlWriter yaml = new YamlWriter(source + ":");
    remarks.forEach(remark -> yaml.text.append("# ").append(Texts.printable(remark)).append('\n'));
    for (YamlNode.Entry section : inputs.entries()) {
      yaml.text.append('\n');
      yaml.appendEntry(section, "", "");
    }
    return yaml.text.toString();
  }

  private void appendEntry(YamlNode.Entry entry, String linePrefix, String indent) {
    String line = linePrefix + quoteIfNeeded(entry.key()) + ":";
    if (entry.value() instanceof YamlNode.Scalar value) {
      line += " " + quoteIfNeeded(value.text());
      text.append(line)
          .append(" ".repeat(Math.max(2, COMMENT_COLUMN - line.length())))
          .append("# ")
          .append(Texts.printable(value.location().file().replace(locationPrefix, "")))
          .append('\n');
      return;
    }
    text.append(line).append('\n');
    if (entry.value() instanceof YamlNode.Sequence list) {
      for (YamlNode row : list.items()) {
        row.mappingEntries()
            .forEach(
                each ->
                    appendEntry(
                        each,
                        indent + (each.equals(row.mappingEntries().get(0)) ? "  - " : "    "),
                        indent + "    "));
      }
    } else {
      entry
          .value()
          .mappingEntries()
          .forEach(each -> appendEntry(each, indent + "  ", indent + "  "));
    }
  }

  /** Returns a text as a YAML scalar. */
  public static String quoteIfNeeded(String text) {
    return text.matches("-?\\w[\\w ./%-]*")
        ? text
        : "'" + Texts.printable(text).replace("'", "''") + "'";
  }
}
