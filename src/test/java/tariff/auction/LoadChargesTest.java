package tariff.auction;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tariff.support.Cli;

/** What load pays for a base auction, worked by hand. */
class LoadChargesTest {
  private static final String SUBZONE =
      "  DPL SOUTH: {reliability_requirement: 115, cetl: 100, gross_cone: 250, net_cone: 200}\n";

  @TempDir Path folder;

  @Test
  void aSubZonesAdderIsWeightedByClearedMw() {
    String zones =
        Stream.of(
                "AE DPL JCPL PECO PS RECO BGE PEPCO METED PENELEC PPL AEP APS ATSI DAYTON DEOK DLCO DOM EKPC COMED"
                    .split(" ", -1))
            .map(zone -> "  " + zone + ": {peak_load: 50}\n")
            .collect(joining());
    JsonNode result =
        new Scenario(folder)
            .with(SUBZONE + "zones:\n" + zones)
            .clear("offer_id,area,mw,price\nw,AEP,2000,40\nn,DPL,30,0\ns,DPL SOUTH,10,0");
    // A quarter of DPL's 40 MW get the adder of 260; its obligation is 60 MW, so 20 are rights.
    JsonNode dpl = Cli.row(result.get("zones"), "name", "DPL");
    assertThat(dpl.get("capacity_price").asDouble()).isEqualTo(40 + 65);
    assertThat(dpl.get("ctr_credit").asDouble()).isCloseTo(20 * 65 / 60.0, within(1e-4));
    assertThat(
            Cli.refusal(
                new Scenario(folder)
                    .with("zones: {AE: {peak_load: 5}}")
                    .command("clear", "offer_id,area,mw,price")))
        .contains("zones.DPL.peak_load");
  }

  private Scenario withZones(String more) {
    String zones =
        Stream.of(
                "AE JCPL PECO PS RECO BGE PEPCO METED PENELEC PPL AEP APS ATSI DAYTON DEOK DLCO DOM EKPC COMED"
                    .split(" ", -1))
            .map(zone -> "  " + zone + ": {peak_load: 50}\n")
            .collect(joining());
    return new Scenario(folder).with(SUBZONE + "zones:\n" + zones + more);
  }

  @Test
  void prdInAZoneWithASubZoneIsCreditedTheZonesPriceOnItsScaledMw() {
    JsonNode result =
        withZones("  DPL: {peak_load: 50, normalized_peak: 40}\n")
            .with("prd: [{area: DPL, mw: 4, price: 10}]\n")
            .option("--set", "region.fpr=1")
            .clear("offer_id,area,mw,price\nw,AEP,2000,40\nn,DPL,30,0\ns,DPL SOUTH,10,0");
    JsonNode dpl = Cli.row(result.get("zones"), "name", "DPL");
    assertThat(dpl.get("capacity_price").asDouble()).isEqualTo(105);
    assertThat(result.get("prd_credits").asDouble())
        .isCloseTo(
            4 * dpl.get("obligation_mw").asDouble() / 40 * dpl.get("adjusted_price").asDouble(),
            within(0.01));
    assertThat(result.get("warnings").toString()).doesNotContain("is credited");
  }

  @Test
  void aZoneWithNoOfferOutsideItsSubZoneIsMentioned() {
    JsonNode result =
        withZones("  DPL: {peak_load: 50}\n")
            .clear("offer_id,area,mw,price\nw,AEP,2000,40\ns,DPL SOUTH,10,0");
    assertThat(result.get("warnings").toString()).contains("No offer lies in the rest of DPL");
  }
}
