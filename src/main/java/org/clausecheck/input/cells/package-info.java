/** Reads the cells of CSV files and workbooks. */
@NullMarked
package org.clausecheck.input.cells;

import org.jspecify.annotations.NullMarked;
