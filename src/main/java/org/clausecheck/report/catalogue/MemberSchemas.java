package org.clausecheck.report.catalogue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.clausecheck.document.Limits;
import org.clausecheck.report.view.Phrases;
import org.clausecheck.tables.Catalogue;
import org.clausecheck.tables.Field;
import org.clausecheck.tables.MemberType;
import org.clausecheck.tables.Range;
import org.clausecheck.tables.Symbol;

/**
 * A JSON Schema for each member type, made from the catalogue, as the components of an OpenAPI
 * document.
 */
public final class MemberSchemas {
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
  private static final String PATH = "#/components/schemas/";

  private MemberSchemas() {}

  /** Each type's schema under the type's name, and {@code Member}, which is any one of them. */
  public static ObjectNode of(Catalogue catalogue) {
    ObjectNode schemas = NODES.objectNode();
    ArrayNode any = schemas.putObject("Member").putArray("oneOf");
    for (MemberType type : catalogue.types()) {
      any.addObject().put("$ref", PATH + type.name());
      schemas.set(type.name(), member(type));
    }
    return schemas;
  }

  /** The catalogue's example of a type, as a member of a document. */
  public static ObjectNode example(MemberType type) {
    ObjectNode member = NODES.objectNode().put("id", "1").put(MemberType.TYPE, type.name());
    return member.setAll((ObjectNode) CatalogueJson.tree(type.example()));
  }

  private static ObjectNode member(MemberType type) {
    ObjectNode schema =
        closed(NODES.objectNode().put("title", type.name()).put("description", type.title()));
    schema.withArrayProperty("required").add(MemberType.TYPE);
    schema
        .withObjectProperty("properties")
        .putObject(MemberType.TYPE)
        .put("type", "string")
        .putArray("enum")
        .add(type.name());
    fields(named(schema), type, "");
    if (type.analysis().isEmpty()) {
      ObjectNode loadCase =
          named(
              closed(
                  schema
                      .withObjectProperty("properties")
                      .putObject("cases")
                      .put("type", "array")
                      .put("description", "Load cases, in place of the member's own actions")
                      .put("minItems", 1)
                      .put("maxItems", Limits.CASES)
                      .putObject("items")));
      type.actions().forEach(action -> property(loadCase, type, action));
    }
    schema.putArray("examples").add(example(type));
    return schema;
  }

  private static ObjectNode closed(ObjectNode schema) {
    return schema.put("type", "object").put("additionalProperties", false);
  }

  /** Adds what both a member and a load case have. */
  private static ObjectNode named(ObjectNode schema) {
    ObjectNode properties = schema.withObjectProperty("properties");
    properties.putObject("id").putArray("type").add("string").add("number");
    properties.putObject("claims").put("$ref", PATH + "Claims");
    return schema;
  }

  private static void fields(ObjectNode schema, MemberType type, String group) {
    for (Field field : type.offered()) {
      if (field.group().equals(group)) {
        String name = property(schema, type, field);
        if (field.required() && !field.isAction()) {
          schema.withArrayProperty("required").add(name);
        }
      }
    }
  }

  private static String property(ObjectNode parent, MemberType type, Field field) {
    String name = field.key().substring(field.key().lastIndexOf('.') + 1);
    Symbol symbol = field.symbol();
    String unit = symbol.unit().label();
    ObjectNode schema =
        parent
            .withObjectProperty("properties")
            .putObject(name)
            .put(
                "description",
                symbol.meaning().text()
                    + (unit.isEmpty() ? "" : " [" + unit + "]")
                    + field.defaultText().map(text -> ". By default " + text).orElse(""));
    switch (field.kind()) {
      case TEXT -> schema.put("type", "string");
      case FLAG -> schema.put("type", "boolean");
      case WORD -> symbol.words().forEach(schema.put("type", "string").putArray("enum")::add);
      case GROUP -> fields(closed(schema), type, field.key());
      case LIST ->
          fields(
              closed(
                  schema
                      .put("type", "array")
                      .put("maxItems", Limits.LIST_ITEMS)
                      .putObject("items")),
              type,
              field.key());
      case LINKS -> schema.put("type", "string");
      case NUMBER, WHOLE, BARS -> {
        quantity(schema, field);
        if (field.takesMany()) {
          schema.withArrayProperty("type").add("array");
          quantity(schema.putObject("items"), field);
        }
      }
    }
    if (!field.required()) {
      // Null is the same as leaving it out, and undoes what a YAML alias brings.
      JsonNode types = schema.path("type");
      (types.isArray() ? (ArrayNode) types : schema.putArray("type").add(types)).add("null");
      if (schema.has("enum")) {
        schema.withArrayProperty("enum").addNull();
      }
    }
    return name;
  }

  /** A number in the field's own unit, or a text with a unit or in bar notation. */
  private static void quantity(ObjectNode schema, Field field) {
    schema
        .putArray("type")
        .add(field.kind() == Field.Kind.WHOLE ? "integer" : "number")
        .add("string");
    Range range = field.symbol().meaning().range();
    if (range.isBounded()) {
      double size = field.symbol().unit().size();
      double least =
          field.ignoresSign()
              ? -range.most()
              : range.contains(0) ? Math.min(0, range.least()) : range.least();
      schema
          .put("minimum", Phrases.number(least / size))
          .put("maximum", Phrases.number(range.most() / size));
    }
  }
}
