package org.clausecheck.loads;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.clausecheck.document.Node;
import org.clausecheck.formula.OutOfTable;
import org.clausecheck.member.CaseInput;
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
   * is 0. The share of a reversed action has the opposite sign.
   */
  private record Term(String label, String factor, String group, int item, List<String> reversed) {
    Term(String label, String factor, String group, int item) {
      this(label, factor, group, item, List.of());
    }
  }

  private record Combination(Node.Mapping rule, List<Term> terms) {}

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
    List<Combination> all = new ArrayList<>();
    for (Node.Mapping rule : loads.type().combinations()) {
      if (hasQuake || !rule.has(SEISMIC)) {
        for (List<Term> permanent : alternatives(rule, PERMANENT)) {
          for (List<Term> variable : variableTerms(rule)) {
            for (List<Term> seismic : seismicTerms(rule)) {
              all.add(
                  new Combination(
                      rule,
                      Stream.of(permanent, variable, seismic).flatMap(List::stream).toList()));
            }
          }
        }
      }
    }
    List<Field> actions = loads.type().actions().stream().filter(this::isGiven).toList();
    List<Field> reversing = actions.stream().filter(action -> reverses(action, all)).toList();
    return all.stream().map(one -> loadCase(one, actions, reversing)).toList();
  }

  private boolean isGiven(Field action) {
    return Stream.of(PERMANENT, VARIABLE, SEISMIC)
        .map(group -> group + "." + action.key())
        .anyMatch(key -> !Double.isNaN(loads.number(key)) || loads.items(key).length > 0);
  }

  /** Whether an action has one sign in some combinations and the other in others. */
  private boolean reverses(Field action, List<Combination> all) {
    DoubleSummaryStatistics values =
        all.stream().mapToDouble(one -> loads.value(sum(one, action))).summaryStatistics();
    if (Double.isNaN(values.getSum())) {
      throw new OutOfTable(
          VARIABLE + ".category", "is missing: an action that accompanies another needs it");
    }
    return values.getMin() < 0 && values.getMax() > 0;
  }

  /**
   * A response spectrum gives no signs, so each seismic effect takes both, whatever the others
   * take.
   */
  private List<List<Term>> seismicTerms(Node.Mapping rule) {
    List<List<Term>> alternatives = new ArrayList<>(alternatives(rule, SEISMIC));
    List<String> effects =
        loads.type().actions().stream()
            .map(Field::key)
            .filter(key -> rule.has(SEISMIC) && Math.abs(loads.number(SEISMIC + "." + key)) > 0)
            .skip(1)
            .toList();
    for (String effect : effects) {
      for (List<Term> alternative : List.copyOf(alternatives)) {
        Term term = alternative.get(0);
        alternatives.add(
            List.of(
                new Term(
                    term.label() + ", " + effect + " reversed",
                    term.factor(),
                    SEISMIC,
                    0,
                    Stream.concat(term.reversed().stream(), Stream.of(effect)).toList())));
      }
    }
    return alternatives;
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

  private CaseInput loadCase(Combination combination, List<Field> actions, List<Field> reversing) {
    Node.Mapping rule = combination.rule();
    Loads.Draft draft =
        loads
            .draft(
                combination.terms().stream()
                    .map(Term::label)
                    .collect(joining(" + "))
                    .replace("+ +", "+ ")
                    .replace("+ -", "- "))
            .situation(rule.get("situation").text());
    for (Field action : actions) {
      String sum = sum(combination, action);
      draft.formula(
          action.key(),
          action.ignoresSign() ? "abs(" + sum + ")" : sum,
          new Citation(rule.get("standard").text(), rule.get("clause").text()));
      String flag = action.key() + "_reverses";
      if (loads.type().symbols().find(flag).isPresent()) {
        draft.number(flag, reversing.contains(action) ? 1 : 0);
      }
    }
    return draft.build(loads.member());
  }

  private String sum(Combination combination, Field action) {
    String sum =
        combination.terms().stream()
            .flatMap(term -> product(term, action.key()).stream())
            .collect(joining(" + "))
            .replace("+ -", "- ");
    return sum.isEmpty() ? "0" : sum;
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
    if (term.reversed().contains(action)) {
      factor = factor.startsWith("-") ? factor.substring(1) : "-" + factor;
    }
    return Double.isNaN(share)
        ? Optional.empty()
        : Optional.of(factor + key + (term.item() == 0 ? "" : "(" + term.item() + ")"));
  }
}
