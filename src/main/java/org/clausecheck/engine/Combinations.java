package org.clausecheck.engine;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.clausecheck.document.Node;
import org.clausecheck.formula.OutOfTable;
import org.clausecheck.tables.Citation;
import org.clausecheck.tables.Field;

/**
 * Combines characteristic actions in every way that the catalogue lists. The factors are its
 * formulas.
 */
final class Combinations implements Derivation {
  static final String PERMANENT = "permanent";
  static final String VARIABLE = "variable";

  private static final String SEISMIC = "seismic";
  private static final int MOST_VARIABLE = 4;

  private final Loads loads;
  private final int variables;

  /**
   * One group of characteristic actions with its factor. {@code item} counts from 1 in a list, else
   * is 0.
   */
  private record Term(String label, String factor, String group, int item) {}

  Combinations(Loads loads) {
    this.loads = loads;
    this.variables = loads.items(VARIABLE).length;
    if (variables > MOST_VARIABLE) {
      throw new OutOfTable(VARIABLE, "may have " + MOST_VARIABLE + " actions at most");
    }
  }

  @Override
  public List<CaseInput> cases() {
    Field quake = loads.type().fields().get(SEISMIC);
    boolean hasQuake = quake != null && loads.member().entries().containsKey(quake.symbol());
    List<CaseInput> cases = new ArrayList<>();
    for (Node.Mapping rule : loads.type().combinations()) {
      if (hasQuake || !rule.has(SEISMIC)) {
        for (List<Term> permanent : alternatives(rule, PERMANENT)) {
          for (List<Term> variable : variableTerms(rule)) {
            for (List<Term> seismic : alternatives(rule, SEISMIC)) {
              cases.add(
                  combine(
                      rule,
                      Stream.of(permanent, variable, seismic).flatMap(List::stream).toList()));
            }
          }
        }
      }
    }
    return cases;
  }

  private static List<List<Term>> alternatives(Node.Mapping rule, String group) {
    return !rule.has(group)
        ? List.of(List.of())
        : rule.section(group).entrySet().stream()
            .map(factor -> List.of(new Term(factor.getKey(), factor.getValue().text(), group, 0)))
            .toList();
  }

  /** Each set of the variable actions, with each of its members leading in turn if one leads. */
  private List<List<Term>> variableTerms(Node.Mapping rule) {
    List<List<Term>> sets = new ArrayList<>(List.of(List.of()));
    for (long mask = 1; mask < 1L << variables; mask++) {
      List<Integer> present =
          BitSet.valueOf(new long[] {mask}).stream().map(bit -> bit + 1).boxed().toList();
      for (int leading : rule.has("leading") ? present : List.of(0)) {
        sets.add(
            present.stream()
                .map(
                    i ->
                        new Term(
                            (i == leading ? "Q" : "psi Q") + (variables > 1 ? i : ""),
                            rule.get(i == leading ? "leading" : "accompanying")
                                .text()
                                .replace("{i}", i.toString()),
                            VARIABLE,
                            i))
                .toList());
      }
    }
    return sets;
  }

  private CaseInput combine(Node.Mapping rule, List<Term> terms) {
    Loads.Draft draft =
        loads
            .draft(
                terms.stream()
                    .map(Term::label)
                    .collect(joining(" + "))
                    .replace("+ +", "+ ")
                    .replace("+ -", "- "))
            .situation(rule.get("situation").text());
    for (Field action : loads.type().actions()) {
      if (Stream.of(PERMANENT, VARIABLE, SEISMIC)
          .map(group -> group + "." + action.key())
          .anyMatch(key -> !Double.isNaN(loads.number(key)) || loads.items(key).length > 0)) {
        String sum =
            terms.stream()
                .flatMap(term -> product(term, action.key()).stream())
                .collect(joining(" + "))
                .replace("+ -", "- ");
        draft.formula(
            action.key(),
            sum.isEmpty() ? "0" : action.ignoresSign() ? "abs(" + sum + ")" : sum,
            new Citation(rule.get("standard").text(), rule.get("clause").text()));
      }
    }
    return draft.build(loads.member());
  }

  /** A term's share of an action, if it has one. */
  private Optional<String> product(Term term, String action) {
    String key = term.group() + "." + action;
    double[] items = loads.items(key);
    double share =
        term.item() == 0
            ? loads.number(key)
            : items.length == 0 ? Double.NaN : items[term.item() - 1];
    String factor =
        term.factor().matches("-?1") ? term.factor().replace("1", "") : term.factor() + " * ";
    return Double.isNaN(share)
        ? Optional.empty()
        : Optional.of(factor + key + (term.item() == 0 ? "" : "(" + term.item() + ")"));
  }
}
