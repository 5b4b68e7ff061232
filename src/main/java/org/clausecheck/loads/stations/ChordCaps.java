package org.clausecheck.loads.stations;

import java.util.ArrayList;
import java.util.List;
import org.clausecheck.tables.MemberType;
import org.clausecheck.tables.Unit;

/** What the stations of one combination show of a beam's moment line. */
final class ChordCaps {
  /**
   * The share of the moment's range by which a peak may exceed the stations before it is checked
   * itself.
   */
  private static final double UNSEEN = 0.1;

  private final List<Cut> cuts;
  private final int moment;
  private final int shear;

  /** 1 where the load acts downwards, so that the line bulges towards sagging; else -1. */
  private final double bulge;

  /** The cuts are in order along the member. */
  ChordCaps(List<Cut> cuts, MemberType type) {
    this.cuts = cuts;
    this.moment = type.actionIndex("M_Ed");
    this.shear = type.actionIndex("V_Ed");
    this.bulge = direction();
  }

  /**
   * Shears have lost their sign, so the line's shape tells: from the stations between the ends, or
   * else from the ends' restraint.
   */
  private double direction() {
    Cut first = cuts.get(0);
    Cut last = cuts.get(cuts.size() - 1);
    double above = 0;
    for (Cut cut : cuts) {
      double share = (cut.x() - first.x()) / (last.x() - first.x());
      above += middle(cut) - middle(first) - share * (middle(last) - middle(first));
    }
    double size = cuts.stream().mapToDouble(cut -> cut.size(moment)).max().orElseThrow();
    return (cuts.size() > 2
            ? above < -0.01 * size
            : Math.min(middle(first), middle(last)) > 0.5 * size)
        ? -1
        : 1;
  }

  private double middle(Cut cut) {
    return (cut.least(moment) + cut.most(moment)) / 2;
  }

  /**
   * With shears of one sign the moment changes by their mean, and with opposite signs by half their
   * difference.
   */
  private boolean turns(Cut one, Cut other) {
    return Math.abs(signed(other, bulge) - signed(one, bulge))
        < Math.max(one.most(shear), other.most(shear)) * (other.x() - one.x()) / 2;
  }

  /**
   * A section that was interpolated between two cuts, with what a uniform load adds to its moment.
   */
  Cut curved(Cut straight, Cut one, Cut other) {
    double load =
        turns(one, other)
            ? one.most(shear) + other.most(shear)
            : Math.abs(one.most(shear) - other.most(shear));
    double added =
        load / (other.x() - one.x()) * (straight.x() - one.x()) * (other.x() - straight.x()) / 2;
    double reached = signed(straight, bulge) + added;
    if (!(reached > 0)) {
      return straight;
    }
    // A moment of the other sign is greatest on the straight line.
    double opposite =
        signed(straight, -bulge) > 0 ? -bulge * signed(straight, -bulge) : bulge * reached;
    return straight.with(
        moment, Math.min(bulge * reached, opposite), Math.max(bulge * reached, opposite));
  }

  /** The greatest moment of this sign, in the stretch about a cut in which it keeps the sign. */
  double cap(int at, double here) {
    double sign = here < 0 ? -1 : 1;
    double cap = sign * here;
    for (int step : new int[] {-1, 1}) {
      for (int i = at; i + step >= 0 && i + step < cuts.size(); i += step) {
        cap = Math.max(cap, peak(cuts.get(i), cuts.get(i + step), sign));
        if (!(signed(cuts.get(i + step), sign) > 0)) {
          break;
        }
      }
    }
    return sign * cap;
  }

  private double signed(Cut cut, double sign) {
    return sign > 0 ? cut.most(moment) : -cut.least(moment);
  }

  /**
   * Between two cuts the moment rises no faster than their shears, so no higher than where its
   * tangents meet.
   */
  private double peak(Cut one, Cut other, double sign) {
    double first = signed(one, sign);
    double second = signed(other, sign);
    double length = Math.abs(other.x() - one.x());
    double reach =
        (second - first + other.most(shear) * length) / (one.most(shear) + other.most(shear));
    boolean meet = sign == bulge && reach > 0 && reach < length;
    return Math.max(Math.max(first, second), meet ? first + one.most(shear) * reach : 0);
  }

  /**
   * The sections between the stations where the shear passes through zero, if the moment there is
   * well above that of every station. The load between two stations is taken as uniform.
   */
  List<Cut> unseenPeaks(String combination, MemberType type) {
    double top = cuts.stream().mapToDouble(cut -> signed(cut, bulge)).max().orElseThrow();
    double bottom = cuts.stream().mapToDouble(cut -> signed(cut, -bulge)).max().orElseThrow();
    List<Cut> peaks = new ArrayList<>();
    for (int i = 1; i < cuts.size(); i++) {
      Cut one = cuts.get(i - 1);
      Cut other = cuts.get(i);
      double length = other.x() - one.x();
      double reach = length * one.most(shear) / (one.most(shear) + other.most(shear));
      double peak =
          Math.min(
              signed(one, bulge) + one.most(shear) * reach / 2,
              signed(other, bulge) + other.most(shear) * (length - reach) / 2);
      if (turns(one, other) && peak - top > UNSEEN * (peak + Math.max(bottom, 0))) {
        double x = Math.rint(one.x() + reach);
        Cut found =
            one.towards(other, x, combination + " peak at " + Unit.MM.show(x), type)
                .with(moment, bulge * peak)
                .with(shear, 0);
        boolean guessed =
            cuts.size() == 2 && Math.max(Math.abs(top), Math.abs(bottom)) < UNSEEN * peak;
        peaks.add(
            guessed
                ? found.leaving(
                    "the moment in the span",
                    "the two stations show nothing of it; add stations between them")
                : found);
      }
    }
    return peaks;
  }
}
