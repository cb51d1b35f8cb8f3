package tariff.report;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import tariff.model.Rational;
import tariff.model.Unit;
import tariff.report.document.Column;
import tariff.report.document.JsonObject;
import tariff.report.document.NumberFormats;
import tariff.report.document.Section;
import tariff.review.redline.PaymentImpact;

/** Builds the part of a redline that shows which sellers gain and which lose. */
final class PaymentImpactReport {
  /** Text and HTML show this many of the largest gains, and as many of the largest losses. */
  private static final int SHOWN = 10;

  private PaymentImpactReport() {}

  private static List<Column<PaymentImpact>> columns(Unit priceUnit) {
    return List.of(
        Column.of("payee", "Seller or offer", PaymentImpact::payee),
        Column.of("before_mw", "MW before", each -> each.mwBefore().toDecimal(3)),
        Column.of("after_mw", "MW after", each -> each.mwAfter().toDecimal(3)),
        sum("before", "A year before", PaymentImpact::before, priceUnit),
        sum("after", "A year after", PaymentImpact::after, priceUnit),
        sum("change", "Change", PaymentImpact::change, priceUnit));
  }

  private static Column<PaymentImpact> sum(
      String key, String label, Function<PaymentImpact, Rational> amount, Unit priceUnit) {
    return Column.<PaymentImpact>of(key, label, each -> NumberFormats.money(amount.apply(each)))
        .asLargeSums(priceUnit);
  }

  /** Adds the changes to {@code data}, and returns the sections that show them. */
  static List<Section> add(List<PaymentImpact> impacts, Unit priceUnit, JsonObject data) {
    List<Column<PaymentImpact>> columns = columns(priceUnit);
    data.put("payments", JsonObject.listOf(columns, impacts));
    if (impacts.isEmpty()) {
      return List.of();
    }
    List<PaymentImpact> gains =
        impacts.stream().filter(each -> each.change().signum() >= 0).toList();
    List<PaymentImpact> losses = impacts.subList(gains.size(), impacts.size());
    List<PaymentImpact> largest =
        Stream.concat(
                gains.stream().limit(SHOWN),
                losses.stream().skip(Math.max(0, losses.size() - SHOWN)))
            .toList();
    String title =
        "Who gains and who loses: %s in all"
            .formatted(NumberFormats.count(impacts.size(), "change"));
    return List.of(
        new Section.Table<>(
            "largest_payments",
            largest.size() < impacts.size() ? title + ", of which these are the largest" : title,
            columns,
            largest,
            Section.Visibility.SUMMARY),
        new Section.Table<>("payments", title, columns, impacts, Section.Visibility.EXTRA));
  }
}
