package org.clausecheck;

import org.clausecheck.engine.Options;

/**
 * How to verify a document.
 *
 * @param annex wins over the annex that the document names; empty to take that one
 */
public record Request(String annex, Options options) {
  /** The document's own annex, and every check in its worst case. */
  public static final Request USUAL = new Request("", Options.USUAL);

  public Request withAnnex(String id) {
    return new Request(id, options);
  }

  public Request withOptions(Options wanted) {
    return new Request(annex, wanted);
  }
}
