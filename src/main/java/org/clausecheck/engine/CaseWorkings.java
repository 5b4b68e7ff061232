package org.clausecheck.engine;

import java.util.AbstractList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clausecheck.evaluation.Evaluator;
import org.clausecheck.evaluation.EvaluatorProbe;
import org.clausecheck.evaluation.Procedure;
import org.clausecheck.formula.Expr;
import org.clausecheck.formula.OutOfTable;
import org.clausecheck.formula.Search;
import org.clausecheck.formula.Working;
import org.clausecheck.member.CaseInput;
import org.clausecheck.member.MemberInput;
import org.clausecheck.result.CaseResult;
import org.clausecheck.result.Footing;
import org.clausecheck.result.Value;
import org.clausecheck.tables.Definition;
import org.clausecheck.tables.MemberType;
import org.clausecheck.tables.Symbol;

/**
 * The working of a member's load cases. A case is worked again when it is asked for, this time
 * writing down every value, so a report of any length holds one working at a time.
 */
public final class CaseWorkings extends AbstractList<CaseResult> {
  private final Procedure procedure;
  private final RuleBase rules;
  private final MemberInput member;
  private final List<CaseInput> cases;

  CaseWorkings(Procedure procedure, RuleBase rules, MemberInput member, List<CaseInput> cases) {
    this.procedure = procedure;
    this.rules = rules;
    this.member = member;
    this.cases = cases;
  }

  @Override
  public int size() {
    return cases.size();
  }

  @Override
  public CaseResult get(int index) {
    CaseResult atWorse = work(cases.get(index), false);
    // The working of a failure must lead to the figure that fails.
    return atWorse.checks().stream().anyMatch(check -> check.footing() == Footing.BETTER_BOUND)
        ? work(cases.get(index), true)
        : atWorse;
  }

  /** The working of the case with this id, without that of any other. */
  public Optional<CaseResult> find(String id) {
    return IntStream.range(0, size())
        .filter(i -> cases.get(i).id().equals(id))
        .mapToObj(this::get)
        .findFirst();
  }

  private CaseResult work(CaseInput loadCase, boolean atBetterBounds) {
    Evaluator evaluator = new Evaluator(procedure, member, loadCase, new BitSet());
    if (atBetterBounds) {
      evaluator.startAtBetterBounds();
    }
    Tally tally = new Tally(procedure.provisions().checks().size(), member.place(), true);
    Set<Symbol> settled = new LinkedHashSet<>();
    evaluator.witness(settled::add);
    rules.lend(
        session -> new RuleRun(procedure, evaluator, tally, loadCase).work(loadCase, session));

    List<Symbol> symbols = procedure.provisions().symbols().all();
    Map<String, Value> values = new LinkedHashMap<>();
    for (Symbol symbol : symbols) {
      Definition source = evaluator.source(symbol);
      if (source == null && evaluator.given(symbol)) {
        input(symbol, evaluator).ifPresent(value -> values.put(symbol.name(), value));
      } else if (source != null
          && (source.basis() == Definition.Basis.RULE
              || source.basis() == Definition.Basis.ANALYSIS)
          && !symbol.meaning().auxiliary()) {
        settleIfPossible(symbol, evaluator);
      }
    }

    Set<Symbol> inUse = Set.copyOf(settled);
    symbols.stream()
        .filter(inUse::contains)
        .forEach(symbol -> add(symbol, evaluator, inUse, new HashSet<>(), values));
    return new CaseResult(
        loadCase.id(),
        Collections.unmodifiableMap(values),
        tally.checks(),
        new EvaluatorProbe(evaluator, procedure.provisions().symbols()));
  }

  /**
   * A rule's value is reported even if no check reads it; but asking for it must not refuse the
   * member.
   */
  private static void settleIfPossible(Symbol symbol, Evaluator evaluator) {
    try {
      evaluator.read(symbol);
    } catch (OutOfTable outside) {
      evaluator.takeTouched();
    }
  }

  /**
   * Adds a value after those that its formula names, so that the working reads from the top down.
   */
  private static void add(
      Symbol symbol,
      Evaluator evaluator,
      Set<Symbol> inUse,
      Set<Symbol> met,
      Map<String, Value> values) {
    Definition source = evaluator.source(symbol);
    if (source == null
        || !inUse.contains(symbol)
        || values.containsKey(symbol.name())
        || !met.add(symbol)
        || Double.isNaN(evaluator.read(symbol))) {
      return;
    }
    Working working = Working.of(source.formula(), evaluator, symbol.unit().size());
    Expr formula = working.formula();
    (formula instanceof Search search
            ? Stream.of(search.from(), search.to())
            : Stream.of(source.formula()))
        .flatMap(CaseWorkings::named)
        .forEach(earlier -> add(earlier, evaluator, inUse, met, values));
    if (!symbol.isQuiet()) {
      values.put(
          symbol.name(), new Value(symbol, evaluator.read(symbol), List.of(), "", source, working));
    }
  }

  private static Stream<Symbol> named(Expr formula) {
    return formula instanceof Expr.Name name
        ? Stream.of((Symbol) name.variable())
        : formula instanceof Expr.At at
            ? named(at.trial())
            : formula.parts().stream().flatMap(CaseWorkings::named);
  }

  private static Optional<Value> input(Symbol symbol, Evaluator evaluator) {
    MemberInput.Entry entry = evaluator.entry(symbol);
    List<Double> items = entry == null ? List.of() : entry.items();
    double value = evaluator.read(symbol);
    boolean shown =
        !symbol.name().equals(MemberType.TYPE)
            && symbol.isInput()
            && (!Double.isNaN(value) || items.stream().anyMatch(Double::isFinite));
    return shown
        ? Optional.of(
            new Value(symbol, value, items, entry == null ? "" : entry.typed(), null, null))
        : Optional.empty();
  }
}
