/** Sets a result beside an earlier one, and beside the comments that were made on it. */
@NullMarked
package org.clausecheck.review;

import org.jspecify.annotations.NullMarked;
