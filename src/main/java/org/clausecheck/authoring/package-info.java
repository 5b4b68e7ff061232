/** Finds the slips in an annex that loads, for those who write annexes. */
@NullMarked
package org.clausecheck.authoring;

import org.jspecify.annotations.NullMarked;
