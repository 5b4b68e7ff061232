package org.clausecheck.evaluation;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.clausecheck.tables.Symbol;

/** Why a value is unknown: the inputs that it needs, or else the formula that has no result. */
public record Inquiry(Set<String> needs, List<Symbol> culprits) {
  static Inquiry start() {
    return new Inquiry(new LinkedHashSet<>(), new ArrayList<>());
  }

  /** For the formula of one symbol, whose needs may yet give way to what it asks for. */
  Inquiry inner() {
    return new Inquiry(new LinkedHashSet<>(), culprits);
  }

  /** Takes a symbol whose formula has no value. */
  void blame(Symbol symbol, Inquiry inner) {
    String ask = symbol.meaning().ask();
    needs.addAll(ask.isEmpty() || inner.needs.isEmpty() ? inner.needs : List.of(ask));
    culprits.add(symbol);
  }

  /** Takes a symbol that has neither a value nor a formula. */
  void lack(Symbol symbol) {
    String ask = symbol.meaning().ask();
    if (symbol.isInput() || !ask.isEmpty()) {
      needs.add(ask.isEmpty() ? symbol.name() : ask);
    }
  }
}
