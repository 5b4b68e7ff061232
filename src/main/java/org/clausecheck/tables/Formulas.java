package org.clausecheck.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.clausecheck.document.BadDocument;
import org.clausecheck.document.Node;
import org.clausecheck.document.Words;
import org.clausecheck.formula.Expr;
import org.clausecheck.formula.FormulaException;
import org.clausecheck.formula.Grid;
import org.clausecheck.formula.Parser;
import org.clausecheck.formula.Rows;
import org.clausecheck.formula.Variable;
import org.clausecheck.formula.Vocabulary;

/**
 * Reads the ways in which a table file gives a value: a formula, banded {@code rows}, {@code
 * values} by a word, or {@code points} to interpolate between.
 */
final class Formulas {
  /** The keys that give a value. */
  static final String KEYS = "value rows by values points";

  private final Vocabulary vocabulary;

  Formulas(Vocabulary vocabulary) {
    this.vocabulary = vocabulary;
  }

  static boolean givesValue(Node.Mapping entry) {
    return entry.has("value") || entry.has("rows") || entry.has("by");
  }

  /** Runs a step on a node's text, and blames the node for a formula that cannot be read. */
  static <T> T at(Node node, Function<String, T> step) {
    try {
      return step.apply(node.text());
    } catch (FormulaException unreadable) {
      throw new BadDocument(
          node.place(), Words.quote(node.text()) + ": " + unreadable.getMessage());
    }
  }

  Expr condition(Node node) {
    return at(node, text -> Parser.condition(UnitLiterals.plain(text, vocabulary), vocabulary));
  }

  /** The value that a scalar, or a mapping with one of the {@link #KEYS}, gives its target. */
  Expr value(Symbol target, Node node) {
    if (!(node instanceof Node.Mapping entry)) {
      return inRange(
          target,
          at(
              node,
              text ->
                  Parser.valueOf(target, UnitLiterals.plain(text, target, vocabulary), vocabulary)),
          node);
    }
    if (Stream.of("value", "rows", "values", "points").filter(entry::has).count() != 1) {
      throw new BadDocument(
          node.place(), target.name() + " needs exactly one of value, rows, values or points");
    }
    if (entry.has("value")) {
      return value(target, entry.get("value"));
    }
    return entry.has("rows")
        ? rows(target, entry)
        : entry.has("values") ? byWord(target, entry) : grid(target, entry);
  }

  private Expr nested(Symbol target, Node node) {
    return value(target, node instanceof Node.Mapping entry ? entry.only(KEYS) : node);
  }

  private static Expr inRange(Symbol target, Expr formula, Node node) {
    double number =
        formula instanceof Expr.Literal literal
            ? literal.number()
            : formula instanceof Expr.Negation minus
                    && minus.operand() instanceof Expr.Literal literal
                ? -literal.number()
                : Double.NaN;
    Range range = target.meaning().range();
    if (target.role() == Symbol.Role.PARAMETER
        && !Double.isNaN(number)
        && !range.contains(number)) {
      throw new BadDocument(
          node.place(),
          "%s = %s is outside its range of %s"
              .formatted(target.name(), target.show(number), range.show(target.unit())));
    }
    return formula;
  }

  private Expr rows(Symbol target, Node.Mapping entry) {
    List<Rows.Row> rows = new ArrayList<>();
    for (Node item : entry.list("rows")) {
      Node.Mapping row = item.mapping().only("when refuse because " + KEYS);
      if (!rows.isEmpty() && rows.get(rows.size() - 1).when() == null) {
        throw new BadDocument(
            row.place(), "this row is never reached: the one before it has no 'when'");
      }
      Expr when = row.find("when").map(this::condition).orElse(null);
      rows.add(
          row.has("refuse")
              ? new Rows.Row(
                  when,
                  Expr.Literal.of(Double.NaN),
                  new Rows.Outside(row.get("refuse").text(), row.get("because").text()))
              : new Rows.Row(when, value(target, row), null));
    }
    if (!Coverage.isComplete(rows)) {
      throw new BadDocument(
          entry.get("rows").place(),
          "the rows of " + target.name() + " leave a gap: end them with a row that has no 'when'");
    }
    return new Rows(List.copyOf(rows));
  }

  private Expr byWord(Symbol target, Node.Mapping entry) {
    Variable key = at(entry.get("by"), vocabulary::variable);
    Map<String, Node> values = entry.section("values");
    if (values.isEmpty() || !values.keySet().containsAll(key.words())) {
      throw new BadDocument(
          entry.place(),
          "the values of %s leave a gap: %s is one of %s"
              .formatted(target.name(), key.name(), String.join(", ", key.words())));
    }
    List<Rows.Row> rows = new ArrayList<>();
    values.forEach(
        (word, value) ->
            rows.add(
                new Rows.Row(
                    condition(new Node.Scalar(key.name() + " == '" + word + "'", value.place())),
                    nested(target, value),
                    null)));
    return new Rows(List.copyOf(rows));
  }

  private Expr grid(Symbol target, Node.Mapping entry) {
    Node by = entry.get("by");
    List<Node> arguments = by instanceof Node.Sequence ? by.items() : List.of(by);
    return grid(target, arguments, entry.get("points").mapping());
  }

  private Expr grid(Symbol target, List<Node> arguments, Node.Mapping table) {
    if (arguments.isEmpty() || table.entries().size() < 2) {
      throw new BadDocument(table.place(), "a table needs an argument and at least two points");
    }
    List<Grid.Point> points = new ArrayList<>();
    table
        .entries()
        .forEach(
            (key, value) -> {
              double at =
                  new Node.Scalar(UnitLiterals.plain(key, vocabulary), value.place()).number();
              if (!points.isEmpty() && at <= points.get(points.size() - 1).at()) {
                throw new BadDocument(value.place(), "the points of a table must rise");
              }
              points.add(
                  new Grid.Point(
                      at,
                      arguments.size() > 1
                          ? grid(target, arguments.subList(1, arguments.size()), value.mapping())
                          : nested(target, value)));
            });
    Expr argument = at(arguments.get(0), text -> Parser.number(text, vocabulary));
    String field = variables(argument).map(Variable::name).findFirst().orElse(target.name());
    return new Grid(argument, List.copyOf(points), field, target.name());
  }

  private static Stream<Variable> variables(Expr formula) {
    return formula instanceof Expr.Name name
        ? Stream.of(name.variable())
        : formula.parts().stream().flatMap(Formulas::variables);
  }
}
