package tariff.review.golden;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tariff.Format;
import tariff.Tariff;
import tariff.support.Project;

/** What the workbench remembers between edits never shows in a result. */
class RememberedGoldenTest {
  @TempDir Path folder;

  @Test
  void everyKindOfChangeGivesWhatAFreshRunDoes() {
    Path rules = Project.copy(Project.RULES, folder.resolve("pjm"));
    Path golden = folder.resolve("golden");
    Stream.of("2016-2017", "2027-2028", "2028-2029-twice")
        .forEach(name -> Project.copy(Project.GOLDEN.resolve(name), golden.resolve(name)));
    Tariff remembering = Tariff.using(rules).remembering();
    List<Runnable> changes =
        List.of(
            () -> {},
            () -> Project.edit(Project.ruleFile(rules, "ER26-1556"), "256.75", "237"),
            // 2027/2028 rests on the year before.
            () -> Project.edit(Project.ruleFile(rules, "ER25-682"), "136,000", "137,000"),
            () ->
                Project.edit(
                    Project.ruleFile(rules, "ER26-1556"), "for 2028/2029", "for 2027/2028"),
            () -> Project.edit(golden.resolve("2016-2017/first-offers.csv"), "250", "240"),
            () ->
                Project.write(
                    golden.resolve("2016-2017/second-bids.csv"),
                    "bid_id,area,mw,price\nb,RTO,10,400\n"),
            () -> Project.edit(golden.resolve("2028-2029-twice/case.yaml"), "twice", "once"));

    String before = "";
    for (Runnable change : changes) {
      change.run();
      String fresh = Tariff.using(rules).golden(golden, List.of()).text(Format.HTML);

      assertThat(remembering.golden(golden, List.of()).text(Format.HTML))
          .isEqualTo(fresh)
          .isNotEqualTo(before);
      before = fresh;
    }
  }
}
