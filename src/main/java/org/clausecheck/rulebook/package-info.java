/** Loads the rules: scans their text, parses their formulas, and compiles a firm's own. */
@NullMarked
package org.clausecheck.rulebook;

import org.jspecify.annotations.NullMarked;
