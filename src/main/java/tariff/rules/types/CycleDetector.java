package tariff.rules.types;

import static java.util.stream.Collectors.joining;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tariff.diagnostic.Diagnostic;
import tariff.model.DeliveryYear;
import tariff.rules.ast.Expr;
import tariff.rules.ast.Provision;
import tariff.rules.ast.Type;

/** The provisions that are being checked, each waiting for the type of the next. */
final class CycleDetector {
  private static final int MAX_NOTES = 10;
  private final Deque<Use> open = new ArrayDeque<>();

  /** A provision, or with a row one line of its table, applied to some arguments. */
  record Use(DeliveryYear year, Provision provision, Expr.@Nullable Row row, List<Type> arguments) {
    // Hashing a row's whole formula would be most of the time that a check takes.
    @Override
    public int hashCode() {
      return 31 * (31 * year.startYear() + provision.hashCode())
          + (row == null ? 0 : row.location().line());
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Use that && isSameValue(that) && arguments.equals(that.arguments);
    }

    boolean isSameValue(Use other) {
      return year.equals(other.year)
          && provision.equals(other.provision)
          && Objects.equals(row, other.row);
    }
  }

  Type within(Use use, Supplier<Type> check) {
    open.addLast(use);
    Type type = check.get();
    open.removeLast();
    return type;
  }

  /** The circle that this use would close, if any. */
  Optional<Diagnostic> cycle(Use closing) {
    List<Provision> loop =
        new ArrayList<>(
            open.stream().dropWhile(use -> !use.isSameValue(closing)).map(Use::provision).toList());
    if (loop.isEmpty()) {
      return Optional.empty();
    }
    // One loop gets one message, wherever it was entered.
    Provision start = Collections.min(loop, Comparator.comparing(Provision::shortLocation));
    Collections.rotate(loop, -loop.indexOf(start));
    String path = loop.stream().map(each -> each.key().name() + " -> ").collect(joining());
    Diagnostic diagnostic =
        new Diagnostic(
            start.location(),
            "A value depends on itself: %s%s. Break the circle, or use 'prior' for last year's value."
                .formatted(path, start.key().name()));
    for (Provision each : loop.subList(1, Math.min(loop.size(), MAX_NOTES))) {
      diagnostic = diagnostic.withNote(each.location(), "The circle passes through here.");
    }
    return Optional.of(diagnostic);
  }

  /** A fault inside a function is its caller's, so the caller is named too. */
  Diagnostic withCaller(Diagnostic diagnostic) {
    for (Iterator<Use> uses = open.descendingIterator(); uses.hasNext(); ) {
      Use use = uses.next();
      if (use.arguments.isEmpty()) {
        return use.equals(open.getLast())
            ? diagnostic
            : diagnostic.withNote(use.provision.location(), "It is used here.");
      }
    }
    return diagnostic;
  }
}
