package org.clausecheck.loads.stations;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.clausecheck.member.CaseInput;
import org.clausecheck.member.MemberInput;
import org.clausecheck.tables.MemberType;
import org.clausecheck.tables.Symbol;

/**
 * Gives the seismic cases of a beam or a column what capacity design needs of the member as a
 * whole.
 */
public final class DuctileFrame {
  /** How far, in mm, the cases of a gravity combination may stop short of the member's ends. */
  private static final double DEEPEST_JOINT = 600;

  /** The share by which the axial forces of one combination must differ to be a range. */
  private static final double SPREAD = 0.1;

  private final MemberInput member;
  private final MemberType type;
  private final List<CaseInput> rows;

  /** Takes the member's rows as they were given. */
  public DuctileFrame(MemberInput member, List<CaseInput> rows) {
    this.member = member;
    this.type = member.type();
    this.rows = rows;
  }

  /** Whether the member's rows have to wait for each other. */
  public static boolean concerns(MemberInput member) {
    return member.type().actionIndex("l_stations") >= 0
        && !Double.isNaN(member.number("ductility.class"));
  }

  /** The member with the bars that its zones give each face at each end. */
  public static MemberInput withEnds(MemberInput member) {
    MemberInput ended = member;
    for (String face :
        concerns(member) && Stations.hasZones(member)
            ? List.of("top", "bottom")
            : List.<String>of()) {
      for (boolean start : List.of(true, false)) {
        Optional<Symbol> symbol =
            member.type().symbols().find("A_" + face + (start ? "_start" : "_finish"));
        double area =
            new Zones(member, 0)
                .atEnd(member, start)
                .mapToDouble(there -> there.number("A_sl_" + face))
                .max()
                .orElseThrow();
        ended = symbol.isEmpty() || Double.isNaN(area) ? ended : ended.with(symbol.get(), -1, area);
      }
    }
    return ended;
  }

  /** Takes the cases that the rows have become. */
  public List<CaseInput> applied(List<CaseInput> cases) {
    DoubleSummaryStatistics stations =
        rows.stream()
            .filter(row -> row.station() != null)
            .mapToDouble(row -> action(row, MemberType.POSITION))
            .filter(Double::isFinite)
            .summaryStatistics();
    DoubleSummaryStatistics axial =
        cases.stream()
            .filter(this::isSeismic)
            .mapToDouble(one -> action(one, "N_Ed"))
            .filter(Double::isFinite)
            .summaryStatistics();
    boolean ranged =
        rows.stream().filter(this::isSeismic).map(Stations::combination).distinct().count() > 1
            || axial.getMax() - axial.getMin() > SPREAD * Math.abs(axial.getMax());
    List<GravityShear> gravity = gravity();
    boolean gap = !reach(cases.stream().filter(this::isSeismic).toList()).containsAll(reach(cases));
    List<CaseInput> all = new ArrayList<>();
    for (CaseInput given : cases) {
      CaseInput one = gap ? given.with(type.actionIndex("seismic_gap"), 1) : given;
      double x = action(one, MemberType.POSITION);
      if (stations.getMax() > stations.getMin()
          && x >= stations.getMin()
          && x <= stations.getMax()) {
        one = offered(one, "l_stations", stations.getMax() - stations.getMin());
        one = offered(one, "to_end", Math.min(x - stations.getMin(), stations.getMax() - x));
        one = offered(one, "at_axes", stations.getMin() == 0 ? 1 : 0);
      }
      if (isSeismic(one) && ranged && axial.getCount() > 0) {
        one = offered(offered(one, "N_Ed_least", axial.getMin()), "N_Ed_most", axial.getMax());
      }
      all.addAll(
          isSeismic(one) && Double.isNaN(action(one, "V_g"))
              ? withGravity(one, gravity)
              : List.of(one));
    }
    return all;
  }

  private List<CaseInput> withGravity(CaseInput loadCase, List<GravityShear> gravity) {
    DoubleSummaryStatistics shears =
        gravity.stream()
            .flatMapToDouble(line -> line.at(action(loadCase, MemberType.POSITION)))
            .summaryStatistics();
    return shears.getCount() == 0
        ? List.of(loadCase)
        : DoubleStream.of(shears.getMin(), shears.getMax())
            .distinct()
            .mapToObj(
                shear ->
                    offered(
                        offered(loadCase, "V_g", Math.abs(shear)), "V_g_end", shear < 0 ? 2 : 1))
            .toList();
  }

  /** Those combinations that are marked as gravity, run from end to end, and are no envelopes. */
  private List<GravityShear> gravity() {
    return rows.stream()
        .filter(row -> action(row, MemberType.GRAVITY) == 1)
        .collect(
            Collectors.groupingBy(Stations::combination, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .filter(this::runsThrough)
        .map(
            some ->
                some.stream()
                    .map(
                        row ->
                            new GravityShear.Section(
                                action(row, MemberType.POSITION),
                                action(row, "V_Ed"),
                                action(row, "M_Ed")))
                    .sorted(Comparator.comparingDouble(GravityShear.Section::x))
                    .toList())
        .flatMap(sections -> GravityShear.of(sections).stream())
        .toList();
  }

  private boolean runsThrough(List<CaseInput> combination) {
    DoubleSummaryStatistics places =
        combination.stream()
            .mapToDouble(row -> action(row, MemberType.POSITION))
            .summaryStatistics();
    return combination.stream()
        .map(CaseInput::station)
        .allMatch(
            station ->
                station == null
                    ? places.getMin() <= DEEPEST_JOINT
                        && places.getMax() >= member.number("l") - DEEPEST_JOINT
                    : !station.envelope());
  }

  private boolean isSeismic(CaseInput loadCase) {
    int situation = type.actionIndex(MemberType.SITUATION);
    return loadCase.action(situation)
        == type.actions().get(situation).symbol().words().indexOf("seismic");
  }

  private double action(CaseInput loadCase, String key) {
    int index = type.actionIndex(key);
    return index < 0 ? Double.NaN : loadCase.action(index);
  }

  /** What a case gives itself is kept. */
  private CaseInput offered(CaseInput loadCase, String key, double value) {
    int index = type.actionIndex(key);
    return index < 0 || !Double.isNaN(loadCase.action(index))
        ? loadCase
        : loadCase.with(index, value);
  }

  /** The first and last positions of some cases, and the zones that they lie in. */
  private Set<Object> reach(List<CaseInput> cases) {
    List<CaseInput> placed =
        cases.stream().filter(one -> Double.isFinite(action(one, MemberType.POSITION))).toList();
    DoubleSummaryStatistics places =
        placed.stream().mapToDouble(one -> action(one, MemberType.POSITION)).summaryStatistics();
    Set<Object> reach = new HashSet<>();
    for (CaseInput one : placed) {
      reach.addAll(
          List.of(
              Math.round(places.getMin()),
              Math.round(places.getMax()),
              Optional.ofNullable(one.place())));
    }
    return reach;
  }
}
