package org.clausecheck.report.html;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.clausecheck.formula.Expr;
import org.clausecheck.formula.Rows;
import org.clausecheck.formula.Variable;
import org.clausecheck.rulebook.ParsedRules;
import org.clausecheck.rulebook.Ruling;
import org.clausecheck.rulebook.Statement;
import org.clausecheck.tables.Check;
import org.clausecheck.tables.Definition;
import org.clausecheck.tables.Provisions;
import org.clausecheck.tables.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * The rules of one check as mathematics: what they require, then how the quantities in that are
 * defined.
 */
public final class HtmlRules {
  private static final int DEPTH = 3;
  private static final int MOST_SYMBOLS = 24;

  /** A formula with the condition under which it holds, if it has one. */
  public record Branch(@Nullable Symbol symbol, Expr formula, @Nullable Expr when) {}

  /** A rule or a table, as far as it bears on the check. */
  public record Shown(
      String name, List<String> findings, List<Expr> conditions, List<Branch> branches) {}

  private HtmlRules() {}

  public static String of(Check check, ParsedRules rules, Provisions provisions) {
    List<Shown> shown = new ArrayList<>();
    for (ParsedRules.Listed rule : rules.listed()) {
      add(
          shown,
          rule,
          rule.statements().stream()
              .flatMap(
                  statement ->
                      statement instanceof Statement.Rulings some
                          ? some.rulings().stream()
                          : Stream.empty())
              .filter(ruling -> ruling.check().id().equals(check.id()))
              .map(Ruling::requirement)
              .filter(Objects::nonNull)
              .map(requirement -> new Branch(null, requirement, null)));
    }
    Set<Symbol> met = new HashSet<>();
    int done = 0;
    for (int depth = 0; depth < DEPTH; depth++) {
      List<Symbol> wanted =
          shown.subList(done, shown.size()).stream()
              .flatMap(one -> one.branches().stream())
              .flatMap(branch -> Symbol.namedIn(branch.formula()))
              .filter(
                  symbol ->
                      !symbol.isInput()
                          && symbol.sort() == Variable.Sort.NUMBER
                          && met.size() < MOST_SYMBOLS
                          && met.add(symbol))
              .toList();
      done = shown.size();
      for (ParsedRules.Listed rule : rules.listed()) {
        add(
            shown,
            rule,
            rule.statements().stream()
                .flatMap(
                    statement ->
                        statement instanceof Statement.Let let && wanted.contains(let.symbol())
                            ? branches(let.symbol(), let.definition())
                            : Stream.empty()));
      }
      for (Symbol symbol : wanted) {
        Definition tabled = provisions.definitions().get(symbol);
        if (tabled != null) {
          String kind = tabled.basis() == Definition.Basis.ANNEX ? ", as recommended" : "";
          shown.add(
              new Shown(
                  (tabled.citation().clause() + " " + symbol.meaning().text() + kind).strip(),
                  List.of(),
                  List.of(),
                  branches(symbol, tabled).toList()));
        }
      }
    }
    return Templates.SCREEN.named("rules").data("rules", shown).render();
  }

  private static void add(List<Shown> shown, ParsedRules.Listed rule, Stream<Branch> branches) {
    List<Branch> all = branches.toList();
    if (!all.isEmpty()) {
      shown.add(new Shown(rule.name(), rule.findings(), rule.conditions(), all));
    }
  }

  private static Stream<Branch> branches(Symbol symbol, Definition definition) {
    return definition.formula() instanceof Rows rows
        ? rows.rows().stream()
            .filter(row -> row.refusal() == null)
            .map(row -> new Branch(symbol, row.value(), row.when()))
        : Stream.of(new Branch(symbol, definition.formula(), null));
  }
}
