package org.clausecheck.document;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A JSON or YAML value that knows its place. Scalars stay text, so the annex {@code NO} is not
 * false and the member {@code 1.10} is not 1.1.
 */
public sealed interface Node {
  Place place();

  /** This node's text. */
  default String text() {
    throw new BadDocument(place(), "expected a single value here, not a list or a mapping");
  }

  /** This node as a mapping. */
  default Mapping mapping() {
    throw new BadDocument(place(), "expected keys with values here");
  }

  /** This node's items. */
  default List<Node> items() {
    throw new BadDocument(place(), "expected a list here");
  }

  /** Whether it is null, or nothing was typed. */
  default boolean isBlank() {
    return false;
  }

  /** The texts of a list. */
  default List<String> texts() {
    return items().stream().map(Node::text).toList();
  }

  /** This node as a plain finite number. */
  default double number() {
    try {
      double number = new BigDecimal(text()).doubleValue();
      if (Double.isFinite(number)) {
        return number;
      }
      throw new BadDocument(place(), "'" + text() + "' is too large a number");
    } catch (NumberFormatException notANumber) {
      throw new BadDocument(place(), "'" + text() + "' is not a number");
    }
  }

  /** The constant that this node names, in lower case and with hyphens. */
  default <E extends Enum<E>> E constant(Class<E> type) {
    return Words.constant(type, text(), place());
  }

  /** A single value; null is the empty text. */
  record Scalar(String text, Place place) implements Node {
    @Override
    public boolean isBlank() {
      return text.isEmpty();
    }
  }

  /** A list. */
  record Sequence(List<Node> items, Place place) implements Node {}

  /** Keys with values, in the order written. */
  record Mapping(Map<String, Node> entries, Place place) implements Node {
    @Override
    public Mapping mapping() {
      return this;
    }

    /** The value under a key, unless it is absent or blank. */
    public Optional<Node> find(String key) {
      return Optional.ofNullable(entries.get(key)).filter(node -> !node.isBlank());
    }

    public boolean has(String key) {
      return find(key).isPresent();
    }

    public Node get(String key) {
      return find(key).orElseThrow(() -> new BadDocument(place, "'" + key + "' is missing"));
    }

    public String text(String key, String otherwise) {
      return find(key).map(Node::text).orElse(otherwise);
    }

    public boolean flag(String key) {
      return switch (text(key, "false")) {
        case "true" -> true;
        case "false" -> false;
        default -> throw new BadDocument(get(key).place(), key + " is true or false");
      };
    }

    /** The entries of the mapping under a key; none if it is absent. */
    public Map<String, Node> section(String key) {
      return find(key).map(node -> node.mapping().entries()).orElse(Map.of());
    }

    /** The items of the list under a key; none if it is absent. */
    public List<Node> list(String key) {
      return find(key).map(Node::items).orElse(List.of());
    }

    /** Refuses any other key than these, which are separated by spaces. */
    public Mapping only(String keys) {
      List<String> known = List.of(keys.split(" "));
      Problems problems = new Problems();
      entries.forEach(
          (key, value) -> {
            if (!known.contains(key)) {
              problems.add(value.place(), Words.unknown("key", key, known));
            }
          });
      problems.raise();
      return this;
    }

    /** A copy with further entries, which replace those of the same key. */
    public Mapping with(Map<String, Node> further) {
      Map<String, Node> merged = new LinkedHashMap<>(entries);
      merged.putAll(further);
      return new Mapping(merged, place);
    }
  }
}
