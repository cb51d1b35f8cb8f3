package tariff.auction;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tariff.support.Cli;
import tariff.support.Project;

/** Credit rates of areas that are not modelled, on synthetic offers with a million dollars each. */
class CreditRatesTest {
  private static final String PARAMETERS =
      """
      delivery_year: 2016/2017
      region: {irm: 15%, eford: 6%}
      areas:
        RTO: {reliability_requirement: 160000, gross_cone: 400, net_cone: 320, credit_rate: 50000}
      """;

  private static final String OFFERS =
      """
      offer_id,area,mw,price,max_credit
      a,PSEG,500,0,1000000
      b,PS NORTH,500,0,1000000
      c,PEPCO,500,0,1000000
      """;

  @TempDir Path folder;

  private Path file(String name, String text) {
    return Project.write(folder.resolve(name), text);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "area credit_rate =\n PSEG: 10,000 $/MW-year UCAP\n otherwise: 1 $/MW-year UCAP",
        "area half =\n PSEG: 5,000 $/MW-year UCAP\n otherwise: 1 $/MW-year UCAP\n"
            + "cite \"Ours\"\narea credit_rate = 2 * half"
      })
  void aRowHoldsInItsAreaAndInThoseWithin(String provisions) {
    Path draft =
        file(
            "draft.tariff",
            "filing ER90-1 \"Synthetic\"\npending\nfor 2016/2017\ncite \"Ours\"\n%s\n"
                .formatted(provisions));

    JsonNode result =
        Cli.json("clear", file("p.yaml", PARAMETERS), file("o.csv", OFFERS), "--with", draft);

    // The credit covers 100 MW at PSEG's 10,000, and 20 MW at the RTO's 50,000.
    assertThat(Cli.column(result.get("offers"), "cleared_mw")).containsExactly(100.0, 100.0, 20.0);
  }

  @Test
  void theParametersMayGiveARate() {
    Path parameters = file("p.yaml", PARAMETERS + "  PSEG: {modelled: no, credit_rate: 8000}\n");

    JsonNode result = Cli.json("clear", parameters, file("o.csv", OFFERS));

    assertThat(Cli.column(result.get("offers"), "cleared_mw")).containsExactly(125.0, 125.0, 20.0);
  }
}
