package tariff.util;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

/** The values that were asked for last, up to a number. It can be shared between threads. */
public final class LruCache<K, V> {
  private final int most;
  private final Map<K, V> values = new LinkedHashMap<>(16, 0.75f, true);

  public LruCache(int most) {
    this.most = most;
  }

  public synchronized V computeIfAbsent(K key, Function<K, V> make) {
    V value = values.computeIfAbsent(key, make);
    if (values.size() > most) {
      values.remove(values.keySet().iterator().next());
    }
    return value;
  }
}
