package tariff.io.yaml;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import tariff.diagnostic.Diagnostic;
import tariff.diagnostic.Diagnostics;
import tariff.diagnostic.InvalidInputException;
import tariff.diagnostic.Location;
import tariff.diagnostic.SourceText;
import tariff.util.NameMatcher;
import tariff.util.Texts;

/**
 * Parses a YAML file into {@link YamlNode}s. It works from the parser's tokens, so that every value
 * keeps its location and its exact digits.
 */
public final class YamlReader {
  public static final int MAX_MEGABYTES = 2;
  private static final int MAX_DEPTH = 20;
  private static final Pattern INDENT_AND_CONTENT = Pattern.compile("(?m)^([ \\t]*)(.*)$");
  private static final Pattern DIGIT_GROUP = Pattern.compile("\\d{3}(\\D.*)?");

  private final SourceText source;
  private final List<String> lines;
  private final YAMLParser parser;
  private final Diagnostics diagnostics = new Diagnostics();

  private YamlReader(SourceText source, YAMLParser parser) {
    this.source = source;
    this.lines = source.text().lines().toList();
    this.parser = parser;
  }

  /**
   * Parses a file that consists of one mapping.
   *
   * @throws InvalidInputException if the file is anything else, or has a duplicate key
   */
  public static YamlNode.Mapping read(SourceText source) {
    // A non-breaking space pasted after a colon would make key and value one word.
    String text = withoutInnerTabs(source.text().replaceAll("\\p{Zs}", " ").replace("\u001A", ""));
    try (YAMLParser parser = new YAMLFactory().createParser(text)) {
      return new YamlReader(source, parser).readDocument();
    } catch (IOException e) {
      throw new InvalidInputException(
          Location.of(source.name()), "The file cannot be read as YAML.");
    }
  }

  /**
   * Replaces tabs with spaces, since the parser rejects most tabs. A tab that indents content is
   * left for the parser to reject, because the depth that it stands for is ambiguous.
   */
  private static String withoutInnerTabs(String text) {
    return INDENT_AND_CONTENT
        .matcher(text)
        .replaceAll(
            line ->
                Matcher.quoteReplacement(
                    line.group(2).isEmpty() || line.group(2).startsWith("#")
                        ? line.group().replace('\t', ' ')
                        : line.group(1) + line.group(2).replace('\t', ' ')));
  }

  private YamlNode.Mapping readDocument() throws IOException {
    try {
      List<YamlNode> documents = new ArrayList<>();
      while (parser.nextToken() != null) {
        Optional.of(readNode(0)).filter(document -> !document.isBlank()).ifPresent(documents::add);
      }
      if (documents.isEmpty() || !(documents.get(0) instanceof YamlNode.Mapping mapping)) {
        throw new InvalidInputException(
            Location.of(source.name(), 1), "Expected lines like 'name: value', and found none.");
      }
      if (documents.size() > 1) {
        diagnostics.add(
            documents.get(1).location(),
            "A second YAML document starts here, and would not be read. Delete the '---' above it,"
                + " or move it to a file of its own.");
      }
      diagnostics.throwIfAny();
      return mapping;
    } catch (JsonProcessingException e) {
      if (e.getCause() instanceof MarkedYAMLException marked && marked.getProblemMark() != null) {
        throw new InvalidInputException(
            locationAt(
                marked.getProblemMark().getLine() + 1, marked.getProblemMark().getColumn() + 1, 1),
            "This is not valid YAML: %s. Check the colons and brackets, and indent with spaces."
                .formatted(marked.getProblem()));
      }
      throw new InvalidInputException(
          currentLocation(), "This is not valid YAML: " + e.getOriginalMessage());
    }
  }

  private YamlNode readNode(int depth) throws IOException {
    Location at = currentLocation();
    if (depth > MAX_DEPTH) {
      throw new InvalidInputException(
          at, "The file nests more than " + MAX_DEPTH + " levels deep. Flatten it.");
    }
    if (parser.isCurrentAlias()) {
      throw new InvalidInputException(at, "YAML aliases are not read. Write the value out.");
    }
    if (parser.currentToken() == JsonToken.START_OBJECT) {
      return readMapping(at, depth);
    }
    if (parser.currentToken() == JsonToken.START_ARRAY) {
      List<YamlNode> items = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        items.add(readNode(depth + 1));
      }
      return new YamlNode.Sequence(items, at);
    }
    return new YamlNode.Scalar(
        parser.currentToken() == JsonToken.VALUE_NULL ? "" : parser.getText(), at);
  }

  private YamlNode readMapping(Location at, int depth) throws IOException {
    List<YamlNode.Entry> entries = new ArrayList<>();
    Map<String, Location> seen = new HashMap<>();
    while (parser.nextToken() != JsonToken.END_OBJECT) {
      String key = parser.getText();
      Location keyLocation = currentLocation();
      parser.nextToken();
      YamlNode.Entry entry = new YamlNode.Entry(key, keyLocation, readNode(depth + 1));
      if (!rejoinSplitNumber(entries, entry)) {
        entries.add(entry);
        Location first = seen.putIfAbsent(NameMatcher.normalize(key), keyLocation);
        if (first != null) {
          diagnostics.add(
              new Diagnostic(keyLocation, Texts.quote(key) + " is given twice. Keep one.")
                  .withNote(first, "The other is here."));
        }
      }
    }
    return new YamlNode.Mapping(entries, at);
  }

  /**
   * Repairs a number that YAML split at its thousands separator. Between braces, the comma in
   * {@code 218,000} ends the value, and {@code 000} becomes a key with no value.
   *
   * @return whether {@code rest} was such a key, and has been joined to the last entry
   */
  private static boolean rejoinSplitNumber(List<YamlNode.Entry> entries, YamlNode.Entry rest) {
    if (entries.isEmpty()
        || !rest.value().isBlank()
        || !DIGIT_GROUP.matcher(rest.key()).matches()) {
      return false;
    }
    YamlNode.Entry last = entries.get(entries.size() - 1);
    if (!(last.value() instanceof YamlNode.Scalar start)
        || start.location().line() != rest.location().line()
        || start.location().column() + start.text().length() + 1 != rest.location().column()) {
      return false;
    }
    YamlNode whole = new YamlNode.Scalar(start.text() + "," + rest.key(), start.location());
    entries.set(entries.size() - 1, new YamlNode.Entry(last.key(), last.location(), whole));
    return true;
  }

  private Location currentLocation() throws IOException {
    JsonLocation place = parser.currentTokenLocation();
    String text = parser.currentToken() == null ? "" : parser.getText();
    return locationAt(place.getLineNr(), place.getColumnNr(), text.length());
  }

  private Location locationAt(int line, int column, int length) {
    String text = line >= 1 && line <= lines.size() ? lines.get(line - 1) : "";
    return new Location(source.name(), line, column, length, text);
  }
}
