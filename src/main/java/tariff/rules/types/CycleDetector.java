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

/**
 * Detects values that depend on themselves. It keeps the stack of provisions that the type checker
 * is working on, each of which is waiting for the type of the next.
 */
final class CycleDetector {
  private static final int MAX_NOTES = 10;
  private final Deque<Use> stack = new ArrayDeque<>();

  /**
   * One use of a provision in a delivery year.
   *
   * @param row the table row that is used; null if the whole provision is
   * @param arguments the types of the arguments, if the provision is a function
   */
  record Use(DeliveryYear year, Provision provision, Expr.@Nullable Row row, List<Type> arguments) {
    // Hashes the row by its line: hashing its whole formula would dominate the checker's run time.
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

  /** Runs the check with this use on top of the stack. */
  Type runWith(Use use, Supplier<Type> check) {
    stack.addLast(use);
    Type type = check.get();
    stack.removeLast();
    return type;
  }

  /** Returns an error that describes the cycle, if this use's value is already on the stack. */
  Optional<Diagnostic> findCycle(Use next) {
    List<Provision> cycle =
        new ArrayList<>(
            stack.stream().dropWhile(use -> !use.isSameValue(next)).map(Use::provision).toList());
    if (cycle.isEmpty()) {
      return Optional.empty();
    }
    // Always start at the same provision, so that a cycle gives the same message wherever the
    // checker entered it.
    Provision start = Collections.min(cycle, Comparator.comparing(Provision::shortLocation));
    Collections.rotate(cycle, -cycle.indexOf(start));
    String path = cycle.stream().map(each -> each.key().name() + " -> ").collect(joining());
    Diagnostic diagnostic =
        new Diagnostic(
            start.location(),
            "A value depends on itself: %s%s. Break the circle, or use 'prior' for last year's value."
                .formatted(path, start.key().name()));
    for (Provision each : cycle.subList(1, Math.min(cycle.size(), MAX_NOTES))) {
      diagnostic = diagnostic.withNote(each.location(), "The circle passes through here.");
    }
    return Optional.of(diagnostic);
  }

  /**
   * Adds a note that points at the calling value if the error is inside a function, since the
   * caller's arguments may be the cause.
   */
  Diagnostic withCaller(Diagnostic diagnostic) {
    for (Iterator<Use> uses = stack.descendingIterator(); uses.hasNext(); ) {
      Use use = uses.next();
      if (use.arguments.isEmpty()) {
        return use.equals(stack.getLast())
            ? diagnostic
            : diagnostic.withNote(use.provision.location(), "It is used here.");
      }
    }
    return diagnostic;
  }
}
