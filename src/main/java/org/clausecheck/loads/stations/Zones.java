package org.clausecheck.loads.stations;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clausecheck.member.CaseInput;
import org.clausecheck.member.MemberInput;
import org.jspecify.annotations.Nullable;

/**
 * The lengths of a member in which its reinforcement differs, and which of them the checks have
 * reached.
 */
final class Zones {
  /** {@code zone} is null for the member's own fields. */
  record Stretch(String name, double from, double to, CaseInput.@Nullable Zone zone) {}

  private static final Stretch OWN = new Stretch("the length outside the zones", 0, 0, null);

  private final List<Stretch> stretches = new ArrayList<>();
  private final Set<Stretch> reached = new HashSet<>();
  private final double length;

  /** The right zone is measured from {@code end}, unless the member has a length. */
  Zones(MemberInput member, double end) {
    this.length = member.number("l");
    List<Double> from = member.items("zones.from");
    List<Double> to = member.items("zones.to");
    for (int i = 0; i < Math.min(from.size(), to.size()); i++) {
      stretches.add(
          new Stretch("zone " + (i + 1), from.get(i), to.get(i), new CaseInput.Zone("zones.", i)));
    }
    if (member.number("left.length") > 0) {
      stretches.add(
          new Stretch(
              "the left zone", 0, member.number("left.length"), new CaseInput.Zone("left.", -1)));
    }
    if (member.number("right.length") > 0) {
      double last = Double.isNaN(length) ? end : length;
      stretches.add(
          new Stretch(
              "the right zone",
              last - member.number("right.length"),
              Double.POSITIVE_INFINITY,
              new CaseInput.Zone("right.", -1)));
    }
  }

  boolean isEmpty() {
    return stretches.isEmpty();
  }

  /**
   * The member as it is at one end. Where no zone surely reaches that end, also as it is outside
   * the zones.
   */
  Stream<MemberInput> atEnd(MemberInput member, boolean start) {
    Stretch nearest = stretches.get(start ? 0 : stretches.size() - 1);
    CaseInput.Zone zone = requireNonNull(nearest.zone());
    MemberInput there = member.overlaid(zone.prefix(), zone.item());
    if (zone.item() < 0) {
      return Stream.of(zone.prefix().equals(start ? "left." : "right.") ? there : member);
    }
    boolean reaches = start ? nearest.from() <= 0 : nearest.to() >= length;
    return reaches ? Stream.of(there) : Stream.of(there, member);
  }

  DoubleStream boundaries() {
    return stretches.stream()
        .flatMapToDouble(stretch -> DoubleStream.of(stretch.from(), stretch.to()))
        .distinct();
  }

  /**
   * The stretches in which a position lies, which then count as reached. {@code before} and {@code
   * after} say on which sides the member goes on.
   */
  List<Stretch> at(double x, boolean before, boolean after) {
    Set<Stretch> here = new LinkedHashSet<>();
    if (before) {
      here.addAll(within(stretch -> stretch.from() < x && x <= stretch.to()));
    }
    if (after) {
      here.addAll(within(stretch -> stretch.from() <= x && x < stretch.to()));
    }
    reached.addAll(here);
    return List.copyOf(here);
  }

  private List<Stretch> within(Predicate<Stretch> holds) {
    List<Stretch> found = stretches.stream().filter(holds).toList();
    return found.isEmpty() ? List.of(OWN) : found;
  }

  /**
   * The member's own fields need no check where the zones leave no gap from its start to its end.
   */
  List<CaseInput.Unread> unreached() {
    boolean tiled =
        !isEmpty()
            && stretches.get(0).from() <= 0
            && (stretches.size() > 1 || stretches.get(0).to() >= length)
            && IntStream.range(1, stretches.size())
                .allMatch(i -> stretches.get(i).from() <= stretches.get(i - 1).to());
    return Stream.concat(stretches.stream(), tiled || isEmpty() ? Stream.empty() : Stream.of(OWN))
        .filter(stretch -> !reached.contains(stretch))
        .map(
            stretch ->
                new CaseInput.Unread(stretch.name(), "", "no load case has its position x there"))
        .toList();
  }
}
