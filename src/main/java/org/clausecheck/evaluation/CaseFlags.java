package org.clausecheck.evaluation;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.clausecheck.formula.Expr;
import org.clausecheck.formula.Operator;
import org.clausecheck.formula.Variable;
import org.clausecheck.member.CaseInput;
import org.clausecheck.member.MemberInput;
import org.clausecheck.tables.Symbol;

/** Finds the flags that say whether something is so in any of a member's load cases. */
public final class CaseFlags {
  private final Procedure procedure;
  private final MemberInput member;
  private final Map<Symbol, Expr> open;
  private final Set<Symbol> set = new HashSet<>();

  /** A flag that the member already has set, from more cases than will come now, stays set. */
  public CaseFlags(Procedure procedure, MemberInput member) {
    this.procedure = procedure;
    this.member = member;
    this.open = new HashMap<>(member.type().inAnyCase());
    open.keySet().stream()
        .filter(
            flag ->
                member.entries().containsKey(flag)
                    && requireNonNull(member.entries().get(flag)).value() == 1)
        .forEach(set::add);
    open.keySet().removeAll(set);
  }

  /** Looks at further cases. True once no case that is still to come could change a flag. */
  public boolean settles(List<CaseInput> cases) {
    Map<Long, Evaluator> evaluators = new HashMap<>();
    for (int i = 0; i < cases.size() && !open.isEmpty(); i++) {
      CaseInput loadCase = cases.get(i);
      Evaluator evaluator =
          evaluators.computeIfAbsent(
              procedure.kind(loadCase),
              kind -> new Evaluator(procedure, member, loadCase, new BitSet()));
      evaluator.begin(loadCase);
      open.entrySet().removeIf(flag -> settles(flag.getKey(), flag.getValue(), evaluator));
    }
    return open.isEmpty();
  }

  private boolean settles(Symbol flag, Expr condition, Evaluator evaluator) {
    double holds = condition.value(evaluator);
    if (holds == 1) {
      set.add(flag);
    }
    Expr guard = condition;
    while (guard instanceof Expr.Binary both && both.operator() == Operator.AND) {
      guard = both.left();
    }
    return holds == 1 || (guard.value(evaluator) == 0 && !variesByCase(guard, evaluator));
  }

  /** Cases differ in their situation and in which actions they give, as well as in values. */
  private boolean variesByCase(Expr formula, Evaluator evaluator) {
    Variable named =
        formula instanceof Expr.Name name
            ? name.variable()
            : formula instanceof Expr.Given given ? given.variable() : null;
    if (named == null) {
      return formula.parts().stream().anyMatch(part -> variesByCase(part, evaluator));
    }
    Expr definition = formula instanceof Expr.Name ? evaluator.definition(named) : null;
    return ((Symbol) named).role() == Symbol.Role.ACTION
        || (definition != null && variesByCase(definition, evaluator));
  }

  /** The member with its flags, as the cases so far have them. */
  public MemberInput member() {
    if (member.type().inAnyCase().isEmpty()) {
      return member;
    }
    Map<Symbol, MemberInput.Entry> entries = new HashMap<>(member.entries());
    member
        .type()
        .inAnyCase()
        .keySet()
        .forEach(flag -> entries.put(flag, MemberInput.Entry.of(set.contains(flag) ? 1 : 0, "")));
    return member.with(entries);
  }
}
