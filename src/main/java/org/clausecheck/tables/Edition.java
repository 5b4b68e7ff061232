package org.clausecheck.tables;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.clausecheck.document.BadDocument;
import org.clausecheck.document.Node;
import org.clausecheck.document.Words;

/**
 * Another edition of a standard: a folder of tables that is laid over those that it replaces. The
 * inputs are the same in every edition, so that one member file serves all.
 */
public final class Edition {
  private static final List<String> VALUES = List.of("parameters", "symbols");
  private static final String ANSWERS = "answered_by";
  private static final Set<String> NOT_INHERITED =
      Set.of(
          (Formulas.KEYS + " clause standard auxiliary provenance in_any_case audits").split(" "));

  private final ClauseTable head;
  private final Node.Mapping declaration;
  private final List<ClauseTable> own;

  /** The edition that a table declares, with the other tables of its folder. */
  Edition(ClauseTable head, List<ClauseTable> all) {
    String folder = head.name().substring(0, head.name().lastIndexOf('/') + 1);
    this.head = head;
    this.declaration = head.content().get("edition").mapping().only("annex replaces shares");
    this.own =
        all.stream()
            .filter(
                table -> table.name().startsWith(folder) && !table.content().flag("every_edition"))
            .toList();
    List<String> names = all.stream().map(ClauseTable::name).toList();
    declaration
        .section("shares")
        .forEach(
            (name, node) -> {
              if (!names.contains(name)) {
                throw new BadDocument(node.place(), Words.unknown("table", name, names));
              }
            });
  }

  /** The annex of its recommended values. Every annex that descends from it belongs to it. */
  public String annex() {
    return declaration.get("annex").text();
  }

  public List<ClauseTable> tables() {
    return own;
  }

  boolean serves(List<String> type) {
    return head.serves(type);
  }

  /** The tables as a member type has them here. A firm's own stay last. */
  List<ClauseTable> over(List<ClauseTable> base, List<String> type) {
    List<ClauseTable> mine = own.stream().map(table -> table.resolved(type)).toList();
    List<ClauseTable> theirs =
        base.stream().filter(table -> !table.isOwn()).map(table -> table.resolved(type)).toList();
    List<ClauseTable> replaced = theirs.stream().filter(this::isReplaced).toList();
    Set<String> lost = new HashSet<>(entries(replaced, List.of("checks")).keySet());
    lost.removeAll(entries(mine, List.of("checks")).keySet());
    Set<String> redefined = entries(mine, VALUES).keySet();
    Map<String, Node> answers = entries(mine, List.of("actions"));
    List<ClauseTable> all = new ArrayList<>();
    for (ClauseTable table : theirs) {
      ClauseTable kept = isReplaced(table) ? kept(table, redefined, lost) : table;
      Map<String, Node> symbols = new LinkedHashMap<>(kept.content().section("symbols"));
      symbols.keySet().removeAll(redefined);
      all.add(answered(kept.with(Map.of("symbols", table.mapping(symbols))), answers, lost));
    }
    mine.forEach(table -> all.add(described(table, theirs)));
    base.stream().filter(ClauseTable::isOwn).forEach(all::add);
    return all;
  }

  private boolean isReplaced(ClauseTable table) {
    return declaration.get("replaces").texts().stream().anyMatch(table.name()::startsWith);
  }

  private static Map<String, Node> entries(List<ClauseTable> tables, List<String> sections) {
    Map<String, Node> entries = new LinkedHashMap<>();
    tables.forEach(
        table -> sections.forEach(section -> entries.putAll(table.content().section(section))));
    return entries;
  }

  /**
   * What is left of a replaced table. It has no checks and no annex values; what is shared is cited
   * anew.
   */
  private ClauseTable kept(ClauseTable table, Set<String> redefined, Set<String> lost) {
    Node shared = declaration.section("shares").get(table.name());
    Node.Mapping terms =
        shared == null ? table.mapping(Map.of()) : shared.mapping().only("clause rules without");
    Map<String, Node> cited =
        Map.of(
            "clause",
            table.scalar(terms.text("clause", "")),
            "standard",
            table.scalar(head.standard()));
    Map<String, Node> symbols = new LinkedHashMap<>(entries(List.of(table), VALUES));
    if (shared != null) {
      symbols.replaceAll((name, entry) -> entry.mapping().with(cited));
    }
    ClauseTable kept =
        table.with(
            Map.of(
                "symbols",
                table.mapping(symbols),
                "parameters",
                table.mapping(Map.of()),
                "checks",
                table.mapping(Map.of()),
                "standard",
                shared == null ? table.scalar(table.standard()) : table.scalar(head.standard())));
    for (String inputs : List.of("fields", "actions")) {
      kept = changed(kept, inputs, (key, entry) -> entry.with(cited));
    }
    return new ClauseTable(
        table.name(),
        kept.content(),
        new Sharing(
            false,
            terms.text("clause", ""),
            shared != null && !terms.text("rules", "true").equals("false"),
            Stream.concat(terms.list("without").stream().map(Node::text), lost.stream()).toList(),
            redefined));
  }

  /** A table whose actions and flags name only the checks that there are in this edition. */
  private static ClauseTable answered(
      ClauseTable table, Map<String, Node> answers, Set<String> lost) {
    return changed(
        changed(table, "symbols", (name, entry) -> pruned(entry, "audits", lost)),
        "actions",
        (key, entry) ->
            pruned(entry, ANSWERS, lost)
                .with(
                    answers.containsKey(key)
                        ? answers.get(key).mapping().only(ANSWERS + " waived").entries()
                        : Map.of()));
  }

  private static Node.Mapping pruned(Node.Mapping entry, String key, Set<String> lost) {
    return entry.has(key)
        ? entry.with(
            Map.of(
                key,
                new Node.Sequence(
                    entry.list(key).stream().filter(id -> !lost.contains(id.text())).toList(),
                    entry.place())))
        : entry;
  }

  /** One of its own tables. What takes an earlier name keeps that one's meaning, unit and kind. */
  private static ClauseTable described(ClauseTable table, List<ClauseTable> theirs) {
    ClauseTable described = table.with(Map.of("actions", table.mapping(Map.of())));
    for (String section : List.of("parameters", "symbols", "checks")) {
      Map<String, Node> earlier =
          entries(theirs, VALUES.contains(section) ? VALUES : List.of(section));
      described =
          changed(
              described,
              section,
              (name, entry) -> {
                Map<String, Node> merged =
                    new LinkedHashMap<>(earlier.getOrDefault(name, entry).mapping().entries());
                merged.keySet().removeAll(NOT_INHERITED);
                merged.putAll(entry.entries());
                return new Node.Mapping(merged, entry.place());
              });
    }
    return described;
  }

  private static ClauseTable changed(
      ClauseTable table, String section, BiFunction<String, Node.Mapping, Node> change) {
    Map<String, Node> entries = new LinkedHashMap<>(table.content().section(section));
    entries.replaceAll((key, entry) -> change.apply(key, entry.mapping()));
    return table.with(Map.of(section, table.mapping(entries)));
  }
}
