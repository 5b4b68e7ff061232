package org.clausecheck.engine;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.clausecheck.formula.Expr;
import org.clausecheck.tables.Symbol;

/** Finds the flags that say whether something is so in any of a member's load cases. */
final class Survey {
  private final Procedure procedure;
  private final MemberInput member;
  private final Map<Symbol, Expr> open;
  private final Set<Symbol> set = new HashSet<>();

  /** A flag that the member already has set, from more cases than will come now, stays set. */
  Survey(Procedure procedure, MemberInput member) {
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
  boolean settles(List<CaseInput> cases) {
    Map<Long, Frame> frames = new HashMap<>();
    for (int i = 0; i < cases.size() && !open.isEmpty(); i++) {
      CaseInput loadCase = cases.get(i);
      Frame frame =
          frames.computeIfAbsent(
              procedure.kind(loadCase),
              kind -> new Frame(procedure, member, loadCase, new BitSet()));
      frame.begin(loadCase);
      open.entrySet().removeIf(flag -> settles(flag.getKey(), flag.getValue(), frame));
    }
    return open.isEmpty();
  }

  private boolean settles(Symbol flag, Expr condition, Frame frame) {
    frame.takeTouched();
    double holds = condition.value(frame);
    if (holds == 1) {
      set.add(flag);
    }
    return holds == 1 || (holds == 0 && (frame.takeTouched() & Frame.CASE) == 0);
  }

  /** The member with its flags, as the cases so far have them. */
  MemberInput member() {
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
