package org.clausecheck.evaluation;

import java.util.HashMap;
import java.util.Map;
import org.clausecheck.formula.Variable;
import org.clausecheck.member.CaseInput;
import org.clausecheck.member.MemberInput;
import org.clausecheck.tables.MemberType;
import org.clausecheck.tables.Symbol;
import org.clausecheck.tables.Symbols;
import org.jspecify.annotations.Nullable;

/**
 * What the user gave, by slot: a member's fields, and the actions that its cases of one kind have.
 */
final class GivenInputs {
  private static final double[] NO_ITEMS = {};

  private final MemberInput.@Nullable Entry[] entries;
  private final int[] actionIndex;
  private final Map<Variable, double[]> lists = new HashMap<>();

  GivenInputs(Procedure procedure, MemberInput member, CaseInput first) {
    this.entries = new MemberInput.Entry[procedure.slots()];
    this.actionIndex = procedure.actionIndexes(first);
    first.seen(member).entries().forEach(this::put);
    // These are found out, though the member carries them.
    procedure.type().inAnyCase().keySet().forEach(flag -> entries[flag.slot()] = null);
    Symbols symbols = procedure.type().symbols();
    Symbol type = symbols.variable(MemberType.TYPE);
    put(type, MemberInput.Entry.of(type.words().indexOf(member.type().verifiedAs()), ""));
    double situation = procedure.situation(first);
    if (!Double.isNaN(situation)) {
      put(
          symbols.variable(MemberType.SITUATION),
          situation == CaseInput.REFUSED
              ? MemberInput.Entry.REFUSED
              : MemberInput.Entry.of(situation, ""));
    }
  }

  void put(Symbol symbol, MemberInput.Entry entry) {
    entries[symbol.slot()] = entry;
  }

  MemberInput.@Nullable Entry entry(int slot) {
    return entries[slot];
  }

  boolean isAction(int slot) {
    return actionIndex[slot] >= 0;
  }

  boolean has(int slot) {
    return entries[slot] != null || isAction(slot);
  }

  /** The value that the user gave, NaN for none, or {@link CaseInput#REFUSED}. */
  double value(int slot, CaseInput loadCase) {
    MemberInput.Entry entry = entries[slot];
    return isAction(slot)
        ? loadCase.given(actionIndex[slot])
        : entry == null ? Double.NaN : entry.refused() ? CaseInput.REFUSED : entry.value();
  }

  double[] items(Variable list) {
    MemberInput.Entry entry = entries[list.slot()];
    return entry == null
        ? NO_ITEMS
        : lists.computeIfAbsent(
            list, key -> entry.items().stream().mapToDouble(Double::doubleValue).toArray());
  }
}
