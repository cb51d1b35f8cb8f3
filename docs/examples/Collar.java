import java.nio.file.Path;
import java.time.LocalDate;
import tariff.Format;
import tariff.Tariff;

public class Collar {
  public static void main(String[] arguments) {
    Path parameters = Path.of("golden/2028-2029/parameters.yaml");
    Tariff now = Tariff.standard();
    Tariff before = now.asOf(LocalDate.of(2026, 2, 1));

    System.out.print(before.curve(parameters).table("curve").text(Format.CSV));
    System.out.print(now.curve(parameters).table("curve").text(Format.CSV));
  }
}
