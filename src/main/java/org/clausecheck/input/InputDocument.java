package org.clausecheck.input;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clausecheck.document.BadDocument;
import org.clausecheck.document.Node;
import org.clausecheck.document.Place;
import org.clausecheck.tables.Catalogue;

/**
 * A JSON or YAML input document.
 *
 * @param annex the annex that it names, if it names one
 * @param parameters its overrides of the annex
 * @param project details for the head of a report
 */
public record InputDocument(
    Place place,
    Optional<Node> annex,
    Map<String, Node> parameters,
    Map<String, String> project,
    List<Node> members) {

  /** Reads the keys at the top of a document. The members are read one by one, by {@link #read}. */
  public static InputDocument of(Node root) {
    if (!(root instanceof Node.Mapping)) {
      throw new BadDocument(
          root.place(),
          root.isBlank() ? "the document is empty" : "a document has the keys annex and members");
    }
    Node.Mapping top = root.mapping().only("format annex parameters project members");
    if (!top.text("format", "1").equals("1")) {
      throw new BadDocument(top.get("format").place(), "this release reads documents of format 1");
    }
    if (top.list("members").isEmpty()) {
      throw new BadDocument(root.place(), "the document has no members");
    }
    Map<String, String> project = new LinkedHashMap<>();
    top.section("project").forEach((key, value) -> project.put(key, value.text()));
    return new InputDocument(
        root.place(), top.find("annex"), top.section("parameters"), project, top.list("members"));
  }

  /** Reads the members, in order. Members that share an id are all refused. */
  public List<Submitted> read(Catalogue catalogue) {
    List<String> ids =
        IntStream.range(0, members.size())
            .mapToObj(i -> MemberReader.id(members.get(i), i + 1))
            .toList();
    Set<String> seen = new HashSet<>();
    Set<String> repeated = ids.stream().filter(id -> !seen.add(id)).collect(Collectors.toSet());
    return IntStream.range(0, members.size())
        .mapToObj(
            i ->
                MemberReader.read(
                    members.get(i), ids.get(i), repeated.contains(ids.get(i)), catalogue))
        .toList();
  }
}
