/** The formats of a result. Their writers are in the packages below. */
@NullMarked
package org.clausecheck.report;

import org.jspecify.annotations.NullMarked;
