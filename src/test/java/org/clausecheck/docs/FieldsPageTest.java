package org.clausecheck.docs;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.clausecheck.Fixtures;
import org.clausecheck.report.Template;
import org.clausecheck.tables.Field;
import org.clausecheck.tables.MemberType;
import org.clausecheck.tables.Symbol;
import org.junit.jupiter.api.Test;

class FieldsPageTest {
  @Test
  void listsEveryFieldOfTheCatalogue() throws IOException {
    StringBuilder page =
        new StringBuilder(
            """
        # Fields

        Generated from the catalogue. A field in **bold** is required (a nested one, where its group is given).
        An action belongs to a load case. [input.md](input.md) says how values are written.
        """);
    List<MemberType> earlier = new ArrayList<>();
    for (MemberType type : Fixtures.PRODUCT.library().catalogue().types()) {
      List<String> rows = rows(type);
      page.append("\n## `").append(type.name()).append("`\n\n").append(type.title()).append(".");
      // A type that shares most of its fields with an earlier one lists only where it differs.
      earlier.stream()
          .filter(
              other ->
                  other.name().equals(type.verifiedAs())
                      || type.fields().keySet().containsAll(other.fields().keySet()))
          .findFirst()
          .ifPresent(
              other -> {
                rows.removeAll(rows(other));
                page.append(" Its other fields are those of `")
                    .append(other.name())
                    .append(
                        type.analysis().isEmpty()
                            ? "`."
                            : "`, without the actions and `"
                                + String.join("`, `", type.declaration().get("without").texts())
                                + "`.");
              });
      page.append("\n\n").append(Generated.header("Field", "Meaning", "Values", "Default"));
      rows.forEach(page::append);
      earlier.add(type);
    }
    Generated.isCurrent("docs/fields.md", page.toString());
  }

  private static List<String> rows(MemberType type) {
    return type.offered().stream()
        .sorted(Comparator.comparing(Field::isAction))
        .map(FieldsPageTest::row)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private static String row(Field field) {
    Symbol.Meaning meaning = field.symbol().meaning();
    String required = field.entry().text("required", "false");
    String values = Template.values(field);
    return Generated.row(
        (field.required() ? "**`%s`**" : "`%s`").formatted(field.key())
            + (field.isAction() ? " (action)" : ""),
        meaning.text()
            + (required.matches("true|false") ? "" : ". Required where `" + required + "`"),
        values,
        field
            .defaultText()
            .map(text -> "`" + text + "`")
            .orElse(field.entry().has("default") ? "from a table" : ""));
  }
}
