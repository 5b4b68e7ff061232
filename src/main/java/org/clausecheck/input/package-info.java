/** What can be read, and what comes of reading it. The readers are in the packages below. */
@NullMarked
package org.clausecheck.input;

import org.jspecify.annotations.NullMarked;
