package org.clausecheck.studies;

import java.util.function.Supplier;
import org.clausecheck.member.MemberInput;
import org.clausecheck.tables.Symbol;
import org.clausecheck.tables.Unit;

/** A member with one change, and the remedy that it is if it mends the member. */
record Trial(MemberInput member, Symbol symbol, double value, Supplier<String> text) {
  /** Stands for the symbol of a remedy that only its text can tell. It has no value. */
  static final Symbol SEVERAL = Symbol.standalone("several", "Several fields together", Unit.NONE);
}
