package org.clausecheck.evaluation;

/** A formula as it stands for one member: what is left to do in each of its load cases. */
@FunctionalInterface
interface Residue {
  double value(Evaluator evaluator);

  /** What is the same in every load case and at every trial value, and rests on nothing missing. */
  record Known(double number) implements Residue {
    @Override
    public double value(Evaluator evaluator) {
      return number;
    }
  }
}
