package org.clausecheck.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clausecheck.document.BadDocument;
import org.clausecheck.document.Place;
import org.clausecheck.document.Words;
import org.clausecheck.formula.Numbers;
import org.clausecheck.report.figures.Svg;
import org.clausecheck.report.html.HtmlReport;
import org.clausecheck.report.sheets.Csv;
import org.clausecheck.report.sheets.Xlsx;
import org.clausecheck.report.text.Lines;
import org.clausecheck.report.view.CheckView;
import org.clausecheck.report.view.Markup;
import org.clausecheck.report.view.Phrases;
import org.clausecheck.result.CheckResult;
import org.clausecheck.result.MemberResult;
import org.clausecheck.result.Sweep;
import org.clausecheck.result.Value;

/** A sweep as a table, and in HTML with plots. */
public final class SweepReport {
  private SweepReport() {}

  public static void write(Sweep sweep, Format format, OutputStream stream) throws IOException {
    List<String> headings =
        new ArrayList<>(List.of("id", sweep.input(), "verdict", "governing", "utilisation"));
    sweep.shown().forEach(symbol -> headings.add(symbol + unit(sweep, symbol)));
    List<List<Object>> rows = sweep.points().stream().map(point -> row(sweep, point)).toList();
    switch (format) {
      case CSV -> Csv.write(headings, rows.stream(), stream);
      case XLSX -> new Xlsx(stream).sheet("Sweep", headings, rows.stream()).finish();
      case HTML -> stream.write(html(sweep, headings, rows).getBytes(UTF_8));
      case PDF ->
          throw new BadDocument(
              Place.whole("format"), "a sweep is not written as PDF; print its HTML");
      case JSON, NDJSON -> {
        ArrayNode points = JsonNodeFactory.instance.arrayNode();
        for (List<Object> row : rows) {
          ObjectNode point = points.addObject();
          IntStream.range(0, row.size())
              .filter(i -> !row.get(i).equals(""))
              .forEach(i -> point.putPOJO(headings.get(i), row.get(i)));
        }
        for (JsonNode line : format == Format.JSON ? List.<JsonNode>of(points) : points) {
          stream.write(
              ((line.isArray() ? line.toPrettyString() : line.toString()) + "\n").getBytes(UTF_8));
        }
      }
      case TEXT -> {
        Lines out = new Lines(stream);
        out.table(
            "",
            "lrll" + "r".repeat(headings.size() - 4),
            Stream.concat(
                    Stream.of(headings),
                    rows.stream().map(row -> row.stream().map(Object::toString).toList()))
                .toList());
        out.finish();
      }
    }
  }

  private static String unit(Sweep sweep, String symbol) {
    return sweep.points().stream()
        .map(point -> point.values().get(symbol))
        .filter(Objects::nonNull)
        .map(value -> value.symbol().unit().label())
        .findFirst()
        .filter(unit -> !unit.isEmpty())
        .map(unit -> " [" + unit + "]")
        .orElse("");
  }

  private static List<Object> row(Sweep sweep, Sweep.Point point) {
    MemberResult result = point.result();
    CheckResult check = result.governing();
    List<Object> row =
        new ArrayList<>(
            List.of(
                result.id(),
                Double.isNaN(point.value()) ? point.typed() : Phrases.number(point.value()),
                Words.spelling(result.verdict()) + Phrases.within(result.scope()),
                check == null
                    ? result.errors().stream()
                        .map(error -> error.field() + ": " + error.message())
                        .findFirst()
                        .orElse("")
                    : check.check().id(),
                check == null || check.utilisation().isEmpty()
                    ? ""
                    : new BigDecimal(new CheckView(check).utilisation())));
    sweep.shown().stream()
        .mapToDouble(symbol -> number(point, symbol))
        .forEach(number -> row.add(Double.isNaN(number) ? "" : Numbers.rounded(number, 5)));
    return row;
  }

  private static double number(Sweep.Point point, String symbol) {
    Value value = point.values().get(symbol);
    return value == null ? Double.NaN : value.value() / value.symbol().unit().size();
  }

  private static String html(Sweep sweep, List<String> headings, List<List<Object>> rows) {
    Map<String, List<Markup>> plots = new LinkedHashMap<>();
    sweep.points().stream()
        .filter(point -> !Double.isNaN(point.value()))
        .sorted(Comparator.comparingDouble(Sweep.Point::value))
        .collect(
            Collectors.groupingBy(
                point -> point.result().id(), LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (id, points) ->
                plots.put(
                    id,
                    Stream.concat(
                            plot(sweep, "utilisation", "", points, SweepReport::utilisation),
                            sweep.shown().stream()
                                .flatMap(
                                    symbol ->
                                        plot(
                                            sweep,
                                            symbol,
                                            unit(sweep, symbol),
                                            points,
                                            point -> number(point, symbol))))
                        .toList()));
    return HtmlReport.sweep(
        "Sweep of " + sweep.input() + ", annex " + sweep.annex().id(), headings, rows, plots);
  }

  private static double utilisation(Sweep.Point point) {
    CheckResult check = point.result().governing();
    return check == null ? Double.NaN : check.utilisation().orElse(Double.NaN);
  }

  private static Stream<Markup> plot(
      Sweep sweep,
      String name,
      String unit,
      List<Sweep.Point> all,
      ToDoubleFunction<Sweep.Point> value) {
    List<Sweep.Point> points =
        all.stream().filter(point -> Double.isFinite(value.applyAsDouble(point))).toList();
    if (points.size() < 2) {
      return Stream.empty();
    }
    boolean limited = name.equals("utilisation");
    var range =
        DoubleStream.concat(points.stream().mapToDouble(value), DoubleStream.of(0, limited ? 1 : 0))
            .summaryStatistics();
    double left = points.get(0).value();
    double right = points.get(points.size() - 1).value();
    double top = 1.1 * range.getMax();
    Svg svg =
        new Svg(left, range.getMin(), right, top, false)
            .axes(sweep.input(), name + unit, left, range.getMin(), right, top)
            .line(
                "first",
                points.stream()
                    .flatMapToDouble(
                        point -> DoubleStream.of(point.value(), value.applyAsDouble(point)))
                    .toArray());
    points.forEach(point -> svg.circle("bar", point.value(), value.applyAsDouble(point), 0));
    return Stream.of(
        (limited ? svg.line("demand", left, 1, right, 1) : svg)
            .figure(
                (limited ? "Utilisation of the governing check" : name)
                    + " against "
                    + sweep.input()
                    + "."));
  }
}
