package org.clausecheck.report.catalogue;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.node.TextNode;
import java.util.Comparator;
import java.util.List;
import org.clausecheck.document.Node;
import org.clausecheck.tables.Annex;
import org.clausecheck.tables.Catalogue;
import org.clausecheck.tables.Citation;
import org.clausecheck.tables.Symbol;

/** A new annex file: every parameter as a comment, in the order of the clauses. */
public final class AnnexStarter {
  private AnnexStarter() {}

  public static String of(String id, Annex parent, Catalogue catalogue) {
    StringBuilder file =
        new StringBuilder(
            """
            id: %s
            title: %s
            edition: not stated
            extends: %s
            # Say where the values come from. An entry may name a source of its own.
            source:

            # List the parameters that are known to keep the value shown below.
            as_recommended: []

            # Take the '#' from before an entry, and change its value. Numbers are in N, mm and MPa, unless they carry a unit.
            parameters:
            """
                .formatted(id, id, parent.id()));
    List<String> names =
        parent.parameters().keySet().stream()
            .filter(name -> !catalogue.isLeftOver(name))
            .sorted(
                Comparator.comparing(name -> catalogue.meaning(name).citation(), Citation.IN_ORDER))
            .toList();
    for (String name : names) {
      Symbol.Meaning meaning = catalogue.meaning(name);
      file.append(
          "\n  ## %s %s: %s\n#  %s: %s\n"
              .formatted(
                  meaning.citation().standard(),
                  meaning.citation().clause(),
                  meaning.text(),
                  name,
                  flow(requireNonNull(parent.parameters().get(name)).content())));
    }
    return file.toString();
  }

  /** On one line, without the parent's sources. */
  private static String flow(Node node) {
    if (node instanceof Node.Mapping mapping) {
      return mapping.entries().entrySet().stream()
          .filter(entry -> !entry.getKey().matches("source|provenance|note"))
          .map(entry -> entry.getKey() + ": " + flow(entry.getValue()))
          .collect(joining(", ", "{", "}"));
    } else if (node instanceof Node.Sequence list) {
      return list.items().stream().map(AnnexStarter::flow).collect(joining(", ", "[", "]"));
    }
    return node.text().matches("\\w[\\w .*/^()+-]*")
        ? node.text()
        : TextNode.valueOf(node.text()).toString();
  }
}
