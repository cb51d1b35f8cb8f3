package tariff.lsp;

import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import tariff.diagnostic.Location;

/**
 * Converts between the engine's places and the protocol's. The engine counts lines and code points
 * from 1. The protocol counts lines and UTF-16 units from 0.
 */
final class Ranges {
  private Ranges() {}

  /**
   * Returns the range of a place. A place that runs over several lines is cut at the end of its
   * first.
   */
  static Range of(Location place) {
    int line = Math.max(0, place.line() - 1);
    if (place.column() == 0) {
      return new Range(new Position(line, 0), new Position(line + 1, 0));
    }
    return new Range(
        position(line, place.lineText(), place.column()),
        position(line, place.lineText(), place.column() + place.length()));
  }

  static Position position(int line, String text, int column) {
    return new Position(
        line,
        text.offsetByCodePoints(0, Math.min(column - 1, text.codePointCount(0, text.length()))));
  }

  static int column(String text, Position position) {
    return text.codePointCount(0, Math.max(0, Math.min(position.getCharacter(), text.length())))
        + 1;
  }
}
