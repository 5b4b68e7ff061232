package org.clausecheck.loads.stations;

import java.util.ArrayList;
import java.util.List;
import org.clausecheck.formula.Numbers;
import org.clausecheck.tables.MemberType;

/**
 * What the stations of one combination show of a beam's moment line. Its loads are taken to act
 * downwards.
 */
final class ChordCaps {
  /**
   * The share of the moment's range by which a peak may exceed the stations before it is checked
   * itself.
   */
  private static final double UNSEEN = 0.1;

  private final List<Cut> cuts;
  private final int moment;
  private final int shear;

  /** The cuts are in order along the member. */
  ChordCaps(List<Cut> cuts, MemberType type) {
    this.cuts = cuts;
    this.moment = type.actionIndex("M_Ed");
    this.shear = type.actionIndex("V_Ed");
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
    boolean meet = sign > 0 && reach > 0 && reach < length;
    return Math.max(Math.max(first, second), meet ? first + one.most(shear) * reach : 0);
  }

  /**
   * The sections between the stations where the shear passes through zero, if the moment there is
   * well above that of every station. The load between two stations is taken as uniform.
   */
  List<Cut> unseenPeaks(String combination, MemberType type) {
    double top = cuts.stream().mapToDouble(cut -> cut.most(moment)).max().orElseThrow();
    double bottom = cuts.stream().mapToDouble(cut -> cut.least(moment)).min().orElseThrow();
    List<Cut> peaks = new ArrayList<>();
    for (int i = 1; i < cuts.size(); i++) {
      Cut one = cuts.get(i - 1);
      Cut other = cuts.get(i);
      double length = other.x() - one.x();
      double rise = Math.abs(other.most(moment) - one.most(moment));
      double reach = length * one.most(shear) / (one.most(shear) + other.most(shear));
      double peak =
          Math.min(
              one.most(moment) + one.most(shear) * reach / 2,
              other.most(moment) + other.most(shear) * (length - reach) / 2);
      // With shears of one sign the moment would rise by their mean, and with opposite signs by
      // half their difference.
      boolean turns = rise < Math.max(one.most(shear), other.most(shear)) * length / 2;
      if (turns && peak - top > UNSEEN * (peak - Math.min(bottom, 0))) {
        double x = Math.rint(one.x() + reach);
        peaks.add(
            one.towards(other, x, combination + " peak at " + Numbers.plain(x), type)
                .with(moment, peak)
                .with(shear, 0));
      }
    }
    return peaks;
  }
}
