package tariff.workbench;

import java.util.LinkedHashMap;
import java.util.Map;
import tariff.io.file.UserFile;
import tariff.util.Texts;

/**
 * Holds the files that the user has opened in the page. They are kept in memory, and the least
 * recently used are dropped when there is no more room.
 */
final class Uploads {
  static final int MAX_MEGABYTES = 32;
  private static final long MAX_TOTAL_BYTES = 8 * MAX_MEGABYTES * UserFile.MEGABYTE;
  private static final int MAX_FILES = 200;

  private final Map<String, byte[]> files = new LinkedHashMap<>(16, 0.75f, true);
  private int count;

  /**
   * Stores a file and returns its key. The key ends in the file's name, because error messages show
   * it as the file's path.
   */
  synchronized String add(String name, byte[] content) {
    String key = "opened-" + ++count + "/" + name.replaceAll("[^\\w .()-]|^\\.*$", "_");
    files.put(key, content);
    while (files.size() > MAX_FILES
        || files.values().stream().mapToLong(each -> each.length).sum() > MAX_TOTAL_BYTES) {
      files.remove(files.keySet().iterator().next());
    }
    return key;
  }

  synchronized byte[] get(String key) {
    byte[] content = files.get(key);
    if (content == null) {
      throw new HttpException(410, Texts.quote(key) + " is no longer held. Open it again.");
    }
    return content;
  }
}
