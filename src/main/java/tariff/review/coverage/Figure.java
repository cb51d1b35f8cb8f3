package tariff.review.coverage;

import java.util.List;
import tariff.diagnostic.Location;
import tariff.rules.ast.Provision;

/**
 * A number, a day, a date, or a yes or no that a provision states.
 *
 * @param text the figure as written
 * @param changes the smallest changes to it: one up and one down, or the opposite of a yes or no
 */
public record Figure(Provision provision, String text, Location location, List<Change> changes) {

  /**
   * One change to a figure.
   *
   * @param text what the figure becomes
   * @param edits the replacements that make the change; a weight needs two, to keep the total
   * @param needsUnit whether the figure is a bare zero, which alone fits any unit
   */
  public record Change(String text, List<Edit> edits, boolean needsUnit) {
    static Change of(Location at, String text) {
      return new Change(text, List.of(new Edit(at, text)), false);
    }

    /** Returns this change of a bare zero, with a unit after the new number. */
    Change withUnit(String unit) {
      return of(edits.get(0).location(), text + " " + unit);
    }
  }

  /** New text for a place in a rule file. */
  public record Edit(Location location, String text) {}
}
