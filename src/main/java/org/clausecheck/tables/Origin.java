package org.clausecheck.tables;

/** Who states an annex value, and how well that is known. */
public record Origin(String annex, String source, Provenance provenance, String note) {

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
    OVERRIDE
  }
}
