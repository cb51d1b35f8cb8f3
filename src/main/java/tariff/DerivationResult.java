package tariff;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import tariff.rules.evaluation.Derivation;

/**
 * How one value is derived: a tree whose root is the value, and whose leaves are inputs and figures
 * of the rules.
 */
public record DerivationResult(Provenance provenance, Node root) {

  /** Where a value comes from. */
  public enum Origin {
    /** A provision's formula computes it. */
    COMPUTED,
    /** The parameters give it. */
    GIVEN,
    /** It is an optional input that was left out, and so has the rule's default. */
    ABSENT,
    /** It is an input that was left out, and that the formula could do without. */
    MISSING,
    /** It is the result of a function inside a formula. */
    STEP,
    /** It is the choice taken in an open question of the tariff. */
    READING,
    /** It is the text of a rule's warning. */
    WARNING
  }

  /**
   * One value and what it is made from. A value that is used twice is the same node in both places.
   *
   * @param name the name of the value, or the text of a step
   * @param scope the kind of thing that has the value, such as {@code area} or {@code zone}
   * @param member the name of that area or zone; empty for the region
   * @param amount the value if it is a number, to twelve decimals
   * @param text the value in words, whatever its type
   * @param formula as the rule file writes it; empty for an input
   * @param source the provision that defines or declares it
   */
  public record Node(
      String name,
      String scope,
      String member,
      String deliveryYear,
      Origin origin,
      Optional<Amount> amount,
      String text,
      String formula,
      Optional<Source> source,
      List<Node> parts) {

    public Node {
      parts = List.copyOf(parts);
    }
  }

  /**
   * A provision of a rule file.
   *
   * @param citation the paragraph of the tariff that it implements
   * @param location the rule file's name and the line, such as {@code inputs.tariff:12}
   */
  public record Source(String docket, String citation, String location) {}

  static DerivationResult of(Derivation root, Provenance provenance) {
    return new DerivationResult(provenance, nodeOf(root, new IdentityHashMap<>()));
  }

  private static Node nodeOf(Derivation derivation, IdentityHashMap<Derivation, Node> known) {
    Node node = known.get(derivation);
    if (node == null) {
      List<Derivation> parts = derivation.value().isKnown() ? derivation.parts() : List.of();
      node =
          new Node(
              derivation.label(),
              derivation.member().scope(),
              derivation.member().name(),
              derivation.year().toString(),
              Origin.valueOf(derivation.origin().name()),
              Amount.of(derivation.value()),
              derivation.value().toString(),
              derivation.formula(),
              Optional.ofNullable(derivation.provision())
                  .map(
                      each ->
                          new Source(
                              each.filing().docket(), each.citation(), each.shortLocation())),
              parts.stream().map(part -> nodeOf(part, known)).toList());
      known.put(derivation, node);
    }
    return node;
  }
}
