/** Makes load cases from a member's loads: combinations, spans and flat slabs. */
@NullMarked
package org.clausecheck.loads;

import org.jspecify.annotations.NullMarked;
