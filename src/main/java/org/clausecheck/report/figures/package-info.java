/** Draws members and plots as SVG. */
@NullMarked
package org.clausecheck.report.figures;

import org.jspecify.annotations.NullMarked;
