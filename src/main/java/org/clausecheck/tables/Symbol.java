package org.clausecheck.tables;

import java.util.List;
import java.util.stream.Stream;
import org.clausecheck.formula.Expr;
import org.clausecheck.formula.Variable;

/** A quantity of one member type. Its name is the same in input, formulas and results. */
public final class Symbol implements Variable {
  /** Where a symbol's value comes from. It is always exactly one of these. */
  public enum Role {
    /** The member's input, or its default. */
    FIELD,
    /** A load case's input, or its default. */
    ACTION,
    /** The annex. */
    PARAMETER,
    /** A table that no annex changes, or else a rule. */
    COMPUTED
  }

  /**
   * What a symbol stands for.
   *
   * @param ask the input to ask for when the value is unknown; empty to ask for what it rests on
   * @param unsafeSign 1 if too high a figure flatters a member, -1 if too low a one does, else 0
   * @param auxiliary whether it is left out of the working when nothing that is reported reads it
   */
  public record Meaning(
      String text,
      Unit unit,
      Range range,
      Citation citation,
      String ask,
      int unsafeSign,
      boolean auxiliary) {}

  private final String name;
  private final int slot;
  private final Role role;
  private final Sort sort;
  private final List<String> words;
  private final long variationBit;
  private final Meaning meaning;
  private final boolean quiet;

  Symbol(
      String name,
      int slot,
      Role role,
      Sort sort,
      List<String> words,
      long variationBit,
      Meaning meaning,
      boolean quiet) {
    this.quiet = quiet;
    this.name = name;
    this.slot = slot;
    this.role = role;
    this.sort = sort;
    this.words = words;
    this.variationBit = variationBit;
    this.meaning = meaning;
  }

  /** Every symbol that a formula names, as often as it does. */
  public static Stream<Symbol> namedIn(Expr formula) {
    return formula instanceof Expr.Name name
        ? Stream.of((Symbol) name.variable())
        : formula.parts().stream().flatMap(Symbol::namedIn);
  }

  /** A number that is only reported, and that no formula can read. */
  public static Symbol standalone(String name, String meaning, Unit unit) {
    return new Symbol(
        name,
        -1,
        Role.COMPUTED,
        Sort.NUMBER,
        List.of(),
        0,
        new Meaning(meaning, unit, Range.ANY, new Citation("", ""), "", 0, false),
        false);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public int slot() {
    return slot;
  }

  @Override
  public Sort sort() {
    return sort;
  }

  @Override
  public List<String> words() {
    return words;
  }

  @Override
  public long variationBit() {
    return variationBit;
  }

  public Role role() {
    return role;
  }

  public Meaning meaning() {
    return meaning;
  }

  /** Whether it only steers the rules, so that the working leaves it out. */
  public boolean isQuiet() {
    return quiet;
  }

  public Unit unit() {
    return meaning.unit();
  }

  public boolean isInput() {
    return role == Role.FIELD || role == Role.ACTION;
  }

  /** A value of this symbol as text, with its unit. */
  public String show(double value) {
    if (Double.isNaN(value)) {
      return "?";
    }
    return switch (sort) {
      case FLAG -> String.valueOf(value == 1);
      case WORD -> words.get((int) value);
      case NUMBER, LIST -> unit().show(value);
    };
  }

  @Override
  public String toString() {
    return name;
  }
}
