package org.clausecheck.tables;

import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.clausecheck.document.Node;

/**
 * A change of one input that may mend a failed member.
 *
 * @param along the inputs that move by as much
 * @param repeated a list that grows to as many items as the changed value says, by repeating its
 *     last
 */
public record Change(Symbol symbol, List<Symbol> along, List<Symbol> repeated, Node.Mapping entry) {
  private static final int MOST_STEPS = 64;

  static Change of(Node.Mapping entry, Symbols symbols) {
    entry.only("types change step sizes least most with repeat say bars same_number").get("say");
    Function<Node, Symbol> named = node -> Formulas.at(node, symbols::variable);
    return new Change(
        named.apply(entry.get("change")),
        entry.list("with").stream().map(named).toList(),
        entry.find("repeat").map(named).stream().toList(),
        entry);
  }

  /** The values to try, from the least change to the greatest. */
  public double[] ladder(double present) {
    if (!entry.has("step")) {
      DoubleStream sizes =
          entry.has("sizes")
              ? entry.list("sizes").stream().mapToDouble(Node::number)
              : IntStream.range(0, symbol.words().size()).asDoubleStream();
      return sizes.filter(size -> size > present).toArray();
    }
    double step = entry.get("step").number();
    double first = Math.floor(present / step + 1e-9) + 1;
    Range range =
        new Range(
            entry.find("least").map(Node::number).orElse(Double.MIN_VALUE),
            entry.find("most").map(Node::number).orElse(Double.MAX_VALUE / 2),
            false);
    return IntStream.range(0, MOST_STEPS)
        .mapToDouble(i -> (first + i) * step)
        .filter(value -> range.contains(value) && symbol.meaning().range().contains(value))
        .toArray();
  }

  /** The diameters to try, where the steel is given as bars; none if it goes by area alone. */
  public List<Double> diameters() {
    return entry.list("bars").stream().map(Node::number).toList();
  }

  /** Whether the number of bars must stay, as where other fields place them. */
  public boolean keepsNumber() {
    return entry.flag("same_number");
  }

  /** The change in words. */
  public String say(String value) {
    return entry.get("say").text().replace("{}", value);
  }
}
