/** Reads members as people write them. */
@NullMarked
package org.clausecheck.input;

import org.jspecify.annotations.NullMarked;
