package tariff.util;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

/**
 * A thread-safe cache of limited size, which evicts the least recently used entry when it is full.
 */
public final class LruCache<K, V> {
  private final int maxSize;
  private final Map<K, V> values = new LinkedHashMap<>(16, 0.75f, true);

  public LruCache(int maxSize) {
    this.maxSize = maxSize;
  }

  public synchronized V computeIfAbsent(K key, Function<K, V> loader) {
    V value = values.computeIfAbsent(key, loader);
    if (values.size() > maxSize) {
      values.remove(values.keySet().iterator().next());
    }
    return value;
  }
}
