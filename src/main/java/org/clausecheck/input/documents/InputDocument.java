package org.clausecheck.input.documents;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clausecheck.document.BadDocument;
import org.clausecheck.document.Limits;
import org.clausecheck.document.Node;
import org.clausecheck.document.Once;
import org.clausecheck.input.Members;
import org.clausecheck.input.Source;
import org.clausecheck.input.values.Decimals;
import org.clausecheck.input.values.Quantities;
import org.clausecheck.member.MemberAndCases;
import org.clausecheck.tables.Catalogue;

/** A JSON or YAML input document. */
public record InputDocument(
    Optional<Node> annex,
    Optional<Node> scope,
    Map<String, Node> parameters,
    Map<String, Node> defaults,
    Map<String, String> project,
    List<String> notices,
    List<MemberAndCases> all)
    implements Members {

  /** The keys that a document shares with a job file. */
  public static final String KEYS = "format annex scope parameters default project";

  public static InputDocument of(Source source, Node root, Catalogue catalogue, int mostMembers) {
    if (!(root instanceof Node.Mapping)) {
      throw new BadDocument(
          root.place(),
          root.isBlank() ? "the document is empty" : "a document has the keys annex and members");
    }
    Node.Mapping top = root.mapping().only(KEYS + " members");

    List<Node> members = top.list("members");
    if (members.isEmpty()) {
      throw new BadDocument(root.place(), "the document has no members");
    }
    if (members.size() > mostMembers) {
      throw Limits.exceeded(root.place(), mostMembers, "members");
    }
    // A point in a YAML number is in doubt where the same hand writes decimal commas.
    Supplier<Decimals> decimals =
        new Once<>(
            () ->
                !source.isJson() && members.stream().anyMatch(InputDocument::hasDecimalComma)
                    ? Decimals.UNKNOWN
                    : Decimals.POINT_ASSUMED);
    return of(top, source.encoding().notices(source.place()), read(members, catalogue, decimals));
  }

  private static boolean hasDecimalComma(Node node) {
    if (node instanceof Node.Mapping fields) {
      return fields.entries().entrySet().stream()
          .anyMatch(field -> !field.getKey().equals("id") && hasDecimalComma(field.getValue()));
    }
    return node instanceof Node.Sequence
        ? node.items().stream().anyMatch(InputDocument::hasDecimalComma)
        : node.text().contains(",") && Quantities.evidence(node.text()) == ',';
  }

  /** What a document or a job file says of itself, with these members. */
  public static InputDocument of(
      Node.Mapping top, List<String> notices, List<MemberAndCases> members) {
    if (!top.text("format", "1").equals("1")) {
      throw new BadDocument(top.get("format").place(), "this release reads documents of format 1");
    }
    Map<String, Node> defaults = new LinkedHashMap<>();
    top.section("default").forEach((key, value) -> flatten(key, value, defaults));
    Map<String, String> project = new LinkedHashMap<>();
    top.section("project").forEach((key, value) -> project.put(key, value.text()));
    return new InputDocument(
        top.find("annex"),
        top.find("scope"),
        top.section("parameters"),
        defaults,
        project,
        notices,
        members);
  }

  private static void flatten(String key, Node value, Map<String, Node> fields) {
    if (value instanceof Node.Mapping group) {
      group.entries().forEach((inner, node) -> flatten(key + "." + inner, node, fields));
    } else {
      fields.put(key, value);
    }
  }

  /** Members that share an id are all refused. */
  private static List<MemberAndCases> read(
      List<Node> members, Catalogue catalogue, Supplier<Decimals> decimals) {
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
                    members.get(i), ids.get(i), repeated.contains(ids.get(i)), catalogue, decimals))
        .toList();
  }
}
