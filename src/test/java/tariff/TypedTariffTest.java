package tariff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.tuple;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tariff.support.Project;

/** Expected values are PJM's postings, or are worked out by hand in a comment. */
class TypedTariffTest {
  private static final TypedTariff TARIFF = Tariff.standard().typed();
  private static final String PRICE = "$/MW-day UCAP";

  /** Its curve falls from 1.5 x 320 = 480 at 160,000 x 1.12 / 1.15 - 4,000 = 151,826.1 MW. */
  private static final Parameters IN_MEMORY =
      Parameters.forYear("2016/2017")
          .region("irm", "15%")
          .region("eford", 0.06)
          .area("RTO", "reliability_requirement", 160_000)
          .area("RTO", "gross_cone", new BigDecimal("4E+2"))
          .area("RTO", "net_cone", 320)
          .area("RTO", "strpt", 4000);

  private static Order order(String id, String mw, String price) {
    return Order.of(id, "RTO", new BigDecimal(mw), new BigDecimal(price));
  }

  private static Amount amount(String value, String unit) {
    return new Amount(new BigDecimal(value), unit);
  }

  @Test
  void aCurveIsBuiltFromParametersInMemory() {
    CurveResult.Area rto = TARIFF.curve(IN_MEMORY).area("RTO");

    assertThat(rto.curve().get(1))
        .isEqualTo(new CurveResult.Point(amount("151826.1", "MW UCAP"), amount("480.00", PRICE)));
    assertThat(rto.parent()).isEmpty();
    assertThat(rto.values().get("net_cone").value()).isEqualByComparingTo("320");
  }

  @Test
  void anAmountCanBeGivenBackAsAParameter() {
    CurveResult first = TARIFF.curve(IN_MEMORY);
    Amount netCone = first.area("RTO").values().get("net_cone");

    assertThat(TARIFF.curve(IN_MEMORY.area("RTO", "net_cone", netCone))).isEqualTo(first);
  }

  @Test
  void offersInMemoryAreClearedAndKeepTheirText() {
    // The price of 480.00 holds up to 151,826.1 MW, so both offers clear in full.
    AuctionResult result =
        TARIFF.clear(
            IN_MEMORY,
            Orders.of(
                List.of(
                    order("=a, \"b\"", "9.000", "0"),
                    order("c", "1E+3", "20").minMw(BigDecimal.TEN))));

    assertThat(result.systemPrice()).isEqualTo(amount("480.00", PRICE));
    assertThat(result.award("=a, \"b\"").revenue()).isEqualTo(amount("4320.00", "$/day"));
    assertThat(result.area("RTO").clearedMw().value()).isEqualByComparingTo("1009");
    assertThatThrownBy(() -> result.area("MAAC")).isInstanceOf(NoSuchElementException.class);
    assertThatThrownBy(() -> result.awards().clear())
        .isInstanceOf(UnsupportedOperationException.class);
  }

  @Test
  void aDecimalCommaInTextCannotChangeANumber() {
    Orders offers =
        Orders.of(List.of(order("a", "1.500", "0"), order("b", "9", "0").with("min_mw", "0,5")));

    assertThatThrownBy(() -> TARIFF.clear(IN_MEMORY, offers))
        .hasMessageContaining("both decimal points");
  }

  @Test
  void anAreaThatAPathOverridesIsPointedOut() {
    Parameters parameters = Parameters.of(Project.parameters("2025-2026"));

    assertThat(TARIFF.explain(parameters, "areas.MAAC.net_cone", "EMAAC").provenance().warnings())
        .anyMatch(warning -> warning.startsWith("The area EMAAC is not used"));
  }

  @Test
  void filesGiveThePricesThatPjmPosted() {
    AuctionResult result =
        TARIFF.clear(
            Parameters.of(Project.parameters("2025-2026")), Orders.of(Project.offers("2025-2026")));

    assertThat(result.systemPrice()).isEqualTo(amount("269.92", PRICE));
    assertThat(result.area("BGE").price()).isEqualTo(amount("466.35", PRICE));
    assertThat(result.area("DOM").adder()).isEqualTo(amount("174.34", PRICE));
  }

  @Test
  void theCarriedValuesFeedAnIncrementalAuction() {
    AuctionResult base = TARIFF.clear(IN_MEMORY, Orders.of(List.of(order("all", "156000", "0"))));
    Parameters third = IN_MEMORY.auction("third");
    for (Map.Entry<String, Amount> input : base.area("RTO").carried().entrySet()) {
      third = third.area("RTO", input.getKey(), input.getValue());
    }

    AuctionResult result =
        TARIFF.incremental(
            third,
            Orders.of(List.of(order("plenty", "50000", "10"))),
            Orders.of(List.of(order("bid", "100", "50"))));

    // The offer is far larger than all demand, so it sets the price: 100 MW x $10.
    assertThat(result.purchases())
        .extracting(AuctionResult.Purchase::bidId, AuctionResult.Purchase::payment)
        .containsExactly(tuple("bid", amount("1000.00", "$/day")));
  }

  @Test
  void aDerivationLeadsToTheInputsAndCitesTheTariff() {
    DerivationResult.Node point = TARIFF.explain(IN_MEMORY, "point_1", null).root();

    assertThat(point.source().orElseThrow().citation()).contains("5.10(a)");
    assertThat(leavesOf(point))
        .filteredOn(leaf -> leaf.origin() == DerivationResult.Origin.GIVEN)
        .extracting(DerivationResult.Node::name)
        .contains("net_cone", "irm", "strpt");
  }

  private static Stream<DerivationResult.Node> leavesOf(DerivationResult.Node node) {
    return node.parts().isEmpty()
        ? Stream.of(node)
        : node.parts().stream().flatMap(TypedTariffTest::leavesOf);
  }

  @Test
  void aRedlineGivesTheCapThatAFilingSets() {
    RedlineResult redline =
        TARIFF.redline("ER26-1556", Parameters.of(Project.parameters("2028-2029")));

    assertThat(redline.changes())
        .extracting(RedlineResult.Change::docket)
        .containsOnly("ER26-1556");
    assertThat(redline.impacts())
        .filteredOn(impact -> impact.member().equals("RTO") && impact.name().equals("top_price"))
        .extracting(RedlineResult.Impact::after)
        .containsExactly(Optional.of(amount("325.00", PRICE)));
  }

  @Test
  void errorsAreValuesAndNameTheJavaApi() {
    Orders offers = Orders.of(List.of(order("a", "1", "0"), order("b", "-1", "0")));

    assertThat(
            catchThrowableOfType(TariffException.class, () -> TARIFF.clear(IN_MEMORY, offers))
                .errors())
        .extracting(InputError::source, InputError::line)
        .containsExactly(tuple("offers in memory", 3));
    assertThatThrownBy(() -> Tariff.standard().reading("no", "such").typed().curve(IN_MEMORY))
        .hasMessageStartingWith("Tariff.reading no=such: error:");
  }

  @Test
  void checkReturnsTheErrorsOfADraft() {
    Path draft = Project.RESOURCES.resolve("diagnostics/doubled-row.tariff");

    assertThat(TARIFF.check()).isEmpty();
    assertThat(Tariff.standard().with(draft.toString()).typed().check())
        .extracting(InputError::source)
        .containsOnly(draft.toString());
  }
}
