package org.clausecheck.result;

import org.clausecheck.tables.Citation;

/**
 * Something that a reader of the result should know.
 *
 * @param loadCase the case that it comes from; empty if it holds for all
 */
public record Note(Citation citation, String text, String loadCase) {}
