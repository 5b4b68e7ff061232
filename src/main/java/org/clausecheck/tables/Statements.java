package org.clausecheck.tables;

import static java.util.stream.Collectors.joining;

import org.clausecheck.document.Node;

/** Shows on one line what an entry of an annex states. */
final class Statements {
  private Statements() {}

  static String show(Node node) {
    if (node instanceof Node.Sequence list) {
      return list.items().stream().map(Statements::show).collect(joining(", "));
    }
    if (!(node instanceof Node.Mapping entry)) {
      return node.text();
    }
    String when = entry.find("when").map(condition -> " where " + condition.text()).orElse("");
    if (entry.has(Annex.UNKNOWN)) {
      return "not known for " + show(entry.get("types")) + when;
    } else if (entry.has("off")) {
      return "off: " + entry.get("off").text();
    } else if (entry.has("refuse")) {
      return "refused" + when;
    } else if (entry.has("require") || entry.has("value")) {
      return show(entry.find("require").orElseGet(() -> entry.get("value"))) + when;
    } else if (entry.has("rows")) {
      String rows = entry.list("rows").stream().map(Statements::show).collect(joining("; else "));
      return when.isEmpty() ? rows : "(" + rows + ")" + when;
    }
    String by = entry.find("by").map(key -> "by " + show(key) + " ").orElse("");
    Node table = entry.find("values").or(() -> entry.find("points")).orElse(entry);
    return table.mapping().entries().entrySet().stream()
            .map(point -> point.getKey() + ": " + show(point.getValue()))
            .collect(joining(", ", by + "{", "}"))
        + when;
  }
}
