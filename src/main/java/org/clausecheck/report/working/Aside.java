package org.clausecheck.report.working;

import org.clausecheck.formula.Expr;
import org.jspecify.annotations.Nullable;

/** A few words beside a line, with the formula that they speak of, if any. */
public record Aside(String words, @Nullable Expr subject) {}
