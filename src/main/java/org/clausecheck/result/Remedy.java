package org.clausecheck.result;

import org.clausecheck.tables.Symbol;

/**
 * The least change of one input with which no check fails. The rules were run again to confirm it.
 *
 * @param value in N and mm
 * @param verdict the member's, after the change
 */
public record Remedy(Symbol symbol, double value, String text, Verdict verdict) {}
