package org.clausecheck.tables;

import org.clausecheck.document.Node;

/**
 * A requirement that gets a status in every result of its member type.
 *
 * @param required whether a member is incomplete while this is not checked
 * @param inEveryScope whether it guards what other checks presume, so that no scope leaves it out
 * @param unit of demand and capacity, where neither is a bare symbol
 */
public record Check(
    String id,
    int index,
    String title,
    Citation citation,
    Kind kind,
    boolean required,
    boolean inEveryScope,
    Unit unit) {
  static final String KEYS = "title standard clause kind required in_every_scope unit";

  /** A check that a scope may leave out. */
  public Check(
      String id,
      int index,
      String title,
      Citation citation,
      Kind kind,
      boolean required,
      Unit unit) {
    this(id, index, title, citation, kind, required, false, unit);
  }

  /** Resistance ranks before detailing. */
  public enum Kind {
    RESISTANCE,
    DETAILING
  }

  static Check of(String id, int index, Node.Mapping entry, String standard) {
    Citation citation = new Citation(entry.text("standard", standard), entry.get("clause").text());
    return new Check(
        id,
        index,
        entry.get("title").text(),
        citation,
        entry.get("kind").constant(Kind.class),
        entry.flag("required"),
        entry.flag("in_every_scope"),
        Unit.of(entry));
  }
}
