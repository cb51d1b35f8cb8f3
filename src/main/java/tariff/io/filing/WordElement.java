package tariff.io.filing;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Node;

/**
 * An XML element of a Word file. An element that the file lacks has no children and no attributes,
 * so a path can be followed without a test at each step.
 */
record WordElement(@Nullable Node node) {
  static final WordElement ABSENT = new WordElement(null);

  boolean exists() {
    return node != null;
  }

  String name() {
    return node == null ? "" : String.valueOf(node.getLocalName());
  }

  List<WordElement> children() {
    return nodes(Node.ELEMENT_NODE).map(WordElement::new).toList();
  }

  Stream<WordElement> children(String name) {
    return nodes(Node.ELEMENT_NODE).map(WordElement::new).filter(each -> each.name().equals(name));
  }

  WordElement child(String name) {
    return children(name).findFirst().orElse(ABSENT);
  }

  /** Returns the first child with this name whose attribute has the given value. */
  WordElement child(String name, String attribute, String value) {
    return children(name)
        .filter(each -> each.attribute(attribute).equals(Optional.of(value)))
        .findFirst()
        .orElse(ABSENT);
  }

  WordElement or(WordElement other) {
    return exists() ? this : other;
  }

  Optional<String> attribute(String name) {
    return Optional.ofNullable(node)
        .map(element -> element.getAttributes().getNamedItemNS(element.getNamespaceURI(), name))
        .map(Node::getNodeValue);
  }

  Optional<String> value() {
    return attribute("val");
  }

  /** Returns whether this property is present and not switched off. */
  boolean isOn() {
    return exists() && !value().orElse("on").matches("0|false|off");
  }

  String text() {
    return nodes(Node.TEXT_NODE).map(Node::getNodeValue).collect(Collectors.joining());
  }

  private Stream<Node> nodes(short type) {
    return node == null
        ? Stream.empty()
        : Stream.iterate(node.getFirstChild(), Objects::nonNull, Node::getNextSibling)
            .filter(child -> child.getNodeType() == type);
  }
}
