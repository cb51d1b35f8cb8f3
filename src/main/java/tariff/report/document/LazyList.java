package tariff.report.document;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;

/**
 * A read-only list that computes an element each time it is read and stores none, so that a table
 * of a million rows takes no memory.
 */
public final class LazyList<E> extends AbstractList<E> {
  private final int size;
  private final IntFunction<E> elementAt;

  private LazyList(int size, IntFunction<E> elementAt) {
    this.size = size;
    this.elementAt = elementAt;
  }

  public static <E> List<E> of(int size, IntFunction<E> elementAt) {
    return new LazyList<>(size, elementAt);
  }

  @Override
  public E get(int index) {
    return elementAt.apply(Objects.checkIndex(index, size));
  }

  @Override
  public int size() {
    return size;
  }
}
