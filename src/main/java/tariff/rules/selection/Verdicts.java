package tariff.rules.selection;

import java.util.SortedMap;
import java.util.TreeMap;
import tariff.diagnostic.InternalEngineException;

/** Where Drools leaves its decisions. */
public final class Verdicts {
  private final SortedMap<Integer, Outcome> outcomes = new TreeMap<>();

  public void record(int provision, Outcome outcome) {
    if (outcomes.put(provision, outcome) != null) {
      throw new InternalEngineException("The selection rules decided one provision twice.");
    }
  }

  SortedMap<Integer, Outcome> outcomes() {
    return outcomes;
  }
}
