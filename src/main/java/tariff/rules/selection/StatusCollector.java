package tariff.rules.selection;

import java.util.SortedMap;
import java.util.TreeMap;
import tariff.diagnostic.InternalEngineException;

/** Where Drools leaves its decisions. */
public final class StatusCollector {
  private final SortedMap<Integer, SelectionStatus> outcomes = new TreeMap<>();

  public void record(int provision, SelectionStatus status) {
    if (outcomes.put(provision, status) != null) {
      throw new InternalEngineException("The selection rules decided one provision twice.");
    }
  }

  SortedMap<Integer, SelectionStatus> outcomes() {
    return outcomes;
  }
}
