package org.clausecheck.analysis;

import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/**
 * Equal spans of a slab, joined rigidly to columns whose far ends are fixed. It is solved by slope
 * and deflection.
 */
public final class SlabFrame {
  private final double length;
  private final double[] loads;
  private final double[] turns;

  /**
   * Takes the uniform load of each span.
   *
   * @param end the stiffness of the columns at an end joint, over the slab's EI / L
   * @param inner the same at an inner joint
   */
  public SlabFrame(double length, double[] loads, double end, double inner) {
    int joints = loads.length + 1;
    RealMatrix stiffness = MatrixUtils.createRealMatrix(joints, joints);
    double[] unbalanced = new double[joints];
    for (int joint = 0; joint < joints; joint++) {
      stiffness.addToEntry(joint, joint, joint == 0 || joint == loads.length ? end + 4 : inner + 8);
    }
    for (int span = 0; span < loads.length; span++) {
      stiffness.addToEntry(span, span + 1, 2);
      stiffness.addToEntry(span + 1, span, 2);
      unbalanced[span] += loads[span] * length * length / 12;
      unbalanced[span + 1] -= loads[span] * length * length / 12;
    }
    this.length = length;
    this.loads = loads.clone();
    this.turns =
        new LUDecomposition(stiffness)
            .getSolver()
            .solve(MatrixUtils.createRealVector(unbalanced))
            .toArray();
  }

  /** The hogging moment at the frame's start. */
  public double endMoment() {
    return loads[0] * length * length / 12 - 4 * turns[0] - 2 * turns[1];
  }

  public double reaction(int joint) {
    return (joint < loads.length ? loads[joint] * length / 2 - swing(joint) : 0)
        + (joint > 0 ? loads[joint - 1] * length / 2 + swing(joint - 1) : 0);
  }

  private double swing(int span) {
    return 6 * (turns[span] + turns[span + 1]) / length;
  }
}
