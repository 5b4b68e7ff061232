package org.clausecheck.loads.stations;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.clausecheck.tables.MemberType;

/** A column's end moments, from the first and last stations of one combination. */
final class EndMoments {
  /**
   * The share of the greater end moment by which a station may leave the straight line with no load
   * along the column.
   */
  private static final double BOW = 0.1;

  private static final double ROUND_OFF = 1000;

  private final List<Cut> cuts;
  private final MemberType type;

  private record Ends(double bottom, double top) {
    double greater() {
      return Math.max(Math.abs(bottom), Math.abs(top));
    }

    double lesser() {
      return Math.min(Math.abs(bottom), Math.abs(top));
    }

    double ratio() {
      return greater() == 0 ? 1 : Math.signum(bottom * top) * lesser() / greater();
    }

    /** The design moment never falls as any of these three rises. */
    boolean covers(Ends other) {
      return greater() >= other.greater() && lesser() >= other.lesser() && ratio() >= other.ratio();
    }
  }

  EndMoments(List<Cut> cuts, MemberType type) {
    this.cuts = cuts;
    this.type = type;
  }

  static boolean serve(MemberType type) {
    return type.actionIndex("M_Ed_top_minor") >= 0;
  }

  /**
   * The cuts with the end moments that are most likely to govern. Any other pair that an envelope
   * allows is added once, under the extremes of the axial force along the whole column.
   */
  List<Cut> applied(List<Cut> sections) {
    List<Ends> major = candidates("");
    List<Ends> minor = candidates("_minor");
    int axial = type.actionIndex("N_Ed");
    double first = cuts.get(0).x();
    double last = cuts.get(cuts.size() - 1).x();
    List<Cut> all = new ArrayList<>();
    for (Cut cut : sections) {
      all.add(
          with(with(cut, "", major.get(0)), "_minor", minor.get(0))
              .with(type.actionIndex("to_end"), Math.min(cut.x() - first, last - cut.x())));
    }
    Cut whole =
        all.get(0)
            .with(
                axial,
                cuts.stream().mapToDouble(cut -> cut.least(axial)).min().orElseThrow(),
                cuts.stream().mapToDouble(cut -> cut.most(axial)).max().orElseThrow());
    for (int i = 1; i < major.size() * minor.size(); i++) {
      Cut other =
          with(with(whole, "", major.get(i / minor.size())), "_minor", minor.get(i % minor.size()));
      all.add(
          new Cut(
              other.name() + " (ends " + (i + 1) + ")", other.x(), other.bounds(), other.row()));
    }
    return all;
  }

  private List<Ends> candidates(String plane) {
    int moment = type.actionIndex("M_Ed" + plane);
    Cut first = cuts.get(0);
    Cut last = cuts.get(cuts.size() - 1);
    List<Ends> kept = new ArrayList<>();
    DoubleStream.of(first.least(moment), first.most(moment))
        .boxed()
        .flatMap(
            bottom ->
                Stream.of(
                    new Ends(bottom, last.least(moment)), new Ends(bottom, last.most(moment))))
        .sorted(
            Comparator.comparingDouble(Ends::greater)
                .thenComparingDouble(Ends::lesser)
                .thenComparingDouble(Ends::ratio)
                .reversed())
        .distinct()
        .forEach(
            ends -> {
              if (kept.stream().noneMatch(other -> other.covers(ends))) {
                kept.add(ends);
              }
            });
    return kept;
  }

  /** End moments that a row gives itself are kept. */
  private Cut with(Cut cut, String plane, Ends ends) {
    int moment = type.actionIndex("M_Ed" + plane);
    int top = type.actionIndex("M_Ed_top" + plane);
    int span = type.actionIndex("M_Ed_span" + plane);
    if (!Double.isNaN(cut.row().action(top)) || Double.isNaN(ends.greater())) {
      return cut;
    }
    // An envelope's moment here is within the ends' or the span's, so it needs no crossing.
    Cut known =
        (cut.least(moment) < cut.most(moment) ? cut.with(moment, Double.NaN) : cut)
            .with(top, ends.top())
            .with(type.actionIndex("M_Ed_bottom" + plane), ends.bottom());
    double between = Math.max(between(moment), unseen(moment, type.actionIndex("V_Ed" + plane)));
    return between > 0 && !(cut.size(span) > between) ? known.with(span, between) : known;
  }

  /**
   * The moment of a uniform load that only the shears show: they are greater than the change of
   * moment explains.
   */
  private double unseen(int moment, int shear) {
    double greatest = 0;
    for (int i = 1; i < cuts.size(); i++) {
      Cut one = cuts.get(i - 1);
      Cut other = cuts.get(i);
      double length = other.x() - one.x();
      double change =
          Math.max(other.most(moment) - one.least(moment), one.most(moment) - other.least(moment));
      double free = (one.most(shear) + other.most(shear)) * length / 8;
      double restraint = (one.size(moment) + other.size(moment)) / 2;
      if (change < Math.max(one.most(shear), other.most(shear)) * length / 2
          && free - restraint > greatest + ROUND_OFF) {
        greatest = free - restraint;
      }
    }
    return greatest;
  }

  /** The greatest moment between the ends, if a load acts there; else 0. */
  private double between(int moment) {
    Cut first = cuts.get(0);
    Cut last = cuts.get(cuts.size() - 1);
    double ends = Math.max(first.size(moment), last.size(moment));
    double greatest = 0;
    boolean loaded = false;
    for (Cut cut : cuts.subList(1, cuts.size() - 1)) {
      double straight = first.towards(last, cut.x(), "", type).size(moment);
      loaded |= cut.size(moment) > Math.min(ends, straight + BOW * ends) + ROUND_OFF;
      greatest = cut.size(moment) > greatest ? cut.size(moment) : greatest;
    }
    return loaded ? greatest : 0;
  }
}
