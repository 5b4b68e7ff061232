/** The statics of a continuous beam. */
@NullMarked
package org.clausecheck.analysis;

import org.jspecify.annotations.NullMarked;
