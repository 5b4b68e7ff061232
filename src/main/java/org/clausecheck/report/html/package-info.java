/** Writes results as HTML, from templates. */
@NullMarked
package org.clausecheck.report.html;

import org.jspecify.annotations.NullMarked;
