package org.clausecheck.formula;

import java.util.List;

/** A name that a formula may read. */
public interface Variable {
  /** The name as it is written in a formula. */
  String name();

  /** Where a {@link Scope} keeps the value. */
  int slot();

  /** What sort of value it holds. */
  Sort sort();

  /** The words that a {@link Sort#WORD} may be. Its value is an index into them. */
  List<String> words();

  /** A bit of its own for a variable that a search or {@code [x = ...]} may vary, else 0. */
  long variationBit();

  /** The sorts of value. Each but a list is held as one double. */
  enum Sort {
    NUMBER,
    FLAG,
    WORD,
    LIST
  }
}
