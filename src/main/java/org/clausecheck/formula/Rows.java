package org.clausecheck.formula;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A banded table, or {@code if(...)}: the first row whose condition holds gives the value. */
public record Rows(List<Row> rows) implements Expr {

  /**
   * One band.
   *
   * @param when its condition; a last row may have none
   * @param refusal if present, the band lies outside the table and has no value
   */
  public record Row(@Nullable Expr when, Expr value, @Nullable Outside refusal) {
    /** Its value, where it is the row in force. */
    public double valueIn(Scope scope) {
      if (refusal != null) {
        throw new OutOfTable(refusal.field(), refusal.because());
      }
      return value.value(scope);
    }
  }

  /** Why a band has no value, and the field to blame. */
  public record Outside(String field, String because) {}

  /** The row in force; none if a condition before it is unknown, or if no row holds. */
  public @Nullable Row chosen(Scope scope) {
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      Expr when = row.when();
      double holds = when == null ? 1 : when.value(scope);
      if (holds != 0) {
        return holds == 1 ? row : null;
      }
    }
    return null;
  }

  /** The conditions that are read until a row is chosen, then that row's value. */
  public List<Expr> inForce(Scope scope) {
    List<Expr> read = new ArrayList<>();
    for (Row row : rows) {
      Expr when = row.when();
      double holds = when == null ? 1 : when.value(scope);
      if (when != null) {
        read.add(when);
      }
      if (holds == 1) {
        read.add(row.value());
      }
      if (holds != 0) {
        break;
      }
    }
    return read;
  }

  @Override
  public double value(Scope scope) {
    Row row = chosen(scope);
    return row == null ? Double.NaN : row.valueIn(scope);
  }

  @Override
  public List<Expr> parts() {
    List<Expr> parts = new ArrayList<>();
    for (Row row : rows) {
      if (row.when() != null) {
        parts.add(row.when());
      }
      parts.add(row.value());
    }
    return parts;
  }

  @Override
  public boolean isCondition() {
    return rows.get(0).value().isCondition();
  }
}
