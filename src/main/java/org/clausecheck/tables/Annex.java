package org.clausecheck.tables;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.clausecheck.document.BadDocument;
import org.clausecheck.document.Node;
import org.clausecheck.document.Problems;

/**
 * A national annex or a set of house rules, with all that it inherits.
 *
 * @param lineage its own id, then those of the annexes that it extends
 * @param parameters the values that the catalogue leaves to an annex
 * @param symbols intermediate values of the annex's own
 * @param checks the checks that it adds or switches off, and the clauses that it declares unknown
 * @param files its own file, then those that it extends
 */
public record Annex(
    String id,
    String title,
    String edition,
    List<String> lineage,
    Map<String, Entry> parameters,
    Map<String, Entry> symbols,
    Map<String, Entry> checks,
    List<Node> examples,
    List<SourceFile> files) {

  /** The annex of recommended values, from which every other descends. */
  public static final String RECOMMENDED = "EN";

  /** The key of an entry among the checks that declares a clause unknown. */
  static final String UNKNOWN = "unknown";

  /** Something that an annex states, and who states it. */
  public record Entry(Node.Mapping content, Origin origin) {
    /** What it states, on one line. */
    public String statement() {
      return Statements.show(content);
    }
  }

  /** This annex with values from an input document on top. */
  public Annex overriddenBy(Map<String, Node> overrides, Catalogue catalogue) {
    Map<String, Entry> merged = new LinkedHashMap<>(parameters);
    Problems problems = new Problems();
    overrides.forEach(
        (name, node) ->
            problems.attempt(
                () -> {
                  if (!parameters.containsKey(name)) {
                    throw new BadDocument(node.place(), catalogue.unknownParameter(name));
                  }
                  Node.Mapping content =
                      AnnexFile.content(node).only("source note " + Formulas.KEYS);
                  merged.put(
                      name,
                      new Entry(
                          content,
                          new Origin(
                              id,
                              content.text("source", "the input document"),
                              Origin.Provenance.OVERRIDE,
                              content.text("note", ""))));
                }));
    problems.raise();
    return new Annex(id, title, edition, lineage, merged, symbols, checks, examples, files);
  }
}
