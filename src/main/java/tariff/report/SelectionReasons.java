package tariff.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tariff.rules.ast.Filing;
import tariff.rules.ast.Provision;
import tariff.rules.selection.SelectionStatus;

/** Says in words why a provision is in force, or why it is not. */
final class SelectionReasons {
  private SelectionReasons() {}

  /** Returns why a provision has its status, with the date or the docket that decides it. */
  static String of(Provision provision, SelectionStatus status) {
    Filing filing = provision.filing();
    return switch (status) {
      case IN_FORCE -> inForce(provision);
      case NOT_YET_EFFECTIVE ->
          (provision.sectionDate() == null ? "takes effect on " : "its section takes effect on ")
              + provision.effective();
      case NOT_YET_ACCEPTED -> corrects(filing) + ", and is accepted on " + filing.accepted();
      case VACATED -> "vacated on " + filing.vacated();
      case ORIGINAL_NOT_COUNTED -> corrects(filing) + ", which does not count";
      case SUPERSEDED, CORRECTED, TIED, PENDING, REJECTED, LEFT_OUT -> status.describe();
    };
  }

  private static String inForce(Provision provision) {
    if (provision.effective() == null) {
      return provision.filing().isPractice() ? "practice" : "undated draft";
    }
    String date =
        (provision.sectionDate() == null ? "effective " : "section effective ")
            + provision.effective();
    return Stream.concat(Stream.of(date), events(provision.filing()).stream())
        .collect(Collectors.joining(", "));
  }

  /** Returns what sets a filing apart from one that simply took effect and stands. */
  static List<String> events(Filing filing) {
    List<String> events = new ArrayList<>();
    if (filing.corrects() != null) {
      events.add(
          corrects(filing) + (filing.accepted() == null ? "" : " from " + filing.accepted()));
    }
    if (filing.vacated() != null) {
      events.add("vacated on " + filing.vacated());
    }
    return events;
  }

  private static String corrects(Filing filing) {
    return "corrects " + Objects.requireNonNull(filing.corrects()).name();
  }
}
