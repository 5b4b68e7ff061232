package org.clausecheck.formula;

/** The names that a formula may use. Nothing else is within its reach. */
@FunctionalInterface
public interface Vocabulary {
  /**
   * Resolves a name.
   *
   * @throws FormulaException when the name is not declared
   */
  Variable variable(String name);
}
