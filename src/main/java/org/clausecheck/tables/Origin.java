package org.clausecheck.tables;

import org.clausecheck.document.Node;

/** Who states an annex value or a rule, and how well that is known. */
public record Origin(String annex, String source, Provenance provenance, String note) {

  /** Of a rule or a table that no annex states. */
  public static Origin ofRule(String what, Node provenance) {
    return new Origin("", what, provenance.constant(Provenance.class), "");
  }

  /** Whether no source confirms it. */
  public boolean isUnconfirmed() {
    return provenance == Provenance.MEMORY || provenance == Provenance.READING;
  }

  /** How well a value is sourced. */
  public enum Provenance {
    /** The value that the standard recommends. */
    STANDARD,
    /** A university text quotes or applies the annex. */
    QUOTED,
    /** From other software, a vendor's table or general knowledge. */
    SECONDARY,
    /** The annex file's author states it, with the source given. */
    STATED,
    /** Inherited from the recommended values because nothing is known. */
    ASSUMED,
    /** Set in the input document. */
    OVERRIDE,
    /** From the legal text itself. */
    OFFICIAL,
    /** Recalled, with no source at hand. */
    MEMORY,
    /** This product's own choice where the sources stop, meant to be safe. */
    READING
  }
}
