package org.clausecheck.engine;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.clausecheck.formula.Expr;
import org.clausecheck.formula.OutOfTable;
import org.clausecheck.formula.Scope;
import org.clausecheck.formula.Variable;
import org.clausecheck.tables.Definition;
import org.clausecheck.tables.MemberType;
import org.clausecheck.tables.Range;
import org.clausecheck.tables.Symbol;
import org.clausecheck.tables.Symbols;
import org.jspecify.annotations.Nullable;

/**
 * The values of one member, for load cases that share a design situation and give the same actions.
 * A value is worked out when it is first read. Each remembers what it rests on, so one that no
 * action touches is kept for every load case, and one that no trial value touches is kept during a
 * search.
 */
final class Frame implements Scope {
  /** Rests on the load case. */
  static final long CASE = 1;

  /** Rests on an input that was not given. */
  static final long MISSING = 2;

  /** Rests on a symbol that no rule has defined, as yet. */
  static final long UNDEFINED = 4;

  private static final int ALL_CASES = -1;
  private static final int MOST_TRIALS = 200_000;
  private static final int MOST_HELD = 16;
  private static final double[] NO_ITEMS = {};

  private final Procedure procedure;
  private final MemberInput.@Nullable Entry[] entries;
  private final double[] values;
  private final long[] masks;
  private final int[] validIn;
  private final @Nullable Definition[] stated;
  private final int[] statedIn;
  private final Map<Variable, double[]> lists = new HashMap<>();
  private final BitSet used;
  private final int[] actionIndex;
  private final Variable[] held = new Variable[MOST_HELD];
  private final double[] heldAt = new double[MOST_HELD];
  private final long[] beforeHold = new long[2 * MOST_HELD];

  private CaseInput loadCase;
  private int caseNumber;
  private long touched;
  private int holds;
  private long heldBits;
  private int trials;
  private @Nullable Inquiry inquiry;
  private @Nullable Consumer<Symbol> witness;

  /** Why a value is unknown: the inputs that it needs, or else the formula that has no result. */
  record Inquiry(Set<String> needs, List<Symbol> culprits) {}

  /** Starts a frame, which marks in {@code used} the slots whose definitions it evaluates. */
  Frame(Procedure procedure, MemberInput member, CaseInput first, BitSet used) {
    int slots = procedure.slots();
    this.procedure = procedure;
    this.entries = new MemberInput.Entry[slots];
    this.values = new double[slots];
    this.masks = new long[slots];
    this.validIn = new int[slots];
    this.stated = new Definition[slots];
    this.statedIn = new int[slots];
    this.used = used;
    this.loadCase = first;
    this.actionIndex = procedure.actionIndexes(first);
    member.entries().forEach((symbol, entry) -> entries[symbol.slot()] = entry);
    Symbols symbols = procedure.type().symbols();
    Symbol type = symbols.variable(MemberType.TYPE);
    entries[type.slot()] =
        MemberInput.Entry.of(type.words().indexOf(member.type().verifiedAs()), "");
    double situation = procedure.situation(first);
    if (!Double.isNaN(situation)) {
      entries[symbols.variable(MemberType.SITUATION).slot()] =
          situation == CaseInput.REFUSED
              ? MemberInput.Entry.REFUSED
              : MemberInput.Entry.of(situation, "");
    }
  }

  /** Moves on to a load case, forgetting all that rested on the last. */
  void begin(CaseInput next) {
    loadCase = next;
    caseNumber++;
    trials = 0;
  }

  /** Takes a rule's formula, for this load case or for all. */
  void define(Symbol symbol, Definition definition, boolean allCases) {
    Definition earlier = stated(symbol.slot());
    if (earlier != null) {
      throw new RuleFault(
          "two rules define " + symbol + ": " + earlier.place() + " and " + definition.place());
    }
    stated[symbol.slot()] = definition;
    statedIn[symbol.slot()] = allCases ? ALL_CASES : caseNumber;
  }

  /** What the reads since the last call rested on. */
  long takeTouched() {
    long mask = touched;
    touched = 0;
    return mask;
  }

  /** Tells a witness of each value as it is settled, so after those that it rests on. */
  void witness(Consumer<Symbol> listener) {
    witness = listener;
  }

  /** Finds out why a formula has no value. */
  Inquiry inquire(Expr formula) {
    Inquiry started = new Inquiry(new LinkedHashSet<>(), new ArrayList<>());
    inquiry = started;
    try {
      formula.value(this);
    } finally {
      inquiry = null;
    }
    return started;
  }

  MemberInput.@Nullable Entry entry(Variable variable) {
    return entries[variable.slot()];
  }

  /** What gives a symbol its value here; none for an input that was given one. */
  @Nullable Definition source(Variable variable) {
    int slot = variable.slot();
    if (!Double.isNaN(input(slot))) {
      return null;
    }
    Definition derived = loadCase.definition(variable);
    Definition tabled = derived != null ? derived : procedure.tabled(slot);
    return tabled != null ? tabled : stated(slot);
  }

  @Override
  public double read(Variable variable) {
    if ((variable.variationBit() & heldBits) != 0) {
      touched |= variable.variationBit();
      int hold = holds - 1;
      while (!held[hold].equals(variable)) {
        hold--;
      }
      return heldAt[hold];
    }
    int slot = variable.slot();
    if ((validIn[slot] == ALL_CASES || validIn[slot] == caseNumber)
        && (masks[slot] & heldBits) == 0
        && (inquiry == null || !Double.isNaN(values[slot]))) {
      touched |= masks[slot];
      return values[slot];
    }
    return settle((Symbol) variable);
  }

  private double settle(Symbol symbol) {
    int slot = symbol.slot();
    long outer = touched;
    touched =
        actionIndex[slot] >= 0 || statedIn[slot] > 0 || loadCase.definition(symbol) != null
            ? CASE
            : 0;
    double value = symbol.sort() == Variable.Sort.LIST ? Double.NaN : input(slot);
    if (Double.isNaN(value) || value == CaseInput.REFUSED) {
      Definition definition = source(symbol);
      value = definition == null ? lacking(symbol) : evaluate(symbol, definition);
    }
    long mask = touched | symbol.variationBit();
    if ((mask & (heldBits | UNDEFINED)) == 0 && inquiry == null) {
      values[slot] = value;
      masks[slot] = mask;
      validIn[slot] = (mask & CASE) == 0 ? ALL_CASES : caseNumber;
      if (witness != null) {
        witness.accept(symbol);
      }
    }
    touched = outer | mask;
    return value;
  }

  private double evaluate(Symbol symbol, Definition definition) {
    if (inquiry != null) {
      return inquireInto(symbol, definition, inquiry);
    }
    double value = definition.formula().value(this);
    if (!Double.isNaN(value)) {
      used.set(symbol.slot());
      Range range = symbol.meaning().range();
      if (symbol.role() == Symbol.Role.PARAMETER && !range.contains(value)) {
        throw new OutOfTable(
            symbol.name(),
            "comes to %s by %s, outside its range of %s"
                .formatted(symbol.show(value), definition.place(), range.show(symbol.unit())));
      }
    }
    return value;
  }

  private double inquireInto(Symbol symbol, Definition definition, Inquiry outer) {
    String ask = symbol.meaning().ask();
    Inquiry inner = new Inquiry(new LinkedHashSet<>(), outer.culprits());
    inquiry = inner;
    double value = Double.NaN;
    try {
      value = definition.formula().value(this);
    } catch (OutOfTable outside) {
      // Only the inquiry reads this value, so no check rests on it yet.
      inner.needs().add(outside.field());
    }
    inquiry = outer;
    if (Double.isNaN(value)) {
      outer.needs().addAll(ask.isEmpty() || inner.needs().isEmpty() ? inner.needs() : List.of(ask));
      outer.culprits().add(symbol);
    }
    return value;
  }

  private double lacking(Symbol symbol) {
    touched |= symbol.isInput() ? MISSING : UNDEFINED;
    String ask = symbol.meaning().ask();
    if (inquiry != null && (symbol.isInput() || !ask.isEmpty())) {
      inquiry.needs().add(ask.isEmpty() ? symbol.name() : ask);
    }
    return Double.NaN;
  }

  /** The value that the user gave, NaN for none, or {@link CaseInput#REFUSED}. */
  private double input(int slot) {
    int action = actionIndex[slot];
    MemberInput.Entry entry = entries[slot];
    return action >= 0
        ? loadCase.given(action)
        : entry == null ? Double.NaN : entry.refused() ? CaseInput.REFUSED : entry.value();
  }

  private @Nullable Definition stated(int slot) {
    return statedIn[slot] == ALL_CASES || statedIn[slot] == caseNumber ? stated[slot] : null;
  }

  @Override
  public boolean given(Variable variable) {
    return entries[variable.slot()] != null || actionIndex[variable.slot()] >= 0;
  }

  @Override
  public double[] items(Variable variable) {
    MemberInput.Entry entry = entries[variable.slot()];
    return entry == null
        ? NO_ITEMS
        : lists.computeIfAbsent(
            variable, key -> entry.items().stream().mapToDouble(Double::doubleValue).toArray());
  }

  @Override
  public @Nullable Expr definition(Variable variable) {
    Definition definition = source(variable);
    return definition == null ? null : definition.formula();
  }

  @Override
  public void hold(Variable variable, double value) {
    if (holds == MOST_HELD || ++trials > MOST_TRIALS) {
      throw new RuleFault(
          "searches and sums over " + variable.name() + " lie too deep inside each other");
    }
    held[holds] = variable;
    heldAt[holds] = value;
    beforeHold[2 * holds] = heldBits;
    beforeHold[2 * holds + 1] = touched;
    holds++;
    heldBits |= variable.variationBit();
  }

  @Override
  public void release() {
    holds--;
    heldBits = beforeHold[2 * holds];
    touched = (touched & ~held[holds].variationBit()) | beforeHold[2 * holds + 1];
  }

  @Override
  public boolean exhaustive() {
    return inquiry != null;
  }
}
