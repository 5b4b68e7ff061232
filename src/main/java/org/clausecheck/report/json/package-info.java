/** Writes results as JSON. */
@NullMarked
package org.clausecheck.report.json;

import org.jspecify.annotations.NullMarked;
