/** Reads typed values, and builds members and load cases of them. */
@NullMarked
package org.clausecheck.input.values;

import org.jspecify.annotations.NullMarked;
