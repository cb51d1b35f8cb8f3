package tariff.report;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import tariff.report.document.Column;
import tariff.report.document.Document;
import tariff.report.document.JsonObject;
import tariff.report.document.Section;
import tariff.report.format.CsvWriter;
import tariff.rules.evaluation.Lineage;
import tariff.simulation.SyntheticOffers;

/** Builds the result of the {@code synthesize} command, which is an offers file in every format. */
public final class SyntheticOffersReport {
  private static final List<Column<SyntheticOffers.Row>> COLUMNS =
      List.of(
          Column.of("offer_id", "offer_id", SyntheticOffers.Row::id),
          Column.of("area", "area", SyntheticOffers.Row::area),
          Column.of("mw", "mw", SyntheticOffers.Row::mw),
          Column.of("price", "price", SyntheticOffers.Row::price),
          Column.of("synthetic", "synthetic", row -> "yes"));

  private SyntheticOffersReport() {}

  /** Returns the offers as the text of a CSV file. */
  public static String csv(List<SyntheticOffers.Row> rows) {
    StringWriter text = new StringWriter();
    try {
      CsvWriter.write(
          new Document("", List.of(), new JsonObject(), List.of(table(rows)), true), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  public static Document of(
      List<SyntheticOffers.Row> rows,
      long seed,
      BigDecimal slope,
      Lineage lineage,
      List<String> warnings) {
    JsonObject data =
        LineageReport.toJson(lineage, warnings)
            .put("synthetic", true)
            .put("seed", seed)
            .put("slope", slope)
            .put("offers", JsonObject.listOf(COLUMNS, rows));
    return new Document(
        "", List.of(), data, List.of(new Section.Preformatted(csv(rows)), table(rows)), true);
  }

  private static Section table(List<SyntheticOffers.Row> rows) {
    return new Section.Table<>(
        "offers", "Synthetic offers", COLUMNS, rows, Section.Visibility.BULK);
  }
}
