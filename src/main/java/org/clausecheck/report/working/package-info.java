/** The working of a load case as an engineer would write it down, and the full trace. */
@NullMarked
package org.clausecheck.report.working;

import org.jspecify.annotations.NullMarked;
