package tariff.workbench;

import tariff.util.LruCache;
import tariff.util.Texts;

/** The parameters and offers that were opened in the page. They never reach the disk. */
final class Uploads {
  static final int MAX_MEGABYTES = 32;

  private final LruCache<String, byte[]> files = new LruCache<>(8);
  private int count;

  /** Gives the key to ask for it by, which ends in its name, for messages to show. */
  synchronized String add(String name, byte[] content) {
    String key = "opened-" + ++count + "/" + name.replaceAll("[^\\w .()-]|^\\.*$", "_");
    files.computeIfAbsent(key, unused -> content);
    return key;
  }

  byte[] get(String key) {
    return files.computeIfAbsent(
        key,
        unused -> {
          throw new HttpException(410, Texts.quote(key) + " is no longer held. Open it again.");
        });
  }
}
