package org.clausecheck.report.figures;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.clausecheck.report.view.Markup;
import org.clausecheck.result.Overview;
import org.clausecheck.tables.Unit;

/** Shear against resistance along a whole beam. */
public final class SpanFigure {
  private SpanFigure() {}

  public static Markup of(List<Overview.Station> stations) {
    double length = stations.get(stations.size() - 1).x() / 1000;
    double top =
        1.1
            * stations.stream()
                .flatMapToDouble(at -> DoubleStream.of(at.shear(), at.resistance()))
                .filter(Double::isFinite)
                .max()
                .orElse(1)
            / Unit.KN.size();
    Function<ToDoubleFunction<Overview.Station>, double[]> curve =
        force ->
            stations.stream()
                .flatMapToDouble(
                    at -> DoubleStream.of(at.x() / 1000, force.applyAsDouble(at) / Unit.KN.size()))
                .toArray();
    return new Svg(0, 0, length, top, false)
        .axes("position in m", "kN", 0, 0, length, top)
        .line("second", curve.apply(Overview.Station::concrete))
        .line("first", curve.apply(Overview.Station::resistance))
        .line("demand", curve.apply(Overview.Station::shear))
        .legend("first", "resistance", "second", "concrete alone", "demand", "shear")
        .figure("The greatest shear of any load pattern, against the resistance.");
  }
}
