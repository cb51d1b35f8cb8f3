package tariff.io.yaml;

import java.util.List;
import tariff.util.Texts;

/** Writes inputs as a parameters file, each with the cell that it came from. */
public final class YamlWriter {
  private static final int COMMENT_COLUMN = 48;

  private final StringBuilder text = new StringBuilder();
  private final String file;

  private YamlWriter(String file) {
    this.file = file;
  }

  /**
   * The file's text.
   *
   * @param source the name of the workbook, which each place begins with
   */
  public static String of(YamlNode.Mapping inputs, String source, List<String> remarks) {
    YamlWriter yaml = new YamlWriter(source + ":");
    remarks.forEach(remark -> yaml.text.append("# ").append(Texts.printable(remark)).append('\n'));
    for (YamlNode.Entry section : inputs.entries()) {
      yaml.text.append('\n');
      yaml.entry(section, "", "");
    }
    return yaml.text.toString();
  }

  private void entry(YamlNode.Entry entry, String lead, String indent) {
    String line = lead + scalar(entry.key()) + ":";
    if (entry.value() instanceof YamlNode.Scalar value) {
      line += " " + scalar(value.text());
      text.append(line)
          .append(" ".repeat(Math.max(2, COMMENT_COLUMN - line.length())))
          .append("# ")
          .append(Texts.printable(value.location().file().replace(file, "")))
          .append('\n');
      return;
    }
    text.append(line).append('\n');
    if (entry.value() instanceof YamlNode.Sequence list) {
      for (YamlNode row : list.items()) {
        row.mappingEntries()
            .forEach(
                each ->
                    entry(
                        each,
                        indent + (each.equals(row.mappingEntries().get(0)) ? "  - " : "    "),
                        indent + "    "));
      }
    } else {
      entry.value().mappingEntries().forEach(each -> entry(each, indent + "  ", indent + "  "));
    }
  }

  private static String scalar(String text) {
    return text.matches("-?\\w[\\w ./%-]*")
        ? text
        : "'" + Texts.printable(text).replace("'", "''") + "'";
  }
}
