package org.clausecheck.tables;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.clausecheck.document.BadDocument;
import org.clausecheck.document.Node;
import org.clausecheck.document.Place;
import org.clausecheck.document.Problems;
import org.clausecheck.document.Words;
import org.jspecify.annotations.Nullable;

/** One annex file: only what that annex itself states. */
public final class AnnexFile {
  private static final String ORIGIN_KEYS = "source provenance note";
  private static final Pattern ID = Pattern.compile("[A-Za-z0-9][\\w.-]{0,39}");

  private final SourceFile file;
  private final Node.Mapping root;
  private final String id;

  /** Reads a file as far as its id. */
  public AnnexFile(SourceFile file) {
    this.file = file;
    this.root =
        file.yaml()
            .mapping()
            .only(
                "format id title edition extends source provenance parameters as_recommended symbols checks unknown examples");
    this.id = id(root.get("id"));
    if (!root.text("format", "1").equals("1")) {
      throw new BadDocument(
          root.get("format").place(), "this release reads annex files of format 1");
    }
  }

  /** Refuses what cannot be an annex's id. */
  public static String id(Node written) {
    if (!ID.matcher(written.text()).matches()) {
      throw new BadDocument(
          written.place(), "an annex id has up to 40 letters, digits, dots and hyphens");
    }
    return written.text();
  }

  public String id() {
    return id;
  }

  Place place() {
    return root.find("extends").orElse(root).place();
  }

  /** The annex that it extends; empty for the recommended values. */
  String parent() {
    return root.text("extends", id.equalsIgnoreCase(Annex.RECOMMENDED) ? "" : Annex.RECOMMENDED);
  }

  /** A bare number or formula is short for {@code {value: ...}}. */
  static Node.Mapping content(Node node) {
    return node instanceof Node.Mapping mapping
        ? mapping
        : new Node.Mapping(Map.of("value", node), node.place());
  }

  /**
   * Lays this file over its parent, and adds what is wrong with it to the problems.
   *
   * @param shipped the recommended values, for a file that replaces them and is older than some
   *     parameter
   */
  Annex over(
      @Nullable Annex parent,
      Map<String, Annex.Entry> shipped,
      Catalogue first,
      Problems problems) {
    Map<String, Annex.Entry> parameters = new LinkedHashMap<>();
    Map<String, Annex.Entry> symbols = new LinkedHashMap<>();
    Map<String, Annex.Entry> checks = new LinkedHashMap<>();
    List<String> lineage = new ArrayList<>(List.of(id));
    List<SourceFile> files = new ArrayList<>(List.of(new SourceFile(file.path(), id, file.text())));
    if (parent != null) {
      boolean departs =
          first.editionOf(id).isEmpty()
              && (parent.lineage().size() == 1 || first.editionOf(parent.id()).isPresent());
      parent
          .parameters()
          .forEach((name, entry) -> parameters.put(name, departs ? assumed(entry) : entry));
      symbols.putAll(parent.symbols());
      checks.putAll(parent.checks());
      lineage.addAll(parent.lineage());
      files.addAll(parent.files());
    }
    Catalogue catalogue = first.under(lineage);
    Set<String> known = catalogue.parameterNames();
    parameters.keySet().retainAll(known);
    // Nothing that a later edition leaves to an annex is carried over from the earlier one.
    first.editionOf(id).stream()
        .flatMap(edition -> edition.tables().stream())
        .flatMap(table -> table.content().section("parameters").keySet().stream())
        .filter(name -> !root.section("parameters").containsKey(name))
        .forEach(name -> problems.add(root.place(), "the recommended values lack " + name));
    root.section("unknown")
        .forEach(
            (clause, node) -> problems.attempt(() -> unknown(clause, node, catalogue, checks)));
    root.find("as_recommended")
        .ifPresent(
            node ->
                problems.attempt(
                    () ->
                        confirm(
                            node instanceof Node.Sequence
                                ? new Node.Mapping(Map.of("parameters", node), node.place())
                                : node.mapping(),
                            parameters)));
    root.section("parameters")
        .forEach(
            (name, node) ->
                problems.attempt(
                    () -> {
                      if (!known.contains(name)) {
                        throw new BadDocument(node.place(), catalogue.unknownParameter(name));
                      }
                      parameters.put(name, entry(name, node, Formulas.KEYS));
                    }));
    root.section("symbols")
        .forEach(
            (name, node) ->
                problems.attempt(
                    () ->
                        symbols.put(
                            name, entry(name, node, "means unit clause " + Formulas.KEYS))));
    root.section("checks")
        .forEach(
            (name, node) ->
                problems.attempt(
                    () -> checks.put(name, check(name, node.mapping(), catalogue, checks))));
    if (parent == null) {
      known.stream()
          .filter(name -> !root.section("parameters").containsKey(name))
          .forEach(
              name -> {
                Annex.Entry entry = shipped.get(name);
                if (entry == null) {
                  problems.add(root.place(), "the recommended values lack " + name);
                } else {
                  parameters.put(name, entry);
                }
              });
    }
    return new Annex(
        id,
        root.text("title", id),
        root.text("edition", "not stated"),
        List.copyOf(lineage),
        parameters,
        symbols,
        checks,
        root.list("examples"),
        List.copyOf(files));
  }

  private static Annex.Entry assumed(Annex.Entry recommended) {
    Origin origin = recommended.origin();
    return new Annex.Entry(
        recommended.content(),
        new Origin(origin.annex(), origin.source(), Origin.Provenance.ASSUMED, origin.note()));
  }

  /** Marks recommended values that the annex is known to keep. */
  private void confirm(Node.Mapping section, Map<String, Annex.Entry> parameters) {
    for (Node name : section.only("parameters " + ORIGIN_KEYS).list("parameters")) {
      Origin origin = origin("as_recommended", section);
      Annex.Entry inherited = parameters.get(name.text());
      if (inherited == null) {
        throw new BadDocument(
            name.place(), Words.unknown("parameter", name.text(), parameters.keySet()));
      }
      if (inherited.origin().provenance() != Origin.Provenance.ASSUMED
          || root.section("parameters").containsKey(name.text())) {
        throw new BadDocument(
            name.place(),
            name.text() + " is stated already, in this annex or in one that it extends");
      }
      parameters.put(name.text(), new Annex.Entry(inherited.content(), origin));
    }
  }

  private Annex.Entry check(
      String name, Node.Mapping node, Catalogue catalogue, Map<String, Annex.Entry> inherited) {
    Set<String> ids = catalogue.checkIds();
    if (node.has("off")) {
      Annex.Entry off = entry(name, node, "off");
      Annex.Entry added = inherited.get(name);
      if (added == null && !ids.contains(name)) {
        throw new BadDocument(node.place(), Words.unknown("check", name, ids));
      }
      return added == null
          ? off
          : new Annex.Entry(added.content().with(node.entries()), off.origin());
    }
    if (ids.contains(name) && !node.has("types")) {
      throw new BadDocument(
          node.place(),
          name + " is a check of the rules: switch it 'off', and add yours under another id");
    }
    requireTypes(name, node, catalogue);
    return entry(name, node, "types when require " + Check.KEYS);
  }

  /** Declares a clause unknown; or known after all, where an annex that it extends did so. */
  private void unknown(
      String clause, Node node, Catalogue catalogue, Map<String, Annex.Entry> checks) {
    String name = Annex.UNKNOWN + " " + clause;
    if (node instanceof Node.Scalar word && word.text().equals("false")) {
      checks.remove(name);
      return;
    }
    requireTypes(clause, node.mapping(), catalogue);
    Annex.Entry entry = entry(clause, node, "types when");
    checks.put(
        name,
        new Annex.Entry(
            entry.content().with(Map.of(Annex.UNKNOWN, new Node.Scalar(clause, node.place()))),
            entry.origin()));
  }

  private static void requireTypes(String name, Node.Mapping node, Catalogue catalogue) {
    if (node.get("types").items().isEmpty()) {
      throw new BadDocument(node.place(), name + " applies to no member type");
    }
    for (Node type : node.list("types")) {
      if (!catalogue.typeNames().contains(type.text())) {
        throw new BadDocument(
            type.place(), Words.unknown("member type", type.text(), catalogue.typeNames()));
      }
    }
  }

  private Annex.Entry entry(String name, Node node, String keys) {
    content(node)
        .entries()
        .forEach(
            (key, value) -> {
              if (value.isBlank() && !key.matches("[a-z_]+")) {
                throw new BadDocument(
                    value.place(),
                    "%s was cut at the comma before %s: write a decimal point, and put a formula that has a comma in quotes"
                        .formatted(name, Words.quote(key)));
              }
            });
    Node.Mapping content = content(node).only(keys + " " + ORIGIN_KEYS);
    return new Annex.Entry(content, origin(name, content));
  }

  private Origin origin(String name, Node.Mapping content) {
    String source = content.text("source", root.text("source", ""));
    if (source.isEmpty()) {
      throw new BadDocument(
          content.place(), name + " has no source: say where the value comes from");
    }
    Origin.Provenance provenance =
        content
            .find("provenance")
            .or(() -> root.find("provenance"))
            .map(node -> node.constant(Origin.Provenance.class))
            .orElse(Origin.Provenance.STATED);
    return new Origin(id, source, provenance, content.text("note", ""));
  }
}
