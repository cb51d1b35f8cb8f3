package tariff;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tariff.io.table.CsvBytes;

/**
 * The sell offers or the buy bids of one auction, from a file or from memory. Instances are
 * immutable.
 *
 * <p>Orders in memory are checked just as a file's rows are. In an error about one, line 2 is the
 * first order of the list.
 */
public final class Orders {
  private final @Nullable Path file;
  private final List<Order> orders;

  private Orders(@Nullable Path file, List<Order> orders) {
    this.file = file;
    this.orders = orders;
  }

  /** Returns the orders in a CSV file or a workbook. */
  public static Orders of(Path file) {
    return new Orders(requireNonNull(file), List.of());
  }

  /** Returns these orders. The list may be empty. */
  public static Orders of(List<Order> orders) {
    return new Orders(null, List.copyOf(orders));
  }

  /** Which side of the auction some orders are on. */
  enum Side {
    OFFERS("offer_id", "offers in memory"),
    BIDS("bid_id", "bids in memory");

    private final String idColumn;
    private final String nameInMessages;

    Side(String idColumn, String nameInMessages) {
      this.idColumn = idColumn;
      this.nameInMessages = nameInMessages;
    }
  }

  Path path(Side side) {
    return file == null ? Path.of(side.nameInMessages) : file;
  }

  /** Returns options under which {@link #path} can be read. */
  Tariff addTo(Tariff tariff, Side side) {
    if (file != null) {
      return tariff;
    }
    Set<String> optional = new TreeSet<>();
    orders.forEach(order -> optional.addAll(order.optionalColumns().keySet()));
    List<String> header = new ArrayList<>(List.of(side.idColumn, "area", "mw", "price"));
    header.addAll(optional);
    Stream<List<String>> rows = orders.stream().map(order -> cellsOf(order, optional));
    return tariff.withContent(path(side), CsvBytes.of(Stream.concat(Stream.of(header), rows)));
  }

  private static List<String> cellsOf(Order order, Set<String> optional) {
    List<String> cells =
        new ArrayList<>(
            List.of(
                order.id(), order.area(), Order.cellOf(order.mw()), Order.cellOf(order.price())));
    optional.forEach(column -> cells.add(order.optionalColumns().getOrDefault(column, "")));
    return cells;
  }
}
