/** Finds schedules and force tables in sheets, and joins them. */
@NullMarked
package org.clausecheck.input.sheets;

import org.jspecify.annotations.NullMarked;
