package tariff.language;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import tariff.model.Misread;
import tariff.model.Problem;
import tariff.model.Unit;

/** The values that the engine asks a rule set for. Every other name is the rule files' own. */
public final class Outputs {
  /** An area's demand curve, as it is published. */
  public static final String CURVE = "curve";

  /** The curve that the auction clears on. */
  public static final String CLEARING_CURVE = "clearing_curve";

  /** The most that an area can draw from its parent. */
  public static final String IMPORT_LIMIT = "import_limit";

  /** Why an area must have a curve of its own; empty text if it need not. Optional. */
  public static final String OWN_CURVE_REASON = "own_curve_reason";

  /** What turns price times MW into money a year. */
  public static final String ANNUAL_FACTOR = "annual_factor";

  private static final List<Subject> REQUIRED =
      List.of(
          Subject.value(Subject.AREA, CLEARING_CURVE),
          Subject.value(Subject.AREA, IMPORT_LIMIT),
          Subject.value(Subject.REGION, ANNUAL_FACTOR));

  private Outputs() {}

  /** Whether the year has an auction at all. */
  public static boolean covers(Rulebook book) {
    return book.provision(Subject.value(Subject.AREA, CURVE)).isPresent();
  }

  /** Throws {@link Misread} if the engine asks for this subject and could not use this type. */
  static Type require(Subject subject, Type type) {
    if (type == Type.Simple.ANY || !subject.scope().equals(Subject.AREA)) {
      return type;
    }
    String wanted =
        switch (subject.name()) {
          case CURVE, CLEARING_CURVE ->
              type instanceof Type.Line line && line.through().price().unit().isMoney()
                  ? ""
                  : "a curve";
          case IMPORT_LIMIT -> type.unit().isMegawatts() ? "" : "in MW";
          case OWN_CURVE_REASON -> type == Type.Simple.TEXT ? "" : "text";
          default -> "";
        };
    if (!wanted.isEmpty()) {
      throw new Misread("'%s' must be %s, but this is %s.".formatted(subject.name(), wanted, type));
    }
    return type;
  }

  /** What a year that has a curve still lacks, or has in units that do not go with the curve. */
  static List<Problem> faults(Rulebook book, Function<Provision, Type> types) {
    Provision curve = book.provision(Subject.value(Subject.AREA, CURVE)).orElse(null);
    if (curve == null) {
      return List.of();
    }
    List<Problem> faults = new ArrayList<>();
    if (book.geography().members(Subject.AREA).isEmpty()) {
      faults.add(new Problem(curve.at(), "There is no area. Add one under 'members of area'."));
    }
    for (Subject subject : REQUIRED) {
      Provision provision = book.provision(subject).orElse(null);
      if (provision == null || !book.values(subject.scope()).contains(provision)) {
        faults.add(new Problem(curve.at(), "A curve also needs '" + subject + "'. Define it."));
      } else if (types.apply(curve) instanceof Type.Line line) {
        mismatch(subject.name(), types.apply(provision), line)
            .ifPresent(fault -> faults.add(new Problem(provision.at(), fault)));
      }
    }
    if (!book.values(Subject.AREA).contains(curve)) {
      faults.add(new Problem(curve.at(), "'curve' cannot have parameters. Delete them."));
    }
    return faults;
  }

  private static Optional<String> mismatch(String name, Type type, Type.Line curve) {
    Type.Point point = curve.through();
    Type wanted =
        switch (name) {
          case CLEARING_CURVE -> curve;
          case IMPORT_LIMIT -> point.mw();
          default -> {
            Unit payment = point.price().unit().times(point.mw().unit());
            Unit annual = payment.currency().dividedBy(Unit.parse("year"));
            yield new Type.Amount(annual.dividedBy(payment));
          }
        };
    return type == Type.Simple.ANY || type.equals(wanted)
        ? Optional.empty()
        : Optional.of(
            "To go with the curve, '%s' must be %s, but this is %s.".formatted(name, wanted, type));
  }
}
