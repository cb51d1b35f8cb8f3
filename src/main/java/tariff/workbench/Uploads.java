package tariff.workbench;

import tariff.util.LruCache;
import tariff.util.Texts;

/**
 * Holds the parameters and offers files that the user has opened in the page. The eight most
 * recently used are kept in memory, and none is written to disk.
 */
final class Uploads {
  static final int MAX_MEGABYTES = 32;

  private final LruCache<String, byte[]> files = new LruCache<>(8);
  private int count;

  /**
   * Stores a file and returns its key. The key ends in the file's name, because error messages show
   * it as the file's path.
   */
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
