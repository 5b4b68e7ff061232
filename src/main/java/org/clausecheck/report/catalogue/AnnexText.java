package org.clausecheck.report.catalogue;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.clausecheck.document.Place;
import org.clausecheck.engine.Library;
import org.clausecheck.report.text.Lines;
import org.clausecheck.report.view.Phrases;
import org.clausecheck.tables.Annex;
import org.clausecheck.tables.AnnexDifference;
import org.jspecify.annotations.Nullable;

/** Annexes as text, for those who maintain them. */
public final class AnnexText {
  private AnnexText() {}

  /** One line for each annex, with how many of its values have each provenance. */
  public static void list(Library library, Lines out) {
    List<List<String>> rows =
        new ArrayList<>(List.of(List.of("Id", "Extends", "Title", "Values", "Edition")));
    for (String id : library.annexes().ids()) {
      Annex annex = library.annexes().get(id, Place.whole(id));
      rows.add(
          List.of(
              id,
              annex.lineage().stream().skip(1).findFirst().orElse(""),
              annex.title(),
              provenances(annex),
              annex.edition()));
    }
    out.table("", "lllll", rows);
  }

  /** How many of an annex's values have each provenance. */
  public static String provenances(Annex annex) {
    return annex.parameters().values().stream()
        .collect(
            Collectors.groupingBy(
                entry -> entry.origin().provenance(), TreeMap::new, Collectors.counting()))
        .entrySet()
        .stream()
        .map(count -> count.getValue() + " " + Phrases.words(count.getKey()))
        .collect(joining(", "));
  }

  /** Every resolved value, and where it came from. */
  public static void show(Annex annex, Lines out) {
    out.line(
        "%s: %s (%s)"
            .formatted(String.join(" extends ", annex.lineage()), annex.title(), annex.edition()));
    for (AnnexDifference.Section section : AnnexDifference.Section.values()) {
      section
          .of(annex)
          .forEach(
              (name, entry) -> {
                out.line("");
                out.wrapped(label(section, name) + " = ", entry.statement());
                out.wrapped("    ", Phrases.origin(entry.origin()));
              });
    }
  }

  public static void diff(Annex first, Annex second, Lines out) {
    List<AnnexDifference> differences = AnnexDifference.between(first, second);
    out.line(
        "%s and %s: %s"
            .formatted(first.id(), second.id(), Phrases.count(differences.size(), "difference")));
    for (AnnexDifference difference : differences) {
      out.line("");
      difference(difference, first, second, "", out);
    }
  }

  public static void difference(
      AnnexDifference difference, Annex first, Annex second, String indent, Lines out) {
    out.line(indent + label(difference.section(), difference.name()));
    side(indent + "  " + first.id() + ": ", difference.first(), out);
    side(indent + "  " + second.id() + ": ", difference.second(), out);
  }

  private static void side(String label, Annex.@Nullable Entry entry, Lines out) {
    out.wrapped(
        label,
        entry == null
            ? "nothing stated"
            : entry.statement() + " (" + Phrases.words(entry.origin().provenance()) + ")");
  }

  private static String label(AnnexDifference.Section section, String name) {
    return section == AnnexDifference.Section.PARAMETER
        ? name
        : Phrases.words(section) + " " + name;
  }
}
