package tariff.workbench;

import java.util.LinkedHashMap;
import java.util.Map;
import tariff.model.Names;

/** The parameters and offers that were opened in the page. They never reach the disk. */
final class Uploads {
  static final int MOST_MEGABYTES = 32;
  private static final int MOST_KEPT = 8;

  private final Map<String, byte[]> files = new LinkedHashMap<>(MOST_KEPT, 1, true);
  private int count;

  /** Gives the key to ask for it by, which ends in its name, for messages to show. */
  synchronized String add(String name, byte[] content) {
    String key = "opened-" + ++count + "/" + name.replaceAll("[^\\w .()-]|^\\.*$", "_");
    files.put(key, content);
    if (files.size() > MOST_KEPT) {
      files.remove(files.keySet().iterator().next());
    }
    return key;
  }

  synchronized byte[] get(String key) {
    byte[] content = files.get(key);
    if (content == null) {
      throw new Refusal(410, Names.quote(key) + " is no longer held. Open it again.");
    }
    return content;
  }
}
