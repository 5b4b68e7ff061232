package org.clausecheck.tables;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.clausecheck.document.Node;

/**
 * One file of the catalogue. It declares what the rule file of the same name may speak of.
 *
 * @param name its path without the extension
 */
public record ClauseTable(String name, Node.Mapping content, Sharing sharing) {
  static ClauseTable read(SourceFile file) {
    Node.Mapping content =
        file.yaml()
            .mapping()
            .only(
                "standard types member_types fields actions parameters symbols checks refuse remedies combinations paragraphs edition every_edition");
    return new ClauseTable(file.stem(), content, Sharing.WHOLE);
  }

  /** Starts the name of a file that a firm has added. */
  public static final String OWN = "own/";

  /** Whether a firm has added it. */
  public boolean isOwn() {
    return name.startsWith(OWN);
  }

  public String standard() {
    return content.text("standard", "");
  }

  /**
   * Whether it is part of a member type, given as its name and that of any type it is verified as.
   */
  public boolean serves(List<String> type) {
    return content.list("types").stream()
        .map(Node::text)
        .anyMatch(listed -> type.contains(listed) || listed.equals("all"));
  }

  /**
   * The entries of a section that serve a type, with the changes that each makes {@code for} it.
   */
  Map<String, Node.Mapping> entries(String section, List<String> type, String keys) {
    Map<String, Node.Mapping> entries = entries(section, type);
    entries.values().forEach(entry -> entry.only(keys));
    return entries;
  }

  private Map<String, Node.Mapping> entries(String section, List<String> type) {
    Map<String, Node.Mapping> entries = new LinkedHashMap<>();
    content
        .section(section)
        .forEach(
            (key, node) -> {
              Node.Mapping entry = node.mapping();
              if (serves(entry, type)) {
                Optional<Node> changes =
                    type.stream()
                        .map(entry.section("for")::get)
                        .filter(Objects::nonNull)
                        .findFirst();
                Map<String, Node> merged = new LinkedHashMap<>(entry.entries());
                changes.ifPresent(changed -> merged.putAll(changed.mapping().entries()));
                merged.keySet().removeAll(List.of("for", "types"));
                entries.put(key, new Node.Mapping(merged, entry.place()));
              }
            });
    return entries;
  }

  /** A copy that declares only what serves a type. */
  ClauseTable resolved(List<String> type) {
    Map<String, Node> sections = new LinkedHashMap<>();
    for (String section : List.of("fields", "actions", "parameters", "symbols", "checks")) {
      sections.put(
          section, mapping(serves(type) ? new LinkedHashMap<>(entries(section, type)) : Map.of()));
    }
    return with(sections);
  }

  ClauseTable with(Map<String, Node> sections) {
    return new ClauseTable(name, content.with(sections), sharing);
  }

  Node.Mapping mapping(Map<String, Node> entries) {
    return new Node.Mapping(entries, content.place());
  }

  Node scalar(String text) {
    return new Node.Scalar(text, content.place());
  }

  /** The items of a list that serve a type. */
  List<Node.Mapping> items(String list, List<String> type) {
    return content.list(list).stream()
        .map(Node::mapping)
        .filter(item -> serves(item, type))
        .toList();
  }

  private static boolean serves(Node.Mapping entry, List<String> type) {
    return !entry.has("types") || !Collections.disjoint(entry.get("types").texts(), type);
  }
}
