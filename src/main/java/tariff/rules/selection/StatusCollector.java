package tariff.rules.selection;

import java.util.SortedMap;
import java.util.TreeMap;
import tariff.diagnostic.InternalEngineException;

/** Collects the status that the Drools rules assign to each provision, by provision id. */
public final class StatusCollector {
  private final SortedMap<Integer, SelectionStatus> statuses = new TreeMap<>();

  public void record(int provision, SelectionStatus status) {
    if (statuses.put(provision, status) != null) {
      throw new InternalEngineException("The selection rules decided one provision twice.");
    }
  }

  SortedMap<Integer, SelectionStatus> statuses() {
    return statuses;
  }
}
