package org.clausecheck.input.values;

import java.util.function.Supplier;

/** A value as it was typed, with what its surroundings say about it; or why it has none. */
public final class Typed {
  private final String text;
  private final String unit;
  private final Supplier<Decimals> decimals;
  private final boolean refused;

  /**
   * A value in its surroundings.
   *
   * @param unit the unit in its column's header; may be empty
   * @param decimals asked only for a number that could be read in two ways
   */
  public Typed(String text, String unit, Supplier<Decimals> decimals) {
    this(text, unit, decimals, false);
  }

  private Typed(String text, String unit, Supplier<Decimals> decimals, boolean refused) {
    this.text = text;
    this.unit = unit;
    this.decimals = decimals;
    this.refused = refused;
  }

  public static Typed plain(String text) {
    return new Typed(text, "", () -> Decimals.POINT_ASSUMED);
  }

  /** A value that throws its cause at whoever reads it. */
  public static Typed refused(String cause) {
    return new Typed(cause, "", () -> Decimals.UNKNOWN, true);
  }

  String text() {
    if (refused) {
      throw new BadValue(text);
    }
    return text;
  }

  String unit() {
    return unit;
  }

  Decimals decimals() {
    return decimals.get();
  }

  Typed withText(String other) {
    return new Typed(other, unit, decimals);
  }
}
