/** Perimeters in plan, as lines and arcs. */
@NullMarked
package org.clausecheck.geometry;

import org.jspecify.annotations.NullMarked;
