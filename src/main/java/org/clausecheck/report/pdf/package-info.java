/** Typesets the report as a PDF, with no browser. */
@NullMarked
package org.clausecheck.report.pdf;

import org.jspecify.annotations.NullMarked;
