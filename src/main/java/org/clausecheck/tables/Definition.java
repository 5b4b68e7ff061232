package org.clausecheck.tables;

import org.clausecheck.document.Place;
import org.clausecheck.formula.Expr;
import org.jspecify.annotations.Nullable;

/**
 * The formula that gives a symbol its value, and where it stands.
 *
 * @param origin for an annex value, who says so
 */
public record Definition(
    Expr formula, Basis basis, Citation citation, Place place, @Nullable Origin origin) {

  /** A flag that the engine has found out. */
  public static Definition found(Symbol flag, boolean set) {
    return new Definition(
        Expr.Word.flag(set),
        Basis.ANALYSIS,
        flag.meaning().citation(),
        Place.whole(flag.name()),
        null);
  }

  /** What sort of thing defines the symbol. */
  public enum Basis {
    /** Stands in for an input that was left out. The result lists it. */
    DEFAULT,
    /** Follows from other inputs. If the input is given as well, the two must agree. */
    DERIVED,
    /** Combined from characteristic actions, or found by analysis. */
    ANALYSIS,
    TABLE,
    ANNEX,
    RULE
  }
}
