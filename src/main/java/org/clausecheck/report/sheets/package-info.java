/** Writes results as CSV and XLSX. */
@NullMarked
package org.clausecheck.report.sheets;

import org.jspecify.annotations.NullMarked;
