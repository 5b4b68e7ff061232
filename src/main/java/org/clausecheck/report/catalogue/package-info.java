/** Describes what is loaded: annexes, checks and member types. */
@NullMarked
package org.clausecheck.report.catalogue;

import org.jspecify.annotations.NullMarked;
