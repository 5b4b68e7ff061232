package org.clausecheck.tables;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.clausecheck.document.Node;
import org.clausecheck.formula.Expr;
import org.clausecheck.formula.Parser;

/**
 * Reinforcement that a failed member lacks altogether, with the values to try for each of its
 * fields.
 *
 * @param choices for each field, numbers or formulas
 */
public record Layout(Symbol group, Map<Symbol, List<Expr>> choices, String say) {
  static Layout of(Node.Mapping entry, Symbols symbols) {
    entry.only("types add try say");
    String group = entry.get("add").text();
    Map<Symbol, List<Expr>> choices = new LinkedHashMap<>();
    entry
        .section("try")
        .forEach(
            (field, values) ->
                choices.put(
                    Formulas.at(
                        new Node.Scalar(group + "." + field, values.place()), symbols::variable),
                    values.items().stream()
                        .map(value -> Formulas.at(value, text -> Parser.number(text, symbols)))
                        .toList()));
    return new Layout(
        Formulas.at(entry.get("add"), symbols::variable), choices, entry.get("say").text());
  }
}
