/** The catalogue and the annexes, read from clause-tables. */
@NullMarked
package org.clausecheck.tables;

import org.jspecify.annotations.NullMarked;
