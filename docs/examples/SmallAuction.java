import java.math.BigDecimal;
import java.util.List;
import tariff.AuctionResult;
import tariff.Order;
import tariff.Orders;
import tariff.Parameters;
import tariff.Tariff;

public class SmallAuction {
  public static void main(String[] arguments) {
    Parameters parameters =
        Parameters.forYear("2016/2017")
            .region("irm", "15%")
            .region("eford", "6%")
            .area("RTO", "reliability_requirement", 160_000)
            .area("RTO", "gross_cone", 400)
            .area("RTO", "net_cone", 320)
            .area("RTO", "strpt", 4_000);
    Orders offers =
        Orders.of(
            List.of(
                Order.of("old", "RTO", new BigDecimal("150000"), BigDecimal.ZERO),
                Order.of("new", "RTO", new BigDecimal("20000"), new BigDecimal("320"))));

    AuctionResult result = Tariff.standard().typed().clear(parameters, offers);

    System.out.println(result.systemPrice());
    System.out.println(result.award("new").clearedMw());
  }
}
