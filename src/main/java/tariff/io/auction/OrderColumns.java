package tariff.io.auction;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tariff.auction.market.DemandCurves;
import tariff.auction.market.Product;
import tariff.auction.market.Products;
import tariff.io.table.TableReader;
import tariff.rules.ast.Geography;
import tariff.rules.ast.Member;
import tariff.rules.ast.ProvisionIndex;
import tariff.rules.ast.ProvisionKey;
import tariff.rules.contract.FileFigure;
import tariff.rules.evaluation.ExpectedRange;
import tariff.util.Texts;

/**
 * Reads the columns that sell offers and buy bids share: id, area, MW, price and product. One
 * instance reads one table, so that it can detect a repeated id or a spreadsheet's row of totals.
 */
final class OrderColumns {

  private static final Pattern TOTAL_LABEL = Pattern.compile("(?i)\\b(sub)?(total|sum)s?\\b");

  private final String idColumn;
  private final Geography geography;
  private final Products products;
  private final Product defaultProduct;
  private final Function<String, BigDecimal> mwParser;
  private final Function<String, BigDecimal> priceParser;
  private final Map<String, Member> areasByName = new HashMap<>();
  private final Map<String, Product> productsByName = new HashMap<>();
  private final Map<String, Integer> lineById = new HashMap<>();

  private final ExpectedRange expectedMw;
  private final ExpectedRange expectedPrice;
  private BigDecimal totalMw = BigDecimal.ZERO;

  /** The values of the shared columns in one row. */
  record Order(String id, Member location, BigDecimal mw, BigDecimal price, Product product) {}

  OrderColumns(TableReader table, String idColumn, DemandCurves curves, Products products) {
    this.idColumn = idColumn;
    this.products = products;
    defaultProduct = products.defaultProduct();

    ProvisionIndex provisionIndex = curves.rules().provisionIndex();
    expectedMw = ExpectedRange.of(FileFigure.OFFER_MW, provisionIndex, curves.mwUnit());
    expectedPrice = ExpectedRange.of(FileFigure.OFFER_PRICE, provisionIndex, curves.priceUnit());
    geography = curves.rules().geography();
    mwParser = table.nonNegativeNumbersOrDash(curves.mwUnit());
    priceParser = table.nonNegativeNumbersOrDash(curves.priceUnit());
    table.requireUnit("mw", curves.mwUnit());
    table.requireUnit("min_mw", curves.mwUnit());
    table.requireUnit("price", curves.priceUnit());
  }

  Member resolveArea(String written) {
    return areasByName.computeIfAbsent(written, name -> geography.require(ProvisionKey.AREA, name));
  }

  /** Reads one row and reports its errors. Returns null if a required cell is empty or invalid. */
  @Nullable Order read(TableReader.Row row) {
    String id = row.required(idColumn, text -> text);
    Member area = row.required("area", this::resolveArea);
    BigDecimal mw = row.required("mw", mwParser);
    BigDecimal price = row.required("price", priceParser);
    row.checkRange("mw", mw, expectedMw);
    row.checkRange("price", price, expectedPrice);
    if (id != null && mw != null) {
      if (mw.compareTo(totalMw) == 0 && mw.signum() > 0 && TOTAL_LABEL.matcher(id).find()) {
        row.reportError(
            idColumn,
            Texts.quote(id)
                + " looks like the total of the rows above. Delete the row, or rename it.");
      }
      totalMw = totalMw.add(mw);
    }
    Product product =
        row.optional("product", text -> productsByName.computeIfAbsent(text, products::find));
    Integer firstLine = id == null ? null : lineById.putIfAbsent(id, row.line());
    if (id != null && firstLine != null) {
      row.reportError(
          idColumn, Texts.quote(id) + " is also on line " + firstLine + ". Rename one.");
    }
    return id == null || area == null || mw == null || price == null
        ? null
        : new Order(id, area, mw, price, requireNonNullElse(product, defaultProduct));
  }
}
