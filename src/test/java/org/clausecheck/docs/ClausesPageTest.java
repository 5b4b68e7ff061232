package org.clausecheck.docs;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.clausecheck.Fixtures;
import org.clausecheck.document.Node;
import org.clausecheck.tables.Catalogue;
import org.clausecheck.tables.Check;
import org.clausecheck.tables.ClauseTable;
import org.junit.jupiter.api.Test;

class ClausesPageTest {
  private static final Catalogue CATALOGUE = Fixtures.PRODUCT.library().catalogue();
  private static final Map<String, String> FATES =
      Map.of(
          "definition",
          "A definition: nothing to check",
          "guidance",
          "Guidance: nothing to check",
          "not-covered",
          "**Not covered**");

  private record Paragraph(Set<String> subjects, Set<String> checks, String fate) {}

  /** By standard, then by clause in the standard's order. */
  private static Map<String, Map<String, Paragraph>> paragraphs() {
    Map<String, Map<String, Paragraph>> standards = new TreeMap<>();
    Function<String, Map<String, Paragraph>> of =
        standard ->
            standards.computeIfAbsent(
                standard,
                key ->
                    new TreeMap<>(
                        Comparator.comparing(
                            clause ->
                                Pattern.compile("\\d+")
                                    .matcher(clause)
                                    .replaceAll(
                                        number ->
                                            "%03d".formatted(Integer.valueOf(number.group()))))));
    for (ClauseTable table : CATALOGUE.tables()) {
      table
          .content()
          .section("paragraphs")
          .forEach(
              (clause, node) -> {
                Node.Mapping entry = node.mapping().only("about checks is");
                of.apply(table.standard())
                    .put(
                        clause,
                        new Paragraph(
                            Set.of(entry.get("about").text()),
                            entry.list("checks").stream()
                                .map(Node::text)
                                .collect(Collectors.toCollection(LinkedHashSet::new)),
                            entry.text("is", "")));
              });
    }
    for (Check check :
        CATALOGUE.ofEveryEdition().stream()
            .flatMap(edition -> edition.types().stream())
            .flatMap(type -> type.checks().stream())
            .toList()) {
      for (String clause : check.citation().clause().split(" or ", -1)) {
        Paragraph paragraph =
            of.apply(check.citation().standard())
                .computeIfAbsent(
                    clause, key -> new Paragraph(new LinkedHashSet<>(), new LinkedHashSet<>(), ""));
        if (paragraph.checks().add(check.id()) && paragraph.subjects() instanceof LinkedHashSet) {
          paragraph.subjects().add(check.title());
        }
      }
    }
    return standards;
  }

  @Test
  void accountsForEveryParagraph() throws IOException {
    StringBuilder page =
        new StringBuilder(
            """
        # Clauses

        Generated from the catalogue. Every paragraph of EN 1992-1-1 6.2, 6.4, 9.2, 9.3 and 9.4, EN 1996-1-1 8.4 and
        EN 1998-1 5.4 (walls by clause) and 9.5 is listed; of other clauses, only what is checked. Paragraph and article numbers were not compared
        with the printed standards, but those of 6.2, 6.4, 9.2 and 9.4 agree with Spain's Código Estructural, Anejo 19.
        [interpretations.md](interpretations.md) gives the readings taken, and [editions.md](editions.md) says which checks of the 2023 edition are never made.
        """);
    paragraphs()
        .forEach(
            (standard, clauses) -> {
              page.append("\n## ")
                  .append(standard)
                  .append("\n\n")
                  .append(Generated.header("Clause", "Subject", "Checked by"));
              clauses.forEach(
                  (clause, paragraph) -> {
                    assertThat(paragraph.checks())
                        .as(clause)
                        .isSubsetOf(
                            CATALOGUE.ofEveryEdition().stream()
                                .flatMap(edition -> edition.checkIds().stream())
                                .toList());
                    assertThat(paragraph.checks().isEmpty())
                        .as(clause)
                        .isEqualTo(FATES.containsKey(paragraph.fate()));
                    String ids =
                        paragraph.checks().stream()
                            .map(
                                id ->
                                    "`"
                                        + id
                                        + "`"
                                        + (Fixtures.NEVER_MADE.contains(id)
                                            ? " (only ever reported as not checked)"
                                            : ""))
                            .collect(joining(", "));
                    page.append(
                        Generated.row(
                            clause,
                            String.join("; ", paragraph.subjects()),
                            FATES.getOrDefault(paragraph.fate(), ids)));
                  });
            });
    Generated.isCurrent("docs/clauses.md", page.toString());
  }

  @Test
  void leavesOnlyTheKnownParagraphsOfShearAndPunchingUncovered() {
    assertThat(
            paragraphs().get("EN 1992-1-1:2004").entrySet().stream()
                .filter(
                    entry ->
                        entry.getKey().matches("[69]\\.[24]\\..*")
                            && entry.getValue().fate().equals("not-covered"))
                .map(Map.Entry::getKey))
        .containsExactly("6.2.4(3)", "6.2.5(3)", "9.2.5(2)");
  }
}
