package tariff.io.auction;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tariff.auction.market.BuyBid;
import tariff.auction.market.DemandCurves;
import tariff.auction.market.Product;
import tariff.auction.market.Products;
import tariff.diagnostic.Diagnostics;
import tariff.io.file.UserFile;
import tariff.io.table.TableReader;
import tariff.io.table.TableSchema;
import tariff.rules.ast.Geography;
import tariff.rules.ast.Member;
import tariff.rules.ast.ProvisionIndex;
import tariff.rules.ast.ProvisionKey;
import tariff.rules.contract.FileFigure;
import tariff.rules.evaluation.ExpectedRange;
import tariff.util.Texts;

/** The columns that offers and bids share. */
public final class OrderColumns {
  private static final TableSchema BIDS =
      new TableSchema(
          List.of("bid_id", "area", "mw", "price"),
          List.of("product", "buyer"),
          List.of("mw", "price"));

  private static final Pattern TOTAL = Pattern.compile("(?i)\\b(sub)?(total|sum)s?\\b");

  private final String idColumn;
  private final Geography geography;
  private final Products products;
  private final Product defaultProduct;
  private final Function<String, BigDecimal> mw;
  private final Function<String, BigDecimal> price;
  private final Map<String, Member> places = new HashMap<>();
  private final Map<String, Product> productsSeen = new HashMap<>();
  private final Map<String, Integer> lines = new HashMap<>();

  private final ExpectedRange expectedMw;
  private final ExpectedRange expectedPrice;
  private BigDecimal totalMw = BigDecimal.ZERO;

  OrderColumns(TableReader table, String idColumn, DemandCurves curves, Products products) {
    this.idColumn = idColumn;
    this.products = products;
    defaultProduct = products.defaultProduct();

    ProvisionIndex provisionIndex = curves.rules().provisionIndex();
    expectedMw = ExpectedRange.of(FileFigure.OFFER_MW, provisionIndex, curves.mwUnit());
    expectedPrice = ExpectedRange.of(FileFigure.OFFER_PRICE, provisionIndex, curves.priceUnit());
    geography = curves.rules().geography();
    mw = table.nonNegativeNumbersOrDash(curves.mwUnit());
    price = table.nonNegativeNumbersOrDash(curves.priceUnit());
    table.requireUnit("mw", curves.mwUnit());
    table.requireUnit("min_mw", curves.mwUnit());
    table.requireUnit("price", curves.priceUnit());
  }

  /**
   * Reads a file of buy bids.
   *
   * @throws InvalidInputException with every faulty cell
   */
  public static List<BuyBid> readBids(
      UserFile file, DemandCurves curves, Products products, Consumer<String> warn) {
    Diagnostics diagnostics = new Diagnostics();
    TableReader table = TableReader.open(file, BIDS, diagnostics, warn);
    OrderColumns columns = new OrderColumns(table, "bid_id", curves, products);
    List<BuyBid> bids = new ArrayList<>();
    table.forEach(row -> Optional.ofNullable(columns.read(row)).ifPresent(bids::add));
    diagnostics.throwIfAny();
    return bids;
  }

  Member place(String written) {
    return places.computeIfAbsent(written, name -> geography.require(ProvisionKey.AREA, name));
  }

  /** Null if a cell is faulty. */
  @Nullable BuyBid read(TableReader.Row row) {
    String id = row.required(idColumn, text -> text);
    Member place = row.required("area", this::place);
    BigDecimal amount = row.required("mw", mw);
    BigDecimal at = row.required("price", price);
    row.checkRange("mw", amount, expectedMw);
    row.checkRange("price", at, expectedPrice);
    if (id != null && amount != null) {
      if (amount.compareTo(totalMw) == 0 && amount.signum() > 0 && TOTAL.matcher(id).find()) {
        row.reportError(
            idColumn,
            Texts.quote(id)
                + " looks like the total of the rows above. Delete the row, or rename it.");
      }
      totalMw = totalMw.add(amount);
    }
    Product product =
        row.optional("product", text -> productsSeen.computeIfAbsent(text, products::find));
    Integer first = id == null ? null : lines.putIfAbsent(id, row.line());
    if (id != null && first != null) {
      row.reportError(idColumn, Texts.quote(id) + " is also on line " + first + ". Rename one.");
    }
    return id == null || place == null || amount == null || at == null
        ? null
        : new BuyBid(id, place, amount, at, requireNonNullElse(product, defaultProduct));
  }
}
