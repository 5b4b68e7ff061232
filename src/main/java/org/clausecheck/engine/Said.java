package org.clausecheck.engine;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.clausecheck.rulebook.Ruling;
import org.clausecheck.rulebook.Statement;

/** What the rules have said about a member, or about the load case in hand. */
final class Said {
  final List<Ruling> rulings = new ArrayList<>();
  final List<Statement.Remark> remarks = new ArrayList<>();

  /** The checks that were spoken of. */
  final BitSet checks = new BitSet();

  /** The inputs for want of which a rule's condition could not be decided. */
  final Set<String> wanting = new LinkedHashSet<>();

  void take(Ruling ruling) {
    rulings.add(ruling);
    checks.set(ruling.check().index());
  }

  void clear() {
    rulings.clear();
    remarks.clear();
    checks.clear();
    wanting.clear();
  }
}
