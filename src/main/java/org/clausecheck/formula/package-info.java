/** The expression language: it evaluates a formula, prints it, and says what governed. */
@NullMarked
package org.clausecheck.formula;

import org.jspecify.annotations.NullMarked;
