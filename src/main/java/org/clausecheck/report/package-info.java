/** Writes results. */
@NullMarked
package org.clausecheck.report;

import org.jspecify.annotations.NullMarked;
