package org.clausecheck.rulebook;

import java.util.List;
import org.clausecheck.formula.Series;
import org.clausecheck.tables.Citation;
import org.clausecheck.tables.Definition;
import org.clausecheck.tables.Message;
import org.clausecheck.tables.Symbol;
import org.jspecify.annotations.Nullable;

/** Something that a rule says, with its formulas parsed. */
public sealed interface Statement {
  /** Defines a value. */
  record Let(Symbol symbol, Definition definition) implements Statement {}

  /** Speaks on one or more checks. */
  record Rulings(List<Ruling> rulings) implements Statement {}

  /** Adds a finding. */
  record Find(String that) implements Statement {}

  /**
   * Adds a note.
   *
   * @param each if present, one note for each of its terms that is not zero
   */
  record Remark(Citation citation, Message message, @Nullable Series each) implements Statement {}

  /** Refuses the member. */
  record Refuse(String field, Message because) implements Statement {}
}
