package org.clausecheck.tables;

import org.clausecheck.formula.Expr;

/** Input that is missing, or that no real member can have. */
public record Refusal(String field, Expr when, Message because) {}
