/** Text files as trees of values that know their place, and the errors that name it. */
@NullMarked
package org.clausecheck.document;

import org.jspecify.annotations.NullMarked;
