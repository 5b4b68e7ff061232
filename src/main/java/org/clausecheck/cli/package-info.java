/** The command line. */
@NullMarked
package org.clausecheck.cli;

import org.jspecify.annotations.NullMarked;
