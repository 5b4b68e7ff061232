package org.clausecheck.input.values;

import java.util.function.Supplier;

/**
 * A value as it was typed, with what its surroundings say about it.
 *
 * @param unit the unit in its column's header; may be empty
 * @param decimals asked only for a number that could be read in two ways
 */
public record Typed(String text, String unit, Supplier<Decimals> decimals) {
  public static Typed plain(String text) {
    return new Typed(text, "", () -> Decimals.POINT_ASSUMED);
  }

  Typed withText(String other) {
    return new Typed(other, unit, decimals);
  }
}
