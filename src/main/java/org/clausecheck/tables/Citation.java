package org.clausecheck.tables;

import org.clausecheck.document.Node;

/** A clause of a standard. Either may be empty for a quantity that no clause defines. */
public record Citation(String standard, String clause) {
  static Citation of(Node.Mapping entry, String standard) {
    return new Citation(entry.text("standard", standard), entry.text("clause", ""));
  }
}
