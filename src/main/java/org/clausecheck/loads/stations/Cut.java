package org.clausecheck.loads.stations;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.clausecheck.member.CaseInput;
import org.clausecheck.tables.Field;
import org.clausecheck.tables.MemberType;

/**
 * The forces of one combination at one section: the least and the greatest of each action, which
 * differ only in an envelope.
 *
 * @param x NaN if the position is not known
 * @param row what the load cases here are copies of
 */
record Cut(String name, double x, Bounds bounds, CaseInput row) {
  /** By action; NaN where one is not given. */
  static final class Bounds {
    private final double[] least;
    private final double[] most;

    Bounds(double[] least, double[] most) {
      this.least = least;
      this.most = most;
    }
  }

  static Cut of(String name, double x, CaseInput row) {
    return new Cut(name, x, new Bounds(row.actions(), row.actions()), row);
  }

  double least(int action) {
    return action < 0 ? Double.NaN : bounds.least[action];
  }

  double most(int action) {
    return action < 0 ? Double.NaN : bounds.most[action];
  }

  /** The greatest magnitude. */
  double size(int action) {
    return Math.max(Math.abs(least(action)), Math.abs(most(action)));
  }

  /**
   * Widens this to hold another half of its envelope. An action that either lacks is the other's.
   */
  Cut widened(CaseInput other) {
    double[] least = bounds.least.clone();
    double[] most = bounds.most.clone();
    for (int i = 0; i < least.length; i++) {
      double value = other.action(i);
      least[i] = Double.isNaN(least[i]) || value < least[i] ? value : least[i];
      most[i] = Double.isNaN(most[i]) || value > most[i] ? value : most[i];
    }
    return new Cut(
        requireNonNull(row.station()).name() + " crossed",
        x,
        new Bounds(least, most),
        row.leaving(other.caveats().unread()));
  }

  /** The section at a position between this and the next, with its forces on a straight line. */
  Cut towards(Cut next, double position, String called, MemberType type) {
    double share = (position - x) / (next.x - x);
    double[] least = bounds.least.clone();
    double[] most = bounds.most.clone();
    for (int i = 0; i < least.length; i++) {
      if (type.actions().get(i).kind() == Field.Kind.NUMBER) {
        least[i] = between(least(i), next.least(i), share);
        most[i] = between(most(i), next.most(i), share);
      }
    }
    return new Cut(called, position, new Bounds(least, most), row.unclaimed());
  }

  private static double between(double here, double there, double share) {
    return Double.isNaN(here) ? there : Double.isNaN(there) ? here : here + share * (there - here);
  }

  /** A copy whose load cases leave something unanswered. */
  Cut leaving(String what, String because) {
    return new Cut(name, x, bounds, row.leaving(List.of(new CaseInput.Unread(what, "", because))));
  }

  /** A copy in which an action has one value. */
  Cut with(int action, double value) {
    return with(action, value, value);
  }

  Cut with(int action, double low, double high) {
    double[] least = bounds.least.clone();
    double[] most = bounds.most.clone();
    least[action] = low;
    most[action] = high;
    return new Cut(name, x, new Bounds(least, most), row);
  }

  /**
   * Each signed action at either of its extremes, and each other at its greatest. The halves of an
   * envelope are among these but for smaller shears and torques, so they cannot govern.
   */
  List<double[]> corners(MemberType type) {
    List<double[]> corners = new ArrayList<>();
    corners.add(bounds.most.clone());
    for (int i = 0; i < bounds.most.length; i++) {
      if (!type.actions().get(i).ignoresSign() && least(i) < most(i)) {
        for (double[] corner : List.copyOf(corners)) {
          double[] other = corner.clone();
          other[i] = least(i);
          corners.add(other);
        }
      }
    }
    return corners;
  }
}
