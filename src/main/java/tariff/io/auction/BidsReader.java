package tariff.io.auction;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import tariff.auction.market.BuyBid;
import tariff.auction.market.DemandCurves;
import tariff.auction.market.Products;
import tariff.diagnostic.Diagnostics;
import tariff.io.file.UserFile;
import tariff.io.table.TableReader;
import tariff.io.table.TableSchema;

/** Reads the buy bids of an Incremental Auction from a table, one bid to a row. */
public final class BidsReader {
  private static final TableSchema COLUMNS =
      new TableSchema(
          List.of("bid_id", "area", "mw", "price"),
          List.of("product", "buyer"),
          List.of("mw", "price"));

  private BidsReader() {}

  /**
   * Reads a file of buy bids.
   *
   * @throws InvalidInputException listing every invalid cell
   */
  public static List<BuyBid> read(
      UserFile file, DemandCurves curves, Products products, Consumer<String> warn) {
    Diagnostics diagnostics = new Diagnostics();
    TableReader table = TableReader.open(file, COLUMNS, diagnostics, warn);
    OrderColumns columns = new OrderColumns(table, "bid_id", curves, products);
    List<BuyBid> bids = new ArrayList<>();
    table.forEach(
        row -> {
          OrderColumns.Order order = columns.read(row);
          if (order != null) {
            bids.add(
                new BuyBid(
                    order.id(), order.location(), order.mw(), order.price(), order.product()));
          }
        });
    diagnostics.throwIfAny();
    return bids;
  }
}
