package org.clausecheck.report.catalogue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import org.clausecheck.document.Node;
import org.clausecheck.document.Place;
import org.clausecheck.document.Words;
import org.clausecheck.engine.Library;
import org.clausecheck.report.view.Phrases;
import org.clausecheck.tables.Annex;
import org.clausecheck.tables.Catalogue;
import org.clausecheck.tables.Check;
import org.clausecheck.tables.Field;
import org.clausecheck.tables.MemberType;
import org.clausecheck.tables.Origin;
import org.clausecheck.tables.Range;
import org.clausecheck.tables.Symbol;

/** What is loaded, as JSON: the annexes, the checks and the member types' fields. */
public final class CatalogueJson {
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

  private CatalogueJson() {}

  public static ArrayNode annexes(Library library) {
    ArrayNode annexes = NODES.arrayNode();
    library
        .annexes()
        .ids()
        .forEach(id -> annexes.add(heading(library.annexes().get(id, Place.whole(id)))));
    return annexes;
  }

  /** An annex's resolved values, each with where it came from. */
  public static ObjectNode annex(Annex annex) {
    ObjectNode node = heading(annex);
    entries(node.putObject("parameters"), annex.parameters());
    entries(node.putObject("symbols"), annex.symbols());
    entries(node.putObject("checks"), annex.checks());
    return node;
  }

  /** Every check once, with the member types that have it. */
  public static ArrayNode checks(Catalogue catalogue) {
    Map<String, ObjectNode> checks = new LinkedHashMap<>();
    for (MemberType type : catalogue.types()) {
      for (Check check : type.checks()) {
        checks
            .computeIfAbsent(
                check.id(),
                id ->
                    NODES
                        .objectNode()
                        .put("id", id)
                        .put("title", check.title())
                        .put("standard", check.citation().standard())
                        .put("clause", check.citation().clause())
                        .put("kind", Words.spelling(check.kind()))
                        .put("required", check.required()))
            .withArrayProperty("types")
            .add(type.name());
      }
    }
    return NODES.arrayNode().addAll(checks.values());
  }

  /** Every member type with its fields, their units and ranges, and an example. */
  public static ArrayNode types(Catalogue catalogue) {
    ArrayNode types = NODES.arrayNode();
    for (MemberType type : catalogue.types()) {
      ObjectNode node = types.addObject().put("id", type.name()).put("title", type.title());
      node.set("example", tree(type.example()));
      type.offered().forEach(field -> field(node.withArrayProperty("fields").addObject(), field));
    }
    return types;
  }

  /** A document's node as JSON, with numbers and flags as such. */
  public static JsonNode tree(Node node) {
    if (node instanceof Node.Mapping mapping) {
      ObjectNode object = NODES.objectNode();
      mapping.entries().forEach((key, value) -> object.set(key, tree(value)));
      return object;
    } else if (node instanceof Node.Sequence list) {
      return NODES.arrayNode().addAll(list.items().stream().map(CatalogueJson::tree).toList());
    }
    String text = node.text();
    return text.matches("-?\\d+(\\.\\d+)?")
        ? NODES.numberNode(new BigDecimal(text))
        : text.matches("true|false")
            ? NODES.booleanNode(text.equals("true"))
            : NODES.textNode(text);
  }

  private static void field(ObjectNode node, Field field) {
    Symbol symbol = field.symbol();
    node.put("key", field.key())
        .put("meaning", symbol.meaning().text())
        .put("kind", Words.spelling(field.kind()))
        .put("unit", symbol.unit().label())
        .put("action", field.isAction())
        .put("required", field.required())
        .put("many", field.takesMany());
    Range range = symbol.meaning().range();
    if (range.isBounded()) {
      node.put("least", Phrases.number(range.least() / symbol.unit().size()))
          .put("most", Phrases.number(range.most() / symbol.unit().size()));
    }
    field.defaultText().ifPresent(text -> node.put("default", text));
    if (field.kind() == Field.Kind.WORD) {
      symbol.words().forEach(node.putArray("words")::add);
    }
  }

  private static ObjectNode heading(Annex annex) {
    ObjectNode node =
        NODES
            .objectNode()
            .put("id", annex.id())
            .put("title", annex.title())
            .put("edition", annex.edition());
    annex.lineage().stream().skip(1).findFirst().ifPresent(parent -> node.put("extends", parent));
    return node;
  }

  private static void entries(ObjectNode target, Map<String, Annex.Entry> entries) {
    entries.forEach(
        (name, entry) -> {
          Origin origin = entry.origin();
          ObjectNode node =
              target
                  .putObject(name)
                  .put("value", entry.statement())
                  .put("annex", origin.annex())
                  .put("source", origin.source())
                  .put("provenance", Words.spelling(origin.provenance()));
          if (!origin.note().isEmpty()) {
            node.put("note", origin.note());
          }
        });
  }
}
