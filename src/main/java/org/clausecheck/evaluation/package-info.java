/** Works out a member's values when they are first needed, also at trial values and at bounds. */
@NullMarked
package org.clausecheck.evaluation;

import org.jspecify.annotations.NullMarked;
