/** Feeds the members that were read to the engine, on all cores. */
@NullMarked
package org.clausecheck.run;

import org.jspecify.annotations.NullMarked;
