/** The Java API: {@link org.clausecheck.Clausecheck} verifies a document. */
@NullMarked
package org.clausecheck;

import org.jspecify.annotations.NullMarked;
