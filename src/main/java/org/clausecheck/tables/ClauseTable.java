package org.clausecheck.tables;

import java.util.LinkedHashMap;
import java.util.Map;
import org.clausecheck.document.Node;
import org.clausecheck.document.Yaml;

/**
 * One file of the catalogue. It declares what the rule file of the same name may speak of.
 *
 * @param name its path without the extension
 */
public record ClauseTable(String name, Node.Mapping content) {
  static ClauseTable read(SourceFile file) {
    Node.Mapping content =
        Yaml.read(file.text(), file.path())
            .mapping()
            .only(
                "standard types member_types fields actions parameters symbols checks refuse remedies paragraphs");
    return new ClauseTable(file.stem(), content);
  }

  public String standard() {
    return content.text("standard", "");
  }

  /** Whether it is part of a member type. */
  public boolean serves(String type) {
    return content.list("types").stream()
        .map(Node::text)
        .anyMatch(listed -> listed.equals(type) || listed.equals("all"));
  }

  /**
   * The entries of a section that serve a type, with the changes that each makes {@code for} this
   * type.
   */
  Map<String, Node.Mapping> entries(String section, String type, String keys) {
    Map<String, Node.Mapping> entries = new LinkedHashMap<>();
    content
        .section(section)
        .forEach(
            (key, node) -> {
              Node.Mapping entry = node.mapping();
              Node changes = entry.section("for").get(type);
              if (!entry.has("types") || entry.get("types").texts().contains(type)) {
                entries.put(
                    key,
                    (changes == null ? entry : entry.with(changes.mapping().entries()))
                        .only(keys + " for types"));
              }
            });
    return entries;
  }
}
