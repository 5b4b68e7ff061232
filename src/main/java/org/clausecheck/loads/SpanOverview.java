package org.clausecheck.loads;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clausecheck.analysis.ContinuousBeam;
import org.clausecheck.geometry.Point;
import org.clausecheck.member.CaseInput;
import org.clausecheck.result.Note;
import org.clausecheck.result.Overview;
import org.clausecheck.result.Value;
import org.clausecheck.tables.Citation;
import org.clausecheck.tables.Unit;

/**
 * What is found about a whole beam: its forces, where it needs designed links, and how many links
 * it has.
 */
final class SpanOverview {
  private final Loads loads;
  private final SpanLine line;
  private final List<SpanCases.Section> sections;
  private final List<LoadPattern> patterns;
  private final List<ToDoubleFunction<String>> worked;
  private final Map<String, Value> values = new LinkedHashMap<>();

  SpanOverview(
      Loads loads, SpanLine line, List<SpanCases.Section> sections, List<LoadPattern> patterns) {
    this.loads = loads;
    this.line = line;
    this.sections = sections;
    this.patterns = patterns;
    this.worked = sections.stream().map(section -> loads.worked(section.cases().get(0))).toList();
  }

  Overview of(CaseInput governing) {
    int spans = line.lengths().length;
    List<ContinuousBeam> beams = patterns.stream().map(LoadPattern::beam).toList();
    put("V_Ed", "Greatest shear force", Unit.KN, along("V_Ed").max().orElse(Double.NaN));
    if (loads.items("support_width").length > 0) {
      put(
          "V_Ed_red",
          "Greatest shear force on the links",
          Unit.KN,
          along("V").max().orElse(Double.NaN));
    }
    put(
        "M_Ed",
        "Greatest sagging moment",
        Unit.KNM,
        beams.stream()
            .flatMapToDouble(
                beam ->
                    IntStream.range(0, spans)
                        .mapToDouble(span -> beam.moment(span, beam.peak(span))))
            .max()
            .orElseThrow());
    List<Note> notes = new ArrayList<>();
    for (int support : IntStream.rangeClosed(0, spans).filter(line::isSupport).toArray()) {
      int i = line.support(support);
      var reactions =
          beams.stream().mapToDouble(beam -> beam.reaction(support)).summaryStatistics();
      put("R_" + (i + 1), "Greatest reaction at support " + (i + 1), Unit.KN, reactions.getMax());
      if ((support > 0 && support < spans) || (spans == 1 && line.isCantilever(0))) {
        put(
            "M_" + (i + 1),
            "Moment at support " + (i + 1),
            Unit.KNM,
            beams.stream().mapToDouble(beam -> beam.supportMoment(support)).min().orElseThrow());
      }
      if (reactions.getMin() < 0) {
        notes.add(
            note(
                "Support "
                    + (i + 1)
                    + " must hold the beam down with "
                    + Unit.KN.show(-reactions.getMin(), 4)
                    + "."));
      }
    }
    sections.stream()
        .filter(section -> section.cases().contains(governing))
        .findFirst()
        .ifPresent(
            section ->
                put("x_governing", "Position of the governing check", Unit.MM, section.position()));
    if (!loads.type().verifiedAs().equals("slab")) {
      notes.add(0, designedLengths());
      links();
    }
    List<Overview.Station> stations =
        IntStream.range(0, sections.size())
            .mapToObj(
                i -> {
                  ToDoubleFunction<String> here = worked.get(i);
                  return new Overview.Station(
                      sections.get(i).position(),
                      demand(here),
                      here.applyAsDouble("V_resisted"),
                      here.applyAsDouble("V_concrete"));
                })
            .toList();
    return new Overview(values, stations, notes, moments());
  }

  /** The envelope of the moments, for its figure. */
  private Map<String, List<Point>> moments() {
    return Map.of("sagging", envelope(Math::max), "hogging", envelope(Math::min));
  }

  private List<Point> envelope(DoubleBinaryOperator extreme) {
    return sections.stream()
        .map(
            section ->
                new Point(
                    section.position(),
                    patterns.stream()
                        .mapToDouble(pattern -> pattern.beam().moment(section.span(), section.x()))
                        .reduce(0, extreme)))
        .toList();
  }

  private double demand(ToDoubleFunction<String> here) {
    return here.applyAsDouble(loads.type().symbols().find("V").isPresent() ? "V" : "V_Ed");
  }

  /**
   * Between two sections the greatest shear is straight or sags, so the line between them is on the
   * safe side.
   */
  private Note designedLengths() {
    List<double[]> lengths = new ArrayList<>();
    for (int i = 1; i < sections.size(); i++) {
      double from = sections.get(i - 1).position();
      double to = sections.get(i).position();
      double concrete =
          Math.min(
              worked.get(i - 1).applyAsDouble("V_concrete"),
              worked.get(i).applyAsDouble("V_concrete"));
      double first = demand(worked.get(i - 1)) - concrete;
      double second = demand(worked.get(i)) - concrete;
      if (to > from && Math.max(first, second) > 0) {
        double crossing = from + (to - from) * first / (first - second);
        double[] length = {first > 0 ? from : crossing, second > 0 ? to : crossing};
        if (!lengths.isEmpty() && lengths.get(lengths.size() - 1)[1] == length[0]) {
          length[0] = lengths.remove(lengths.size() - 1)[0];
        }
        lengths.add(length);
      }
    }
    put(
        "l_designed",
        "Length that needs designed links, in all",
        Unit.MM,
        lengths.stream().mapToDouble(length -> length[1] - length[0]).sum());
    return note(
        lengths.isEmpty()
            ? "The least links suffice along the whole beam."
            : lengths.stream()
                .map(length -> Math.round(length[0]) + " to " + Math.round(length[1]) + " mm")
                .collect(
                    joining(
                        " and ",
                        "Designed links are needed from ",
                        ". The least links suffice elsewhere.")));
  }

  /** Each length between two sections takes the closer of their spacings. */
  private void links() {
    put(
        "s_req",
        "Spacing at which the links just carry the greatest shear",
        Unit.MM,
        along("s_shear").min().orElse(Double.NaN));
    put(
        "s_needed",
        "Closest spacing that the shear and the detailing rules call for",
        Unit.MM,
        along("s_allowed").min().orElse(Double.NaN));
    double count = 0;
    double mass = 0;
    for (int i = 1; i < sections.size(); i++) {
      ToDoubleFunction<String> closer =
          Stream.of(worked.get(i - 1), worked.get(i))
              .min(Comparator.comparingDouble(here -> here.applyAsDouble("s_link")))
              .orElseThrow();
      double links =
          (sections.get(i).position() - sections.get(i - 1).position())
              / closer.applyAsDouble("s_link");
      if (links > 0) {
        count += links;
        mass += links * closer.applyAsDouble("m_link");
      }
    }
    if (count > 0) {
      // One more link closes the last gap.
      double whole = Math.ceil(count - 1e-6) + 1;
      put("n_links", "Number of links", Unit.NONE, whole);
      put("m_links", "Mass of the links", Unit.KG, mass * whole / count);
    }
  }

  private DoubleStream along(String symbol) {
    return worked.stream().mapToDouble(here -> here.applyAsDouble(symbol)).filter(Double::isFinite);
  }

  private void put(String name, String meaning, Unit unit, double value) {
    if (!Double.isNaN(value)) {
      values.put(name, Loads.found(name, meaning, unit, value));
    }
  }

  private static Note note(String text) {
    return new Note(new Citation("", ""), text, "");
  }
}
