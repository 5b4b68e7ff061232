/** The statics of a continuous beam, and the equilibrium of a cross-section. */
@NullMarked
package org.clausecheck.analysis;

import org.jspecify.annotations.NullMarked;
