package tariff.review.redline;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tariff.model.NumberLiteral;
import tariff.model.YearSpan;
import tariff.rules.ast.Filing;
import tariff.rules.ast.Provision;
import tariff.rules.ast.ProvisionIndex;
import tariff.rules.ast.ProvisionKey;
import tariff.rules.selection.ProvisionSelector;
import tariff.rules.selection.Selection;

/**
 * A provision that differs between two states of the rules, over a run of delivery years.
 *
 * @param before null where it is added
 * @param after null where it is repealed
 * @param filing the filing that makes the change
 */
public record ProvisionChange(
    ProvisionKey key,
    YearSpan years,
    @Nullable Provision before,
    @Nullable Provision after,
    Filing filing) {
  /** Every change, by span of years and then as the rule file orders them. */
  public static List<ProvisionChange> between(ProvisionSelector before, ProvisionSelector after) {
    List<YearSpan> spans =
        Stream.of(before, after)
            .flatMap(side -> side.ruleSet().provisions().stream())
            .map(Provision::years)
            .toList();
    List<ProvisionChange> changes = new ArrayList<>();
    for (YearSpan stretch : YearSpan.partition(spans)) {
      ProvisionIndex was = before.provisionIndex(stretch.first());
      Selection is = after.select(stretch.first());
      Map<ProvisionKey, Provision> makers = new LinkedHashMap<>();
      Stream.concat(is.inForce().stream(), was.provisions().stream())
          .forEach(each -> makers.putIfAbsent(each.key(), each));
      makers.forEach(
          (key, maker) -> {
            ProvisionChange change =
                new ProvisionChange(
                    key,
                    stretch,
                    was.provision(key).orElse(null),
                    is.provisionIndex().provision(key).orElse(null),
                    maker.filing());
            if (!saysTheSame(change.before, change.after) || change.movesCitation()) {
              change.addTo(changes);
            }
          });
    }
    return changes;
  }

  private static boolean saysTheSame(@Nullable Provision one, @Nullable Provision other) {
    return (one == null || other == null)
        ? Objects.equals(one, other)
        : meaning(one).equals(meaning(other));
  }

  /** 1,000 and 1000.0 are one figure. */
  private static List<String> meaning(Provision provision) {
    return provision.tokens().stream()
        .map(
            word ->
                word.matches("[\\d,.]*\\d")
                    ? NumberLiteral.parse(word).amount().stripTrailingZeros().toPlainString()
                    : word)
        .toList();
  }

  /** Whether a new draft of one filing cites something else for the provision. */
  public boolean movesCitation() {
    return before != null
        && after != null
        && before.filing().docket().equals(after.filing().docket())
        && !before.citation().equals(after.citation());
  }

  private void addTo(List<ProvisionChange> changes) {
    for (int i = 0; i < changes.size(); i++) {
      ProvisionChange earlier = changes.get(i);
      if (earlier.key.equals(key)
          && earlier.years.lastStartYear() == years.first().startYear() - 1
          && earlier.filing.equals(filing)
          && saysTheSame(earlier.before, before)
          && saysTheSame(earlier.after, after)) {
        changes.set(
            i,
            new ProvisionChange(
                key,
                new YearSpan(earlier.years.first(), years.last()),
                earlier.before,
                earlier.after,
                filing));
        return;
      }
    }
    changes.add(this);
  }

  /** Added, changed or repealed. */
  public String kind() {
    if (before == null) {
      return "added";
    }
    return after == null ? "repealed" : "changed";
  }

  /** Whether it reaches a delivery year that had begun before its filing took effect. */
  public boolean isRetroactive() {
    LocalDate effective = filing.effective();
    return effective != null && years.first().firstDay().isBefore(effective);
  }
}
