package org.clausecheck.engine;

import java.util.Arrays;
import java.util.List;
import org.clausecheck.result.InputError;
import org.clausecheck.tables.MemberType;

/**
 * The actions of one load case, in N and mm. A building has millions of these, so they are lean.
 */
public final class CaseInput {
  /** An action that was given, but is unusable. */
  public static final double REFUSED = Double.POSITIVE_INFINITY;

  private final String id;
  private final double[] actions;
  private final List<InputError> errors;

  /**
   * Takes over the array.
   *
   * @param actions in the order of {@link MemberType#actions}; NaN where none was given
   */
  public CaseInput(String id, double[] actions, List<InputError> errors) {
    this.id = id;
    this.actions = actions;
    this.errors = errors;
  }

  /** An array of actions in which none is given yet. */
  public static double[] noActions(MemberType type) {
    double[] actions = new double[type.actions().size()];
    Arrays.fill(actions, Double.NaN);
    return actions;
  }

  public String id() {
    return id;
  }

  List<InputError> errors() {
    return errors;
  }

  double action(int index) {
    return actions[index];
  }
}
