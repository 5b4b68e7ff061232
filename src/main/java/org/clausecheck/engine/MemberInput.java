package org.clausecheck.engine;

import java.util.List;
import java.util.Map;
import org.clausecheck.result.InputError;
import org.clausecheck.tables.MemberType;
import org.clausecheck.tables.Symbol;

/**
 * A member's own fields, read into N and mm.
 *
 * @param claims the designer's own figures for the governing case
 * @param errors what the reader refused; the engine adds the contradictions
 * @param notes how the reader understood what could be read in two ways
 * @param place where the member starts in its file
 */
public record MemberInput(
    String id,
    MemberType type,
    Map<Symbol, Entry> entries,
    Map<Symbol, Double> claims,
    List<InputError> errors,
    List<String> notes,
    String place) {

  /**
   * One field as it was given.
   *
   * @param value NaN if it was refused, is a list, or is to be derived from its parts
   */
  public record Entry(double value, List<Double> items, String typed, boolean refused) {
    /** Given, but unusable. No default stands in for it, and no further error is drawn from it. */
    public static final Entry REFUSED = new Entry(Double.NaN, List.of(), "", true);

    public static Entry of(double value, String typed) {
      return new Entry(value, List.of(), typed, false);
    }
  }
}
