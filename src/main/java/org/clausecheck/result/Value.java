package org.clausecheck.result;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.clausecheck.document.Words;
import org.clausecheck.formula.Working;
import org.clausecheck.tables.Definition;
import org.clausecheck.tables.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * A quantity in a load case, and where it came from.
 *
 * @param value in N and mm; for a list, not a number
 * @param items of a list, in N and mm
 * @param entered for an input, the text as it was typed
 * @param definition for anything else, its formula and source
 */
public record Value(
    Symbol symbol,
    double value,
    List<Double> items,
    String entered,
    @Nullable Definition definition,
    @Nullable Working working) {

  /** The value with its unit. */
  public String show() {
    return items.isEmpty()
        ? symbol.show(value)
        : items.stream().map(symbol::show).collect(joining(", "));
  }

  /** {@code input}, or what sort of thing defines it. */
  public String basis() {
    return definition == null ? "input" : Words.spelling(definition.basis());
  }
}
