package org.clausecheck.report;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clausecheck.document.BadDocument;
import org.clausecheck.document.Node;
import org.clausecheck.document.Place;
import org.clausecheck.report.sheets.Csv;
import org.clausecheck.report.sheets.Xlsx;
import org.clausecheck.tables.Field;
import org.clausecheck.tables.MemberType;
import org.clausecheck.tables.Symbol;

/**
 * A sheet that is ready to fill in: the columns of a member type with their units, and an example
 * row.
 */
public final class Template {
  private final MemberType type;
  private final Map<String, Object> example = new LinkedHashMap<>();

  /** Has the example's columns and the commonest actions, or else every field. */
  public Template(MemberType type, boolean allFields) {
    this.type = type;
    example.put("id", "M1");
    example.put("type", type.name());
    type.example().entries().forEach(this::flatten);
    if (type.analysis().isEmpty()) {
      example.put("case", "ULS1");
    }
    for (Field field : type.offered()) {
      boolean item =
          type.fields().containsKey(field.group())
              && requireNonNull(type.fields().get(field.group())).kind() == Field.Kind.LIST;
      if (!field.holdsFields()
          && (allFields || List.of("N_Ed", "M_Ed", MemberType.SITUATION).contains(field.key()))) {
        example.putIfAbsent(
            item
                ? field.group() + ".1" + field.key().substring(field.group().length())
                : field.key(),
            "");
      }
    }
  }

  public void write(Format format, OutputStream stream) throws IOException {
    List<String> keys =
        example.keySet().stream()
            .sorted(
                Comparator.comparing(
                    key ->
                        key.equals("case")
                            ? 1
                            : field(key).filter(Field::isAction).isPresent() ? 2 : 0))
            .toList();
    List<String> headings =
        keys.stream().map(key -> key + field(key).map(Template::unit).orElse("")).toList();
    Stream<List<Object>> row = Stream.of(keys.stream().map(example::get).toList());
    switch (format) {
      case CSV -> Csv.write(headings, row, stream);
      case XLSX ->
          new Xlsx(stream)
              .sheet("Members", headings, row, choices(type.offered()))
              .sheet(
                  "Fields",
                  List.of("Field", "Meaning", "Values", "Default"),
                  type.offered().stream().map(Template::help))
              .finish();
      default -> throw new BadDocument(Place.whole("format"), "a template is csv or xlsx");
    }
  }

  /** What a field takes, in words. */
  public static String values(Field field) {
    Symbol.Meaning meaning = field.symbol().meaning();
    String range = meaning.range().isBounded() ? meaning.range().show(meaning.unit()) : "";
    return switch (field.kind()) {
      case NUMBER, WHOLE -> range + (field.takesMany() ? "; one or a list" : "");
      case BARS -> "bars, or " + range;
      case FLAG -> "true, false";
      case TEXT -> "a text";
      case WORD -> String.join(", ", field.symbol().words());
      case LINKS -> "bars at a spacing";
      case GROUP -> "a group";
      case LIST -> "a list";
    };
  }

  private static String unit(Field field) {
    return field.symbol().unit().label().isEmpty()
        ? ""
        : " [" + field.symbol().unit().label() + "]";
  }

  static String heading(Field field) {
    return field.key() + unit(field);
  }

  /** The words of the fields that take one, for their drop-down lists. */
  static Map<String, List<String>> choices(Collection<Field> fields) {
    return fields.stream()
        .filter(field -> field.kind() == Field.Kind.WORD || field.kind() == Field.Kind.FLAG)
        .collect(
            Collectors.toMap(
                Field::key,
                field ->
                    field.kind() == Field.Kind.FLAG
                        ? List.of("true", "false")
                        : field.symbol().words()));
  }

  static List<Object> help(Field field) {
    return List.of(
        field.key(),
        field.symbol().meaning().text(),
        values(field),
        field.required() ? "(required)" : field.defaultText().orElse(""));
  }

  private Optional<Field> field(String key) {
    return Optional.ofNullable(type.fields().get(key.replaceAll("\\.\\d+\\.", ".")));
  }

  private void flatten(String key, Node node) {
    if (node instanceof Node.Mapping group) {
      group.entries().forEach((inner, value) -> flatten(key + "." + inner, value));
    } else if (node instanceof Node.Sequence list && list.items().get(0) instanceof Node.Mapping) {
      IntStream.range(0, list.items().size())
          .forEach(i -> flatten(key + "." + (i + 1), list.items().get(i)));
    } else {
      String text = node instanceof Node.Sequence ? String.join("; ", node.texts()) : node.text();
      example.put(key, text.matches("-?\\d+(\\.\\d+)?") ? new BigDecimal(text) : text);
    }
  }
}
