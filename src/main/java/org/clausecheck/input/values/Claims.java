package org.clausecheck.input.values;

import java.util.List;
import java.util.Map;
import org.clausecheck.document.Words;
import org.clausecheck.formula.Variable;
import org.clausecheck.tables.MemberType;
import org.clausecheck.tables.Symbol;

/** Reads a designer's own figure for a symbol. */
public final class Claims {
  public static final String KEY = "claims";

  private Claims() {}

  /** Whether a key is of the form {@code claims.V_Rd_c}. */
  public static boolean isClaim(String key) {
    return key.regionMatches(true, 0, KEY + ".", 0, KEY.length() + 1);
  }

  static void put(Map<Symbol, Double> claims, MemberType type, String key, Typed typed) {
    String name = key.substring(KEY.length() + 1);
    List<Symbol> numbers =
        type.symbols().all().stream()
            .filter(symbol -> symbol.sort() == Variable.Sort.NUMBER)
            .toList();
    Symbol symbol =
        type.symbols()
            .find(name)
            .filter(numbers::contains)
            .orElseThrow(
                () ->
                    new BadValue(
                        Words.unknown(
                            "symbol", name, numbers.stream().map(Symbol::name).toList())));
    claims.put(symbol, Quantities.read(typed, symbol.unit()));
  }
}
