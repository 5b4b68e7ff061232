/** Writes results as plain text. */
@NullMarked
package org.clausecheck.report.text;

import org.jspecify.annotations.NullMarked;
